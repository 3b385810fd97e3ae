#include "libtranslate/search/modes.h"

#include <charconv>

namespace lp2x::core {
namespace {

constexpr std::array<Named<Projection>, 4> kProjections{{{"auto", Projection::Auto},
                                                         {"show", Projection::Shown},
                                                         {"project", Projection::Directive},
                                                         {"no", Projection::None}}};
/// bt and record are two ways in which clasp finds the same answer sets.
constexpr std::array<Named<Goal>, 5> kEnumModes{{{"auto", Goal::Models},
                                                 {"brave", Goal::Brave},
                                                 {"cautious", Goal::Cautious},
                                                 {"bt", Goal::Models},
                                                 {"record", Goal::Models}}};
constexpr std::array<Named<Optimization>, 4> kOptModes{{{"opt", Optimization::Optimum},
                                                        {"optN", Optimization::AllOptimal},
                                                        {"enum", Optimization::None},
                                                        {"ignore", Optimization::Optimum}}};

Weight parseBound(std::string_view text) {
  Weight bound = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), bound);
  if (error != std::errc() || end != text.end())
    fail(Failure::Usage, "a bound of --opt-mode is an integer, not '{}'", text);
  return bound;
}

}  // namespace

Projection parseProjection(std::string_view name) { return findNamed(kProjections, name, "--project").value; }
Goal parseEnumMode(std::string_view name) { return findNamed(kEnumModes, name, "--enum-mode").value; }

void applyOptMode(std::string_view text, SearchOptions& search, Options& options) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  search.optimization = findNamed(kOptModes, parts[0], "--opt-mode").value;
  options.dropObjective = options.dropObjective || parts[0] == "ignore";
  for (const std::string_view bound : Span(parts).after(1)) search.costBound.push_back(parseBound(bound));
}

void askForBest(uint64_t count, SearchOptions& search, const Options& options) {
  if (search.modelLimit || search.optimization != Optimization::Optimum || options.dropObjective) {
    fail(Failure::Usage, "--best goes with no other number of answer sets, and with no --opt-mode but opt,BOUND");
  }
  search.modelLimit = count;
  search.optimization = Optimization::Ranked;
}

}  // namespace lp2x::core
