#include "libtranslate/search/solving.h"
#include "tools/cli/clasp_options.h"
#include "tools/cli/endings.h"
#include "tools/cli/solve_options.h"
#include "tools/solvers/lineup.h"
#include "tools/system/files.h"

namespace lp2x::core {
namespace {

template <class Level>
Level parseLevel(std::string_view text, Level highest, std::string_view option) {
  if (text.size() != 1 || text[0] < '0' || text[0] > '0' + static_cast<int>(highest)) {
    fail(Failure::Usage, "{} takes a level from 0 to {}, not '{}'", option, static_cast<int>(highest), text);
  }
  return static_cast<Level>(text[0] - '0');
}

char parseSeparator(const std::string& text) {
  constexpr std::array<Named<char>, 4> kEscapes{{{"\\t", '\t'}, {"\\n", '\n'}, {"\\v", '\v'}, {"\\\\", '\\'}}};
  return text.size() == 1 ? text[0] : findNamed(kEscapes, text, "escape for the one character of --out-ifs").value;
}

/// The options of clingo that only say what is printed.
class OutputOptions {
 public:
  explicit OutputOptions(Arguments& arguments) {
    auto add = arguments.group("Output");
    add("quiet,q", textOption("[=M[,C]]", quiet_),
        "print all (0), the last (1) or none (2, or no value) of the answers, and of their costs");
    arguments.setImplicitValue("--quiet", "2");
    arguments.setShortForm("-q", "--quiet");
    add("verbose,V",
        textOption("[=N]", [this](const std::string& text) { layout_.isTerse = parseCount(text, "-V") == 0; }),
        "with 0, print only the answers and the result");
    arguments.setImplicitValue("--verbose", "1");
    arguments.setShortForm("-V", "--verbose");
    add("outf", textOption("N", format_),
        "print text (0), the format of the competitions (1), JSON (2) or nothing (3)");
    add("json", flag(json_), "the same as --outf=2");
    add("out-ifs",
        textOption("CHARACTER", [this](const std::string& text) { layout_.separator = parseSeparator(text); }),
        "put this between the terms, such as \\n");
  }

  AnswerLayout layoutFor(const SearchOptions& search, const Words& inputs) const {
    AnswerLayout layout = layout_;
    if (json_ && !format_.empty() && format_ != "2") fail(Failure::Usage, "give either --json or --outf");
    layout.format = parseLevel(json_ ? "2" : format_.empty() ? "0" : format_, AnswerFormat::None, "--outf");
    // A third level is for the calls of a multi-shot program.
    const std::vector<std::string_view> levels = splitAtCommas(!quiet_.empty() ? std::string_view(quiet_)
                                                               : layout.format == AnswerFormat::Competition ? "1"
                                                                                                            : "0");
    for (const std::string_view level : levels) parseLevel(level, Shown::None, "--quiet");
    if (levels.size() > 3) fail(Failure::Usage, "--quiet takes at most three levels");
    layout.terms = parseLevel(levels[0], Shown::None, "--quiet");
    layout.costs = levels.size() > 1 ? parseLevel(levels[1], Shown::None, "--quiet") : layout.terms;
    layout.goal = search.goal;
    layout.showsOptimum = search.optimization != Optimization::None;
    layout.inputs = inputs;
    return layout;
  }

 private:
  AnswerLayout layout_;
  std::string quiet_;
  std::string format_;
  bool json_ = false;
};

}  // namespace

int runSolve(const Words& words) {
  Arguments arguments(
      "lp2x solve [FILE...] [N] [OPTIONS]\n\n"
      "Translates, solves, checks each answer set against the input and prints it as clingo does.\n"
      "Exit status: 10 satisfiable, 20 unsatisfiable, 30 all found or optimum proven; 1 more if interrupted.\n",
      "  lp2x solve encoding.lp instance.lp\n"
      "  lp2x solve program.lp 0 --project -V0\n"
      "  lp2x solve tsp.lp --best 5\n"
      "  lp2x solve tsp.lp --solver auto -t 2 --time-limit 60\n"
      "  lp2x solve program.lp --solver yices-smt2 --to smt\n");
  SolveOptions options(arguments);
  OutputOptions output(arguments);
  arguments.addTranslationOptions();
  arguments.explainUnknown(refuseClaspOption);
  if (!arguments.parse(words)) return 0;
  options.settle(arguments);
  const AnswerLayout layout = output.layoutFor(options.search, arguments.files());
  const SolverRequest& solver = options.solver;
  enableInterruptions(solver.timeLimit, lastWordsOf([&](Ending ending, Output& out) {
                        AnswerWriter(out, layout).finish({}, ending, 0);
                      }));

  Console console("lp2x", arguments.statistics());
  Inquiry inquiry{arguments.load(arguments.files(), console), options.translation, options.search};
  std::vector<Member> members = lineUp(solver, inquiry, console);
  Solving solving(std::move(inquiry), std::move(members), console, stopAtInterruption());

  deferInterruptions();
  Output out = standardOutput();
  AnswerWriter writer(out, layout);
  const Outcome outcome = solving.run([&](const Answer& answer) {
    console.clearProgress();
    writer.write(answer);
  });
  console.clearProgress();
  if (arguments.statistics()) console.finished("solve", {{"models", outcome.models}});
  // A solver with a time limit of its own stops a moment before ours.
  const bool stoppedEarly = solver.timeLimit > 0 && outcome.gaveUp && !interrupted();
  return writer.finish(outcome, stoppedEarly ? Ending::TimeLimit : endingSoFar(), solver.clock.seconds());
}

}  // namespace lp2x::core
