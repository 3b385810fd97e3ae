#include "tools/cli/clingo_words.h"

#include <optional>

#include "formats/io/scanner.h"
#include "libtranslate/base/named.h"
#include "tools/cli/clingo_options.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kNegation = "no-";

std::optional<bool> truthOf(std::string_view value) {
  const std::string word = lowerCase(value);
  if (Span<std::string_view>({"1", "yes", "on", "true"}).contains(word)) return true;
  if (Span<std::string_view>({"0", "no", "off", "false"}).contains(word)) return false;
  return std::nullopt;
}

bool isOfTheory(const ClingoOption& option) {
  const Span<ClingoOption> options = optionsOfTheories();
  return std::any_of(options.begin(), options.end(),
                     [&](const ClingoOption& each) { return each.name == option.name; });
}

class Speller {
 public:
  Speller(const std::vector<std::string>& words, const boost::program_options::options_description& declared,
          bool takesAll)
      : words_(words), declared_(declared), takesAll_(takesAll) {}

  SpelledOut run() && {
    while (next_ < words_.size() && words_[next_] != "--") {
      const std::string& word = words_[next_++];
      if (!(startsWith(word, "--") ? readLong(word) : startsWith(word, "-") && readLetters(word))) keep(word);
    }
    result_.words.insert(result_.words.end(), words_.begin() + static_cast<ptrdiff_t>(next_), words_.end());
    return std::move(result_);
  }

 private:
  bool isDeclared(std::string_view name) const { return declared_.find_nothrow(std::string(name), false) != nullptr; }
  bool isTaken(const ClingoOption& option) const { return takesAll_ || isDeclared(option.name); }

  /// The value that follows an option of the command's own is no option, whatever it looks like.
  void keep(const std::string& word) {
    const auto* own = startsWith(word, "--") ? declared_.find_nothrow(word.substr(2), false) : nullptr;
    result_.words.push_back(word);
    if (own != nullptr && own->semantic()->min_tokens() > 0 && next_ < words_.size())
      result_.words.push_back(words_[next_++]);
  }

  const ClingoOption* find(std::string_view name) const {
    for (const Span<ClingoOption> options : {optionsOfClingo(), optionsOfTheories()}) {
      for (const ClingoOption& option : options) {
        if (option.name == name && isTaken(option)) return &option;
      }
    }
    if (name.empty() || isDeclared(name)) return nullptr;
    std::vector<ClingoOption> matches;
    for (const ClingoOption& option : optionsOfClingo()) {
      if (startsWith(option.name, name) && isTaken(option)) matches.push_back(option);
    }
    if (matches.size() > 1) fail(Failure::Usage, "--{} is the start of several options: {}", name, listNames(matches));
    return matches.empty() ? nullptr : find(matches[0].name);
  }

  bool readLong(std::string_view word) {
    const size_t equals = word.find('=');
    const std::string_view name = word.substr(2, equals - 2);
    std::optional<std::string> value;
    if (equals != std::string_view::npos) value = word.substr(equals + 1);
    const ClingoOption* option = find(name);
    if (option == nullptr && !value && startsWith(name, kNegation) && !isDeclared(name)) {
      option = find(name.substr(kNegation.size()));
      value = "no";
    }
    if (option != nullptr) add(*option, std::move(value));
    return option != nullptr;
  }

  bool readLetters(std::string_view word) {
    const Span<ClingoOption> options = optionsOfClingo();
    const auto* option = std::find_if(options.begin(), options.end(), [&](const ClingoOption& each) {
      return word.size() > 1 && each.letter == word[1] && isTaken(each);
    });
    if (option == options.end()) return false;
    if (option->takes != ClingoOption::Nothing || word.size() == 2) {
      // Some scripts give "-n 0" as one word.
      add(*option, word.size() > 2 ? std::optional(std::string(trimmed(word.substr(2)))) : std::nullopt);
      return true;
    }
    add(*option, std::nullopt);
    return readLetters("-" + std::string(word.substr(2)));
  }

  void add(const ClingoOption& option, std::optional<std::string> value) {
    std::string name(option.name);
    if (option.takes == ClingoOption::Value && !value) {
      if (next_ == words_.size()) fail(Failure::Usage, "--{} needs a value", name);
      value = words_[next_++];
    }
    if (option.takes == ClingoOption::Nothing && value) {
      const std::optional<bool> isOn = truthOf(*std::exchange(value, std::nullopt));
      if (!isOn) fail(Failure::Usage, "--{} takes no value but yes or no", name);
      if (!*isOn && option.treatment != ClingoOption::Tuning && !isDeclared("no-" + name)) return;
      if (!*isOn) name.insert(0, kNegation);
    }
    if (option.treatment == ClingoOption::Refused)
      fail(Failure::Usage, "--{} cannot work here: {}", name, option.refusal);
    const bool isTuning = option.treatment == ClingoOption::Tuning && !isDeclared(name);
    (!isTuning            ? result_.words
     : isOfTheory(option) ? result_.theoryTuning
                          : result_.tuning)
        .push_back(name == "file" ? *value : "--" + name + (value ? "=" + *value : ""));
  }

  const std::vector<std::string>& words_;
  const boost::program_options::options_description& declared_;
  const bool takesAll_;
  size_t next_ = 0;
  SpelledOut result_;
};

}  // namespace

SpelledOut spellOut(const std::vector<std::string>& words, const boost::program_options::options_description& declared,
                    bool takesAll) {
  return Speller(words, declared, takesAll).run();
}

std::string describeClingoOptions() {
  constexpr std::array<std::string_view, 3> kTreatments{"followed", "tuning", "refused: "};
  constexpr std::array<std::string_view, 3> kValues{"", "=VALUE", "[=VALUE]"};
  std::string text;
  for (const Span<ClingoOption> options : {optionsOfClingo(), optionsOfTheories()}) {
    for (const ClingoOption& option : options) {
      const std::string letter = option.letter == '\0' ? "" : fmt::format(",-{}", option.letter);
      text += fmt::format("  --{:<28}{}{}\n", fmt::format("{}{}{}", option.name, kValues[option.takes], letter),
                          kTreatments[option.treatment], option.refusal);
    }
  }
  return text;
}

}  // namespace lp2x::core
