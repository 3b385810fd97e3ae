#include "libtranslate/solve/search/modes.h"

#include <charconv>

namespace lp2x::core {
namespace {

constexpr std::array<Named<Projection>, 4> kProjections{{{"auto", Projection::Auto},
                                                         {"show", Projection::Shown},
                                                         {"project", Projection::Directive},
                                                         {"no", Projection::None}}};
/// bt and record are two ways in which clasp finds the same answer sets, and query one to cautious consequences.
constexpr std::array<Named<Goal>, 7> kEnumModes{{{"auto", Goal::Models},
                                                 {"brave", Goal::Brave},
                                                 {"cautious", Goal::Cautious},
                                                 {"bt", Goal::Models},
                                                 {"record", Goal::Models},
                                                 {"domRec", Goal::Models},
                                                 {"query", Goal::Cautious}}};
constexpr std::array<Named<Optimization>, 4> kOptModes{{{"opt", Optimization::Optimum},
                                                        {"optN", Optimization::AllOptimal},
                                                        {"enum", Optimization::None},
                                                        {"ignore", Optimization::Optimum}}};

using Default = DefaultModification;
constexpr std::array<Named<uint32_t>, 8> kModifiers{{{"no", Default::None},
                                                     {"level", Default::Level},
                                                     {"pos", Default::Positive},
                                                     {"true", Default::True},
                                                     {"neg", Default::Negative},
                                                     {"false", Default::False},
                                                     {"init", Default::Init},
                                                     {"factor", Default::Factor}}};
constexpr std::array<Named<uint32_t>, 6> kPicks{{{"all", Default::All},
                                                 {"scc", Default::OnLoops},
                                                 {"hcc", Default::OnHeadCycles},
                                                 {"disj", Default::InDisjunctions},
                                                 {"opt", Default::InObjectives},
                                                 {"show", Default::Shown}}};

std::optional<Weight> integerIn(std::string_view text) {
  Weight number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

template <class Rows>
uint32_t numberOrName(std::string_view text, const Rows& rows, Weight most) {
  const std::optional<Weight> number = integerIn(text);
  return number && *number >= 0 && *number <= most ? static_cast<uint32_t>(*number)
                                                   : findNamed(rows, text, "--dom-mod").value;
}

}  // namespace

std::vector<Weight> parseCosts(Span<std::string_view> texts, std::string_view option) {
  std::vector<Weight> costs;
  for (const std::string_view text : texts) {
    const std::optional<Weight> cost = integerIn(text);
    if (!cost) fail(Failure::Usage, "a bound of {} is an integer, not '{}'", option, text);
    costs.push_back(*cost);
  }
  return costs;
}

/// A number only tunes how clasp backtracks. By itself, as in old versions, it means auto.
Projection parseProjection(std::string_view text) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  if (parts.size() > 2 || (parts.size() == 2 && !Span<std::string_view>({"0", "1", "2", "3"}).contains(parts[1])))
    fail(Failure::Usage, "--project takes a name and perhaps a number from 0 to 3, not '{}'", text);
  if (const std::optional<Weight> number = integerIn(parts[0]))
    return *number == 0 ? Projection::None : Projection::Auto;
  return findNamed(kProjections, parts[0], "--project").value;
}

void applyEnumMode(std::string_view name, SearchOptions& search) {
  const Named<Goal>& mode = findNamed(kEnumModes, name, "--enum-mode");
  search.goal = mode.value;
  search.followsDomain = mode.name == "domRec";
}

DefaultModification parseDefaultModification(std::string_view text) {
  // By itself, that is clasp's word for no.
  if (lowerCase(text) == "false") return {};
  const std::vector<std::string_view> parts = splitAtCommas(text);
  Default modification{static_cast<Default::Modifier>(numberOrName(parts[0], kModifiers, Default::Factor))};
  for (const std::string_view pick : Span(parts).after(1))
    modification.atoms |= numberOrName(pick, kPicks, 2 * Default::Shown - 1);
  return modification;
}

void applyOptMode(std::string_view text, SearchOptions& search, Options& options) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  search.optimization = findNamed(kOptModes, parts[0], "--opt-mode").value;
  options.dropObjective = options.dropObjective || lowerCase(parts[0]) == "ignore";
  search.costBound = parseCosts(Span(parts).after(1), "--opt-mode");
}

void askForBest(uint64_t count, SearchOptions& search, const Options& options) {
  if (search.modelLimit || search.optimization != Optimization::Optimum || options.dropObjective) {
    fail(Failure::Usage, "--best goes with no other number of answer sets, and with no --opt-mode but opt,BOUND");
  }
  search.modelLimit = count;
  search.optimization = Optimization::Ranked;
}

}  // namespace lp2x::core
