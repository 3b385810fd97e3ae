#include "formats/readable/renaming.h"

#include <fmt/format.h>

#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kReadableMark = " lp2x readable\n";
constexpr std::string_view kNameMark = " lp2x name ";
constexpr size_t kLineWidth = 110;

/// The line includes its line break.
template <class Visitor>
void forEachLine(std::string_view text, Visitor visit) {
  while (!text.empty()) {
    const size_t size = std::min(text.find('\n'), text.size() - 1) + 1;
    visit(text.substr(0, size));
    text.remove_prefix(size);
  }
}

std::string_view bareLine(std::string_view line) { return trimmed(line.substr(0, line.find('\n'))); }

/// Replaces each word by what `replace` makes of it. A text in bars or in quotes is one word.
template <class Replace>
std::string withWords(std::string_view text, NameSyntax syntax, Replace replace) {
  const std::string_view separators = syntax == NameSyntax::Milp ? " :\r\n" : " ()[],;:\r\n";
  std::string result;
  while (!text.empty()) {
    const bool isQuoted = syntax != NameSyntax::Milp && (text[0] == '|' || text[0] == '"');
    const size_t size =
        isQuoted ? std::min(text.find(text[0], 1), text.size() - 1) + 1 : text.find_first_of(separators);
    result += size == 0 ? text.substr(0, 1) : replace(text.substr(0, size));
    text.remove_prefix(std::clamp<size_t>(size, 1, text.size()));
  }
  return result;
}

std::string renamed(std::string_view text, NameSyntax syntax, const Dictionary& names) {
  return withWords(text, syntax, [&](std::string_view word) {
    const auto found = names.find(word);
    return found == names.end() ? word : std::string_view(found->second);
  });
}

/// Breaks a row of an LP file before a sign.
void writeWrapped(std::string_view line, Output& out) {
  while (line.size() > kLineWidth) {
    const auto signBefore = [&](size_t end) { return line.substr(0, end).find_last_of("+-"); };
    size_t sign = signBefore(kLineWidth);
    while (sign != std::string_view::npos && (line[sign + 1] != ' ' || line[sign - 1] != ' ')) sign = signBefore(sign);
    if (sign == std::string_view::npos || sign < 2) break;
    out << line.substr(0, sign - 1) << "\n  ";
    line.remove_prefix(sign - 1);
  }
  out << line;
}

bool isOfMap(std::string_view line) { return line.substr(std::min<size_t>(line.size(), 1), 6) == " lp2x "; }

/// Takes the names of rows out of the lines of a translation, whose variables have their usual names again.
class RowNameRemover {
 public:
  std::string fromLp(std::string_view line, const Dictionary& usual) const {
    const size_t colon = line.find(':');
    const bool keepsName = colon == std::string_view::npos || bareLine(line.substr(0, colon)) == "cost" ||
                           usual.count(bareLine(line.substr(0, colon))) > 0;
    return renamed(keepsName ? line : line.substr(colon + 1), NameSyntax::Milp, usual);
  }

  std::string fromMps(std::string_view line, const Dictionary& usual) {
    if (line[0] != ' ') isInRows_ = startsWith(line, "ROWS");
    if (const std::string_view name = bareLine(line.substr(std::min<size_t>(line.size(), 2)));
        isInRows_ && line[0] == ' ' && usual.count(name) == 0)
      rows_.emplace(name, fmt::format("r{}", rows_.size() + 1));
    return renamed(renamed(line, NameSyntax::Milp, usual), NameSyntax::Milp, rows_);
  }

  static std::string fromSmt(const std::string& line) {
    const size_t name = line.rfind(" :named |");
    return name == std::string::npos ? line : "(assert " + line.substr(0, name).substr(line.find('!') + 2) + ")\n";
  }

  static std::string fromFzn(const std::string& line) {
    const size_t name = line.find(" :: mzn_constraint_name(");
    return name == std::string::npos ? line : line.substr(0, name) + ";\n";
  }

 private:
  bool isInRows_ = false;
  Dictionary rows_;
};

}  // namespace

void writeRenamed(std::string_view translation, NameSyntax syntax, const Dictionary& readable, Output& out) {
  const char comment = translation[0];
  const size_t second = translation.find('\n') + 1;
  out << translation.substr(0, second) << comment << kReadableMark;
  forEachLine(translation, [&](std::string_view line) {
    if (isOfMap(line)) return;
    const std::string text = line[0] == comment ? std::string(line) : renamed(line, syntax, readable);
    comment == '\\' ? writeWrapped(text, out) : void(out << text);
  });
  for (const auto& [usual, name] : readable) out << comment << kNameMark << usual << ' ' << name << '\n';
  forEachLine(translation.substr(second), [&](std::string_view line) {
    if (isOfMap(line) && line.substr(1) != " lp2x end\n") out << line;
  });
  out << comment << " lp2x end\n";
}

bool isReadable(std::string_view start) {
  const size_t second = start.find('\n') + 1;
  return isOfMap(start) && second > 0 && second < start.size() &&
         startsWith(start.substr(second + 1), kReadableMark.substr(0, kReadableMark.size() - 1));
}

std::string withUsualNames(std::string_view translation, Dictionary& usual) {
  const char comment = translation[0];
  std::string result;
  forEachLine(translation, [&](std::string_view line) {
    if (!isOfMap(line) || bareLine(line.substr(1)) == bareLine(kReadableMark)) return;
    if (!startsWith(line.substr(1), kNameMark)) return void(result += line);
    const std::string_view entry = bareLine(line.substr(1 + kNameMark.size()));
    const size_t blank = std::min(entry.find(' '), entry.size());
    usual.emplace(bareLine(entry.substr(blank)), entry.substr(0, blank));
  });
  // Without the whole map, no name can be read, and the reader should say that the file is cut off.
  if (!contains(result, " lp2x end")) return result;
  RowNameRemover remover;
  forEachLine(translation, [&](std::string_view line) {
    if (line[0] == comment) return;
    result += comment == '\\'  ? remover.fromLp(line, usual)
              : comment == '*' ? remover.fromMps(line, usual)
              : comment == ';' ? RowNameRemover::fromSmt(renamed(line, NameSyntax::Smt, usual))
                               : RowNameRemover::fromFzn(renamed(line, NameSyntax::FlatZinc, usual));
  });
  return result;
}

std::string smtOutputWithUsualNames(std::string_view output, const Dictionary& usual) {
  constexpr std::string_view kDefinition = "(define-fun |";
  const std::string text = renamed(output, NameSyntax::Smt, usual);
  std::string result;
  size_t copied = 0;
  // All names that are still in bars are those of assertions.
  for (size_t at = 0; (at = text.find(kDefinition, copied)) != std::string::npos;) {
    result.append(text, copied, at - copied);
    bool isInBars = false;
    for (int depth = 0; at < text.size();) {
      const char c = text[at++];
      isInBars = isInBars != (c == '|');
      if (!isInBars && (depth += c == '(' ? 1 : c == ')' ? -1 : 0) == 0) break;
    }
    copied = at;
  }
  return result.append(text, copied);
}

}  // namespace lp2x::core
