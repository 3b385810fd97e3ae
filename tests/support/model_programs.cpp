#include "tests/support/model_programs.h"

#include <fmt/format.h>

namespace lp2x::test {
namespace {

std::string oneOf(Dice& dice, const std::vector<std::string>& texts) { return dice.among(texts) + "\n"; }
std::string perhaps(Dice& dice, int percent, const std::string& text) {
  return dice.chance(percent) ? text + "\n" : "";
}

/// The nodes are n(0..last), and a road has a length.
std::string randomRoads(Dice& dice, int last, int percent) {
  std::string facts = fmt::format("n(0..{}).", last);
  for (int from = 0; from <= last; ++from) {
    for (int to = 0; to <= last; ++to) {
      if (dice.chance(from == to ? 3 : percent)) facts += fmt::format("road({},{},{}).", from, to, dice.between(-1, 9));
    }
  }
  return facts + "\n";
}

std::string randomValues(Dice& dice, const char* name, int first, int last, int least, int most) {
  std::string facts;
  for (int key = first; key <= last; ++key) facts += fmt::format("{}({},{}).", name, key, dice.between(least, most));
  return facts + "\n";
}

std::string randomDegrees(Dice& dice) {
  return oneOf(dice, {"1 {go(X,Y) : road(X,Y,_)} 1 :- n(Y), Y > 0.", "1 {go(X,Y) : road(X,Y,_)} 1 :- n(Y), Y > 0.",
                      "{go(X,Y)} :- road(X,Y,_), Y > 0. :- go(X,Y), go(Z,Y), X < Z.",
                      "1 {go(X,Y) : road(X,Y,_)} 2 :- n(Y), Y > 0."}) +
         oneOf(dice, {":- n(X), X > 0, 2 {go(X,Y)}.", ":- go(X,Y), go(X,Z), Y < Z, X > 0.", ""});
}

constexpr const char* kRoadCosts = "#minimize{L,X,Y : go(X,Y), road(X,Y,L)}. #show go/2.\n";

}  // namespace

std::string randomConnection(Dice& dice) {
  const int last = dice.between(2, 4);
  std::string source = randomRoads(dice, last, last == 4 ? 40 : 65) + randomValues(dice, "prize", 0, last, -4, 9);
  source += oneOf(dice, {"r(0).", "r(0).", "r(Y) :- go(0,Y).", "1 {root(0..1)} 1. r(X) :- root(X). #show root/1."});
  source += oneOf(dice, {"{go(X,Y)} :- road(X,Y,_).", "{go(X,Y) : road(X,Y,_)} 1 :- n(Y).",
                         "{go(X,Y) : road(X,Y,_)} 1 :- r(X). {go(0,Y) : road(0,Y,_)}.",
                         "1 {go(X,Y) : road(X,Y,_)} 1 :- r(X), X != 2.",
                         "1 {go(X,Y) : road(X,Y,_)} 1 :- n(X). :- n(Y), 2 {go(X,Y)}."});
  source += oneOf(dice, {"r(Y) :- r(X), go(X,Y).", "r(Y) :- r(X), go(X,Y). r(X) :- r(Y), go(X,Y).",
                         "r(Y) :- r(X), go(X,Y), X != 2.", "{r(Y)} :- r(X), go(X,Y).", "r(Y) :- go(_,Y). r(1) :- r(2).",
                         "{in(0..2)}. r(Y) :- r(X), go(X,Y), not in(Y). #show in/1.",
                         "r(Y) :- n(Y), 1 {r(X) : road(X,Y,L), L < 4}. r(Y) :- r(X), go(X,Y).",
                         "r(Y) :- r(X), go(X,Y). r(2) :- 2 {go(X,Y)}.", "r(Y) :- r(X), go(X,Y). r(2) :- r(0), r(1)."});
  source += oneOf(dice, {":- not r(2).", ":- not r(2).", ":- n(X), not r(X).", ":- not r(1). :- not r(2).",
                         ":- not 1 {r(1); r(2)}.", ":- go(0,1), not r(2).", "a :- not a, not r(2).", ":- r(2).", ""});
  source += perhaps(dice, 25, ":- go(X,Y), not r(X).") + perhaps(dice, 20, "#maximize{P,X : r(X), prize(X,P)}.");
  source += perhaps(dice, 10, ":- r(1), r(3).") + perhaps(dice, 10, "#show r/1.") +
            perhaps(dice, 10, "a :- not a, r(1), go(0,2).");
  return source + perhaps(dice, 20, ":- #sum{L,X,Y : go(X,Y), road(X,Y,L)} > 12.") + kRoadCosts;
}

std::string randomLabelledRoutes(Dice& dice) {
  const int last = dice.between(3, 4);
  std::string source = randomRoads(dice, last, 85) + randomValues(dice, "need", 1, last, 1, 6) + randomDegrees(dice);
  source += randomValues(dice, "room", 1, last, dice.chance(60) ? 9 : 6, 9);
  source +=
      oneOf(dice, {"on(Y,Y) :- go(0,Y).", "on(Y,Y) :- go(0,Y).", "on(Y,Y\\2+1) :- go(0,Y).", "on(Y,1..2) :- go(0,Y)."});
  source += oneOf(dice, {"on(Y,R) :- on(X,R), go(X,Y).", "on(Y,R) :- on(X,R), go(X,Y).",
                         "on(Y,R) :- on(X,R), go(X,Y), X+R != 4.", "{on(Y,R)} :- on(X,R), go(X,Y)."});
  source +=
      oneOf(dice, {":- n(X), X > 0, not on(X,_).", ":- n(X), X > 0, not on(X,_).", ":- n(X), X > 1, not on(X,_)."});
  source += fmt::format(":- room(R,Q), {} #sum{{N,X : on(X,R), need(X,N)}} > Q.\n",
                        dice.among<std::string>({"", "on(R,R),", "on(R,R),", "R > 1,", "on(1,R),"}));
  return source + perhaps(dice, 10, "#show on/2.") + kRoadCosts;
}

std::string randomDifferenceRoutes(Dice& dice) {
  const int last = dice.between(3, 4);
  std::string source = randomRoads(dice, last, 80) + randomValues(dice, "need", 1, last, dice.between(0, 1), 6) +
                       randomValues(dice, "room", 1, last, dice.chance(50) ? 11 : 6, 11) + randomDegrees(dice);
  source += "&diff{0 - t(X)} <= -N :- need(X,N). &diff{t(X) - 0} <= Q :- room(X,Q).\n";
  source += oneOf(dice, {"&diff{t(X) - t(Y)} <= -N :- go(X,Y), X > 0, need(Y,N).",
                         "&diff{t(X) - t(Y)} <= -N :- go(X,Y), need(X,N).",
                         "&diff{t(X) - t(Y)} <= -L :- go(X,Y), X > 0, road(X,Y,L)."});
  return source + perhaps(dice, 20, "&diff{t(1) - t(2)} <= 1.") + kRoadCosts;
}

std::string randomAssignment(Dice& dice) {
  const int last = dice.between(2, 4);
  std::string source = fmt::format("i(1..{}). s(1..3).", last) + randomValues(dice, "need", 1, last, 1, 6) +
                       randomValues(dice, "room", 1, 3, 4, 11) +
                       randomValues(dice, "rent", 1, 3, dice.between(-1, 3), 9);
  source += oneOf(
      dice,
      {"1 {put(I,S) : s(S)} 1 :- i(I). open(S) :- put(_,S).", "{open(S)} :- s(S). 1 {put(I,S) : open(S)} 1 :- i(I).",
       "{open(S)} :- s(S). 1 {put(I,S) : s(S)} 1 :- i(I). :- put(I,S), not open(S), I+S != 4.",
       "{open(S)} :- s(S). {put(I,S)} :- i(I), open(S). :- i(I), not put(I,_). :- put(I,S), put(I,T), S < T."});
  source += oneOf(dice, {":- room(S,Q), #sum{N,I : put(I,S), need(I,N)} > Q.", ":- put(1,S), put(2,S).", "", "",
                         ":- open(S), room(S,Q), #sum{N,I : put(I,S), need(I,N)} > Q.", ":- s(S), 3 {put(I,S)}."});
  source += perhaps(dice, 20, ":- 3 {open(S)}.") + perhaps(dice, 30, "#show open/1.");
  return source + fmt::format("#minimize{{R,S : open(S), rent(S,R); (I*{}+S*S)\\{}@{},I,S : put(I,S)}}. #show put/2.",
                              dice.between(1, 6), dice.between(1, 7), dice.chance(15) ? -1 : 0);
}

std::string randomMaximum(Dice& dice) {
  const int last = dice.between(2, 4);
  std::string source = fmt::format("j(1..{}). m(1..{}). 1 {{on(J,M) : m(M)}} 1 :- j(J).", last, dice.between(1, 3));
  const int unit = dice.among<int>({1, 1, 1, 2});
  for (int job = 1; job <= last; ++job) {
    for (int machine = 1; machine <= 3; ++machine)
      source += fmt::format("takes({},{},{}).", job, machine, unit * dice.between(dice.chance(5) ? -2 : 1, 5));
  }
  const std::string sum = "#sum{T,J : on(J,M), takes(J,M,T)}";
  const std::string horizon = std::to_string(dice.between(4, 14));
  source += oneOf(dice, {"load(M,L) :- m(M), L = " + sum + ". end(E) :- E = #max{L : load(_,L); 0}.",
                         "end(E) :- E = #max{T : on(J,M), takes(J,M,T); 0}.", "end(E) :- M = 1, E = " + sum + ".",
                         "1 {end(2.." + horizon + ")} 1. :- end(E), m(M), " + sum + " > E.",
                         "1 {end(1..6)} 1. :- end(E), on(J,M), takes(J,M,T), T > E.",
                         "1 {end(2..9)} 2. :- end(E), m(M), " + sum + " > E.",
                         "busy(S) :- S = 1.." + horizon + ", m(M), " + sum + " >= S.",
                         "busy(S) :- S = 3.." + horizon + ", m(M), " + sum + " >= S. :- busy(" + horizon + ").",
                         "busy(T) :- on(J,M), takes(J,M,T). busy(S-1) :- busy(S), S > 1."});
  source += fmt::format("#minimize{{{0}@{1},e : end(E); {2}@{1},S : busy(S)}}.\n",
                        dice.among<std::string>({"E", "E", "E", "3*E-7", "E*E", "-E"}), dice.between(0, 1),
                        dice.among<std::string>({"1", "1", "2", "S", "-1"}));
  source += perhaps(dice, 30, "#minimize{(J+M)\\3,J,M : on(J,M)}.") + perhaps(dice, 15, ":- end(4), on(1,1).");
  return source + perhaps(dice, 10, ":- not end(5), on(2,1).") + perhaps(dice, 25, "#show end/1. #show busy/1.") +
         "#show on/2.";
}

std::string randomClosure(Dice& dice) {
  const int last = dice.between(2, 4);
  std::string source = randomRoads(dice, last, last == 4 ? 40 : 65);
  source += oneOf(dice, {"{go(X,Y)} :- road(X,Y,_).", "{go(X,Y) : road(X,Y,_)} 2 :- n(Y)."});
  source += oneOf(
      dice, {"t(X,Y) :- go(X,Y).", "t(X,Y) :- go(X,Y).", "t(X,Y) :- go(X,Y), X+Y != 3.", "t(X,Y) :- go(X,Y). t(1,2)."});
  source += oneOf(dice, {"t(X,Z) :- t(X,Y), go(Y,Z).", "t(X,Z) :- go(X,Y), t(Y,Z).", "t(X,Z) :- t(X,Y), t(Y,Z).",
                         "t(X,Z) :- t(X,Y), go(Y,Z), X+Y != 3.", "t(X,Z) :- t(X,Y), go(Y,Z), not go(Z,X)."});
  source += oneOf(dice, {":- t(X,X).", ":- t(X,X).", ":- t(X,X).", ":- t(X,X), X > 1.", ":- t(X,Y), t(Y,X).",
                         ":- t(X,Y), go(Y,X)."});
  source += perhaps(dice, 10, ":- t(0,2).") + perhaps(dice, 10, ":- not t(0,1).") + perhaps(dice, 10, "#show t/2.");
  return source + "#maximize{L,X,Y : go(X,Y), road(X,Y,L)}. #show go/2.";
}

}  // namespace lp2x::test
