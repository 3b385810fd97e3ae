#include "formats/read/theory_source.h"

#include <set>

#include "formats/io/scanner.h"
#include "libtranslate/base/span.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

using Texts = Span<std::string_view>;

struct AtomDefinition {
  std::string_view name;
  std::string_view guardAndPlace;
  bool countsEachElement;
};

constexpr std::string_view kCompared = "{<=, >=, <, >, =, !=}, term, any";
constexpr std::array<AtomDefinition, 11> kAtoms{{
    {"diff", kCompared, false},
    {"sum", kCompared, true},
    {"nsum", kCompared, true},
    {"dom", "{=}, term, any", false},
    {"distinct", "any", true},
    {"disjoint", "any", true},
    {"cumulative", "{<=}, term, any", true},
    {"minimize", "directive", true},
    {"maximize", "directive", true},
    {"show", "directive", false},
    {"integer", "directive", false},
}};

const AtomDefinition* definitionOf(std::string_view name) {
  const auto* found = std::find_if(kAtoms.begin(), kAtoms.end(), [&](const auto& atom) { return atom.name == name; });
  return found == kAtoms.end() ? nullptr : found;
}

/// Reads the parts of an element, each on one line.
class ElementReader {
 public:
  explicit ElementReader(SourceTokens& tokens) : tokens_(tokens), token_(tokens.next()) {}

  /// The token after what has been read.
  std::string_view token() const { return token_; }
  void skip() { take(); }

  std::string readTuple() {
    std::string tuple;
    for (int depth = 0; !token_.empty() && (depth > 0 || !Texts({":", ";", "}"}).contains(token_));) {
      depth += Texts({"(", "[", "{"}).contains(token_) ? 1 : Texts({")", "]", "}"}).contains(token_) ? -1 : 0;
      tuple += take();
    }
    return tuple;
  }

  /// One text for each way to choose from its pools. `closing` is the bracket that it stands in, if any.
  std::vector<std::string> readUnpooled(std::string_view closing = {}, uint32_t depth = 0) {
    constexpr uint32_t kDeepest = 1'000;
    std::vector<std::string> texts{""};
    for (bool afterTerm = false; !token_.empty() && token_ != ";" && token_ != "}";) {
      if (token_ == closing && (closing == ")" || afterTerm)) break;
      const bool opens = (token_ == "(" || token_ == "|") && depth < kDeepest;
      afterTerm = opens || endsTerm(token_);
      texts = joined(std::move(texts), opens ? readPool(depth + 1) : std::vector{take()});
    }
    return texts;
  }

 private:
  static std::vector<std::string> joined(std::vector<std::string> starts, const std::vector<std::string>& ends) {
    std::vector<std::string> texts;
    for (std::string& start : starts) {
      for (const std::string& end : Span(ends).first(ends.size() - 1)) texts.push_back(start + end);
      texts.push_back(std::move(start.append(ends.back())));
    }
    return texts;
  }

  std::vector<std::string> readPool(uint32_t depth) {
    const std::string_view closing = token_ == "(" ? ")" : "|";
    const std::string opening = take();
    std::vector<std::string> choices;
    do {
      for (const std::string& text : readUnpooled(closing, depth)) choices.push_back(opening + text);
    } while (token_ == ";" && !take().empty());
    return token_ == closing ? joined(std::move(choices), {take()}) : choices;
  }

  /// Any gap after the token becomes one blank.
  std::string take() {
    const std::string_view taken = std::exchange(token_, tokens_.next());
    return std::string(taken) + (tokens_.endOf(taken) < tokens_.startOf(token_) ? " " : "");
  }

  SourceTokens& tokens_;
  std::string_view token_;
};

std::set<std::string_view> variablesIn(std::string_view text) {
  std::set<std::string_view> variables;
  SourceTokens tokens(text);
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    if (isVariableToken(token)) variables.insert(token);
  }
  return variables;
}

struct SourceElement {
  std::string tuple;
  std::string condition;  ///< with its colon

  std::string numbered(size_t position) const {
    if (tuple.empty()) return condition;
    std::set<std::string_view> variables = variablesIn(condition);
    for (const std::string_view variable : variablesIn(tuple)) variables.erase(variable);
    std::string text = fmt::format("{},{}({}", tuple, kPositionFunction, position);
    for (const std::string_view variable : variables) text.append(",").append(variable);
    return text + ") " + condition;
  }
};

class Rewriter {
 public:
  Rewriter(std::string_view source, const Rewriting& rewriting)
      : source_(source), rewriting_(rewriting), tokens_(source) {}

