#include "api/options/values.h"

#include "formats/io/scanner.h"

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

template <class Rows>
uint32_t numberOrName(std::string_view text, const Rows& rows, int64_t most) {
  const std::optional<int64_t> number = parseInteger(text);
  return number && *number >= 0 && *number <= most ? static_cast<uint32_t>(*number)
                                                   : findNamed(rows, text, "--dom-mod").value;
}

}  // namespace

uint64_t parseCount(std::string_view text, std::string_view option) {
  const std::optional<int64_t> count = parseInteger(text);
  if (!count || *count < 0) fail(Failure::Usage, "{} takes a whole number from 0, not '{}'", option, text);
  return static_cast<uint64_t>(*count);
}

uint64_t parseLimit(std::string_view text, std::string_view option) {
  return Span<std::string_view>({"-1", "umax", "no"}).contains(lowerCase(text)) ? UINT64_MAX : parseCount(text, option);
}

int32_t parseInt32(std::string_view text, std::string_view option) {
  const std::optional<int64_t> number = parseInteger(text);
  if (!number || *number < kMinInt || *number > kMaxInt)
    fail(Failure::Usage, "{} takes an integer of 32 bits, not '{}'", option, text);
  return static_cast<int32_t>(*number);
}

double parseNumber(std::string_view text, std::string_view option) {
  const std::optional<double> number = parseReal(text);
  if (!number) fail(Failure::Usage, "{} takes a number, not '{}'", option, text);
  return *number;
}

std::string parseName(std::string_view text, std::initializer_list<std::string_view> names, std::string_view option) {
  std::vector<Named<bool>> rows;
  for (const std::string_view name : names) rows.push_back({name, true});
  return std::string(findNamed(rows, text, option).name);
}

std::vector<int64_t> parseCosts(Span<std::string_view> texts, std::string_view option) {
  std::vector<int64_t> costs;
  for (const std::string_view text : texts) {
    const std::optional<int64_t> cost = parseInteger(text);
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
  if (const std::optional<int64_t> number = parseInteger(parts[0]))
    return *number == 0 ? Projection::None : Projection::Auto;
  return findNamed(kProjections, parts[0], "--project").value;
}

void applyEnumMode(std::string_view name, Query& query) {
  const Named<Goal>& mode = findNamed(kEnumModes, name, "--enum-mode");
  query.goal = mode.value;
  query.followsDomain = mode.name == "domRec";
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

void applyOptMode(std::string_view text, Settings& settings) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  settings.query.optimization = findNamed(kOptModes, parts[0], "--opt-mode").value;
  settings.translation.dropObjective = settings.translation.dropObjective || lowerCase(parts[0]) == "ignore";
  settings.query.costBound = parseCosts(Span(parts).after(1), "--opt-mode");
}

}  // namespace lp2x::core
