#include "formats/read/theory_source.h"

#include "formats/io/scanner.h"
#include "libtranslate/base/span.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {

const std::string_view kTheoryDefinition = R"(#theory lp2x {
  term { - : 5, unary; + : 5, unary; ** : 4, binary, right;
         * : 3, binary, left; / : 3, binary, left; \ : 3, binary, left;
         + : 2, binary, left; - : 2, binary, left; .. : 1, binary, left; @ : 0, binary, left };
  &diff/0 : term, {<=, >=, <, >, =, !=}, term, any;
  &sum/0 : term, {<=, >=, <, >, =, !=}, term, any;
  &dom/0 : term, {=}, term, any;
  &distinct/0 : term, any;
  &disjoint/0 : term, any;
  &minimize/0 : term, directive;
  &maximize/0 : term, directive;
  &show/0 : term, directive
}.
)";

namespace {

using Words = Span<std::string_view>;

bool isInWord(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\''; }

/// Gives words, strings and single characters, and passes over blanks, comments and scripts.
class Tokens {
 public:
  explicit Tokens(std::string_view source) : source_(source) {}

  /// Empty at the end.
  std::string_view next() {
    skipGaps();
    const size_t first = at_;
    if (at_ == source_.size()) return source_.substr(at_);
    const char opening = source_[at_++];
    if (opening == '"') {
      while (at_ < source_.size() && source_[at_] != '"') at_ += source_[at_] == '\\' ? 2 : 1;
      at_ = std::min(at_ + 1, source_.size());
    } else if (opening == '#' || isInWord(opening)) {
      while (at_ < source_.size() && isInWord(source_[at_])) ++at_;
    }
    const std::string_view token = source_.substr(first, at_ - first);
    if (token == "#script") skipPast("#end");
    return token;
  }

  std::string_view peek() const { return Tokens(*this).next(); }
  size_t endOf(std::string_view token) const {
    return static_cast<size_t>(token.data() - source_.data()) + token.size();
  }

 private:
  bool isAt(std::string_view text) const { return startsWith(source_.substr(at_), text); }
  void skipPast(std::string_view end) {
    at_ = std::min(std::min(source_.find(end, at_), source_.size()) + end.size(), source_.size());
  }

  void skipGaps() {
    // Block comments nest, and a line comment inside one hides its end.
    for (int depth = 0; at_ < source_.size();) {
      if (isAt("%*") || (depth > 0 && isAt("*%"))) {
        depth += isAt("%*") ? 1 : -1;
        at_ += 2;
      } else if (isAt("%")) {
        skipPast("\n");
      } else if (depth > 0 || std::isspace(static_cast<unsigned char>(source_[at_])) != 0) {
        ++at_;
      } else {
        return;
      }
    }
  }

  std::string_view source_;
  size_t at_ = 0;
};

bool isVariable(std::string_view token) {
  const size_t first = token.find_first_not_of("_'");
  return first != std::string_view::npos && std::isupper(static_cast<unsigned char>(token[first])) != 0;
}

/// After an ampersand: the name of one of the two systems' atoms, with its brace read, or nothing.
std::string_view openedAtom(Tokens& tokens) {
  Tokens ahead = tokens;
  const std::string_view name = ahead.next();
  const bool isKnown =
      Words({"diff", "sum", "dom", "distinct", "disjoint", "minimize", "maximize", "show"}).contains(name);
  if (!isKnown || ahead.next() != "{") return {};
  tokens = ahead;
  return name;
}

std::string unquoted(std::string_view token) {
  std::string text;
  for (size_t at = 1; at + 1 < token.size(); ++at)
    text += token[at] != '\\' ? token[at] : token[++at] == 'n' ? '\n' : token[at];
  return text;
}

class Rewriter {
 public:
  explicit Rewriter(std::string_view source) : source_(source), tokens_(source) {}

  std::string run(const std::function<std::string(const std::string&)>& pathFor) && {
    for (std::string_view token = tokens_.next(); !token.empty(); token = tokens_.next()) {
      if (token == "#include" && startsWith(tokens_.peek(), "\"")) {
        const std::string_view path = tokens_.next();
        insertAt(tokens_.endOf(path) - path.size(), core::quoted(pathFor(unquoted(path))));
        copied_ += path.size();
      } else if (token == "&" &&
                 Words({"sum", "distinct", "disjoint", "minimize", "maximize"}).contains(openedAtom(tokens_))) {
        for (size_t position = 0; extendElement(position);) ++position;
      }
    }
    return result_.append(source_.substr(copied_));
  }

 private:
  /// Whether another element follows.
  bool extendElement(size_t position) {
    std::optional<size_t> tupleEnd;
    bool inCondition = false;
    std::string more = fmt::format(",{}", position);
    std::string_view token = tokens_.next();
    for (int depth = 0; !token.empty() && (depth > 0 || (token != ";" && token != "}")); token = tokens_.next()) {
      depth += Words({"(", "[", "{"}).contains(token) ? 1 : Words({")", "]", "}"}).contains(token) ? -1 : 0;
      inCondition = inCondition || (depth == 0 && token == ":");
      if (!inCondition) tupleEnd = tokens_.endOf(token);
      if (inCondition && isVariable(token)) more.append(",").append(token);
    }
    if (tupleEnd) insertAt(*tupleEnd, more);
    return token == ";";
  }

  void insertAt(size_t position, std::string_view text) {
    result_.append(source_.substr(copied_, position - copied_)).append(text);
    copied_ = position;
  }

  std::string_view source_;
  Tokens tokens_;
  std::string result_;
  size_t copied_ = 0;
};

}  // namespace

SourceFacts scanSource(std::string_view source) {
  SourceFacts facts;
  if (!contains(source, "&") && !contains(source, "#include")) return facts;
  Tokens tokens(source);
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    facts.definesTheory = facts.definesTheory || token == "#theory";
    if (token == "&" && !openedAtom(tokens).empty()) facts.hasTheoryAtoms = true;
    if (token == "#include" && startsWith(tokens.peek(), "\"")) facts.includes.push_back(unquoted(tokens.next()));
  }
  return facts;
}

std::string rewriteSource(std::string_view source, const std::function<std::string(const std::string&)>& pathFor) {
  return Rewriter(source).run(pathFor);
}

}  // namespace lp2x::core