  std::string run() && {
    std::string_view previous;
    for (std::string_view token = tokens_.next(); !token.empty(); previous = std::exchange(token, tokens_.next())) {
      // A full stop ends a statement unless it is half of an interval.
      if (token == ":" && tokens_.peek().data() == token.end() && (tokens_.peek() == "-" || tokens_.peek() == "~"))
        isInBody_ = true;
      if (token == "." && previous != "." && tokens_.peek() != ".") isInBody_ = false;
      if (token == "#include" && startsWith(tokens_.peek(), "\"")) {
        const std::string_view path = tokens_.next();
        replace(tokens_.startOf(path), tokens_.endOf(path), core::quoted(rewriting_.pathFor(unquoted(path))));
      } else if (rewriting_.takesAtoms && token == "&" && opensTheoryAtom(previous, tokens_)) {
        rewriteAtom();
      }
    }
    return result_.append(source_.substr(copied_));
  }

 private:
  void rewriteAtom() {
    const std::string_view name = tokens_.next();
    replace(tokens_.endOf(name), tokens_.endOf(name), "");
    if (!rewriting_.fileName.empty() || isInBody_) {
      const std::string location = rewriting_.fileName.empty() ? "" : fmt::format("{}:{}", rewriting_.fileName, line_);
      result_ += fmt::format("({}({}{}))", kLocationFunction, isInBody_ ? "body," : "", core::quoted(location));
    }
    if (definitionOf(name)->countsEachElement && tokens_.peek() == "{") rewriteElements(tokens_.endOf(tokens_.next()));
  }

  void rewriteElements(size_t first) {
    ElementReader reader(tokens_);
    std::vector<SourceElement> elements;
    for (;; reader.skip()) {
      const std::string tuple = reader.readTuple();
      for (std::string& condition : reader.readUnpooled()) elements.push_back({tuple, std::move(condition)});
      if (reader.token() != ";") break;
    }
    // The grounder explains what is malformed.
    if (reader.token() != "}") return;
    // A lone element has no position in clingcon, so it equals none of several.
    size_t position = elements.size() == 1 ? 0 : 1;
    std::string text;
    for (const SourceElement& element : elements) {
      if (position > 1) text += "; ";
      text += element.numbered(position++);
    }
    replace(first, tokens_.startOf(reader.token()), text);
  }

  void replace(size_t first, size_t last, std::string_view text) {
    const auto breaksIn = [&](size_t from, size_t to) {
      return static_cast<size_t>(std::count(source_.begin() + from, source_.begin() + to, '\n'));
    };
    result_.append(source_.substr(copied_, first - copied_)).append(text).append(breaksIn(first, last), '\n');
    line_ += breaksIn(std::exchange(copied_, last), last);
  }

  std::string_view source_;
  const Rewriting& rewriting_;
  SourceTokens tokens_;
  std::string result_;
  size_t copied_ = 0;
  bool isInBody_ = false;
  size_t line_ = 1;  ///< at `copied_`
};

}  // namespace

std::string theoryDefinition() {
  std::string text = R"(#theory lp2x {
  term { - : 5, unary; + : 5, unary; ** : 4, binary, right;
         * : 3, binary, left; / : 3, binary, left; \ : 3, binary, left;
         + : 2, binary, left; - : 2, binary, left; .. : 1, binary, left; @ : 0, binary, left })";
  for (const AtomDefinition& atom : kAtoms) {
    for (const int arity : {0, 1}) text += fmt::format(";\n  &{}/{} : term, {}", atom.name, arity, atom.guardAndPlace);
  }
  return text + "\n}.\n";
}

bool isOurTheoryAtom(std::string_view name) {
  const bool isRenamed = startsWith(name, "__") && name.size() > 4 && name[name.size() - 2] == '_';
  return definitionOf(isRenamed ? name.substr(2, name.size() - 4) : name) != nullptr;
}

bool opensTheoryAtom(std::string_view previous, SourceTokens following) {
  if (definitionOf(following.next()) == nullptr) return false;
  return following.peek() == "{" || (following.peek() == "." && (previous.empty() || previous == "."));
}

std::string rewriteSource(std::string_view source, const Rewriting& rewriting) {
  return Rewriter(source, rewriting).run();
}

std::string withoutLocations(std::string message) {
  const std::string opening = fmt::format("({}(", kLocationFunction);
  constexpr std::string_view kClosing = "\"))";
  for (size_t first = 0; (first = message.find(opening, first)) != std::string::npos;) {
    const size_t last = message.find(kClosing, first);
    if (last == std::string::npos) break;
    message.erase(first, last + kClosing.size() - first);
  }
  return message;
}

}  // namespace lp2x::core
