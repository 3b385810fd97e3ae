#include "api/options/option_reader.h"

#include <filesystem>

#include "formats/io/scanner.h"
#include "libtranslate/base/named.h"

namespace lp2x {
namespace {

using core::ClingoOption;
using core::fail;
using core::Span;
using core::startsWith;

constexpr std::string_view kNegation = "no-";

std::optional<bool> truthOf(std::string_view value) {
  const std::string word = core::lowerCase(value);
  if (Span<std::string_view>({"1", "yes", "on", "true"}).contains(word)) return true;
  if (Span<std::string_view>({"0", "no", "off", "false"}).contains(word)) return false;
  return std::nullopt;
}

bool isOfTheory(const ClingoOption& option) {
  const Span<ClingoOption> options = core::optionsOfTheories();
  return std::any_of(options.begin(), options.end(),
                     [&](const ClingoOption& each) { return each.name == option.name; });
}

bool isCountAndNoFile(const std::string& word) {
  std::error_code ignored;
  return !word.empty() && std::all_of(word.begin(), word.end(), core::isDigit) &&
         (!std::filesystem::exists(word, ignored) || std::filesystem::is_directory(word, ignored));
}

}  // namespace

std::vector<std::string> OptionParser::Reader::readAll() && {
  while (next_ < words_.size() && words_[next_] != "--") {
    const std::string& word = words_[next_++];
    if (startsWith(word, "--")) {
      const size_t equals = word.find('=');
      readLong(word.substr(2, equals - 2),
               equals == std::string::npos ? std::nullopt : std::optional(word.substr(equals + 1)));
    } else if (word.size() > 1 && word[0] == '-') {
      readLetters(std::string_view(word).substr(1));
    } else {
      readOperand(word);
    }
  }
  while (++next_ < words_.size()) readOperand(words_[next_]);
  return std::move(operands_);
}

void OptionParser::Reader::readOperand(const std::string& word) {
  parser_.takesClingo_&& isCountAndNoFile(word) ? readLong("models", word) : operands_.push_back(word);
}

const Option* OptionParser::Reader::findOwn(std::string_view name) const {
  for (const OptionGroup& group : parser_.groups_) {
    for (const Option& option : group.options) {
      if (option.name == name) return &option;
    }
  }
  return nullptr;
}

const ClingoOption* OptionParser::Reader::findClingos(std::string_view name) const {
  const auto isTaken = [&](const ClingoOption& option) {
    return parser_.takesClingo_ || findOwn(option.name) != nullptr;
  };
  for (const Span<ClingoOption> options : {core::optionsOfClingo(), core::optionsOfTheories()}) {
    for (const ClingoOption& option : options) {
      if (option.name == name && isTaken(option)) return &option;
    }
  }
  if (name.empty() || findOwn(name) != nullptr) return nullptr;
  std::vector<ClingoOption> matches;
  for (const ClingoOption& option : core::optionsOfClingo()) {
    if (startsWith(option.name, name) && isTaken(option)) matches.push_back(option);
  }
  if (matches.size() > 1)
    fail(Failure::Usage, "--{} is the start of several options: {}", name, core::listNames(matches));
  return matches.empty() ? nullptr : findClingos(matches[0].name);
}

void OptionParser::Reader::readLong(const std::string& name, std::optional<std::string> value) {
  if (const ClingoOption* option = findClingos(name)) return takeClingos(*option, std::move(value));
  if (const Option* option = findOwn(name)) return takeOwn(*option, std::move(value));
  const ClingoOption* negated =
      !value && startsWith(name, kNegation) ? findClingos(name.substr(kNegation.size())) : nullptr;
  if (negated == nullptr) fail(Failure::Usage, "unrecognised option '--{}'; see --help", name);
  takeClingos(*negated, "no");
}

/// Every letter is one of clingo's.
void OptionParser::Reader::readLetters(std::string_view letters) {
  const Span<ClingoOption> options = core::optionsOfClingo();
  const auto* option = std::find_if(options.begin(), options.end(), [&](const ClingoOption& each) {
    return each.letter == letters[0] && (parser_.takesClingo_ || findOwn(each.name) != nullptr);
  });
  if (option == options.end()) fail(Failure::Usage, "unrecognised option '-{}'; see --help", letters);
  const std::string_view rest = letters.substr(1);
  const bool hasValue = !rest.empty() && option->takes != ClingoOption::Nothing;
  // Some scripts give "-n 0" as one word.
  takeClingos(*option, hasValue ? std::optional(std::string(core::trimmed(rest))) : std::nullopt);
  if (!hasValue && !rest.empty()) readLetters(rest);
}

std::string OptionParser::Reader::nextValue(const std::string& name) {
  if (next_ >= words_.size()) fail(Failure::Usage, "--{} needs a value", name);
  return words_[next_++];
}

void OptionParser::Reader::takeOwn(const Option& option, std::optional<std::string> value) {
  const bool isFlag = option.valueName.empty();
  if (isFlag && value) fail(Failure::Usage, "--{} takes no value", option.name);
  if (!isFlag && !value) value = option.implicitValue ? *option.implicitValue : nextValue(option.name);
  if (!isFlag && value == "") fail(Failure::Usage, "--{} needs a value", option.name);
  std::vector<std::string>& values = parser_.given_[option.name];
  if (!values.empty() && !option.repeats) fail(Failure::Usage, "--{} cannot be given more than once", option.name);
  values.push_back(value.value_or(""));
}

void OptionParser::Reader::takeClingos(const ClingoOption& option, std::optional<std::string> value) {
  std::string name(option.name);
  if (option.takes == ClingoOption::Value && !value) value = nextValue(name);
  if (option.takes == ClingoOption::Nothing && value) {
    const std::optional<bool> isOn = truthOf(*value);
    value.reset();
    if (!isOn) fail(Failure::Usage, "--{} takes no value but yes or no", name);
    if (!*isOn) name.insert(0, kNegation);
    if (!*isOn && option.treatment != ClingoOption::Tuning && findOwn(name) == nullptr) return;
  }
  if (option.treatment == ClingoOption::Refused)
    fail(Failure::Usage, "--{} cannot work here: {}", name, option.refusal);
  if (const Option* own = findOwn(name)) return takeOwn(*own, std::move(value));
  if (name == "file" && value && !words_.empty()) return operands_.push_back(*value);
  if (option.treatment != ClingoOption::Tuning) fail(Failure::Usage, "unrecognised option '--{}'; see --help", name);
  (isOfTheory(option) ? parser_.idleOptions_ : parser_.claspOptions_)
      .push_back("--" + name + (value ? "=" + *value : ""));
}

}  // namespace lp2x
