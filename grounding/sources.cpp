#include "grounding/sources.h"

#include <filesystem>

#include "formats/read/read.h"
#include "formats/read/theory_source.h"

namespace lp2x::core {

namespace fs = std::filesystem;

void Sources::add(const std::string& path, Scanner& in) {
  names_ += (names_.empty() ? "" : ", ") + in.name();
  load(path, in);
}

Sources::Source& Sources::load(const std::string& path, Scanner& in) {
  // clingo's module takes only paths in UTF-8.
  const bool isAscii =
      std::all_of(path.begin(), path.end(), [](char c) { return static_cast<unsigned char>(c) < 128; });
  const bool isPlain = !change_ && path != "-" && !in.text().wasEncoded && fs::is_regular_file(path) &&
                       !startsWith(path, "/dev/") && isAscii;
  const bool isAspif = detectFormat(in) == InputFormat::Aspif;
  std::string text(in.peekAll());
  if (isAspif) {
    hasAspif_ = true;
    return sources_.emplace_back(Source{path, in.name(), !isPlain, isPlain ? "" : std::move(text), {}, true});
  }
  if (change_) text = change_(text, in.name());
  const bool hadAtoms = std::exchange(facts_.hasTheoryAtoms, false);
  scanSource(text, facts_);
  if (isPlain && !facts_.hasTheoryAtoms && facts_.includes.empty()) text = std::string();
  facts_.hasTheoryAtoms = facts_.hasTheoryAtoms || hadAtoms;
  return sources_.emplace_back(Source{path, in.name(), !isPlain, std::move(text), std::exchange(facts_.includes, {})});
}

/// Like the grounder, it looks in the working folder first.
Sources::Source* Sources::included(const std::string& path, const Source& includer) {
  std::error_code ignored;
  const fs::path found = fs::exists(path, ignored) ? fs::path(path) : fs::path(includer.path).parent_path() / path;
  if (!fs::is_regular_file(found, ignored)) return nullptr;
  for (Source& source : sources_) {
    if (fs::equivalent(source.path, found, ignored)) return &source;
  }
  Scanner in(bytesOfFile(found), found);
  return &load(found, in);
}

std::string Sources::scratchPath() {
  if (!scratch_) scratch_.emplace();
  return scratch_->reserve(fmt::format("{}.lp", ++copyCount_));
}

std::vector<std::string> Sources::arguments(bool locatesTheoryAtoms) {
  const size_t namedCount = sources_.size();
  for (size_t next = 0; next < sources_.size(); ++next) {
    const Source& source = sources_[next];
    for (const std::string& path : source.includes) included(path, source);
  }
  const bool rewrites = facts_.hasTheoryAtoms && !facts_.definesTheoryAtoms;
  // A file that includes a copy must name that copy.
  const bool hasCopies = std::any_of(sources_.begin(), sources_.end(), std::mem_fn(&Source::needsCopy));
  for (Source& source : sources_) {
    source.needsCopy =
        source.needsCopy || (rewrites && !source.text.empty()) || (hasCopies && !source.includes.empty());
    // gringo would take a leading dash for an option, and digits for a number of models.
    const std::string plain = source.path[0] == '-' || isDigit(source.path[0]) ? "./" + source.path : source.path;
    source.argument = source.needsCopy ? scratchPath() : plain;
  }
  std::vector<std::string> arguments;
  for (Source& source : sources_) {
    const auto pathFor = [&](const std::string& path) {
      const Source* other = included(path, source);
      return other == nullptr ? path : fs::absolute(other->argument).string();
    };
    if (source.needsCopy) {
      const Rewriting rewriting{pathFor, locatesTheoryAtoms ? source.name : "", rewrites};
      writeFile(source.argument,
                [&](Output& out) { out << (source.isAspif ? source.text : rewriteSource(source.text, rewriting)); });
    }
    source.text = std::string();
    if (arguments.size() < namedCount) arguments.push_back(source.argument);
  }
  if (rewrites) arguments.push_back(argumentFor(theoryDefinition()));
  return arguments;
}

Vocabulary Sources::vocabulary() const {
  Vocabulary vocabulary;
  for (const Source& source : sources_) vocabulary.addFrom(ByteBuffer(bytesOfFile(source.argument)).peek(SIZE_MAX));
  return vocabulary;
}

std::string Sources::argumentFor(std::string_view text) {
  std::string path = scratchPath();
  writeFile(path, [&](Output& out) { out << text; });
  return path;
}

std::string Sources::inOriginalTerms(std::string message) const {
  for (const Source& source : sources_) {
    for (size_t at = 0; source.needsCopy && (at = message.find(source.argument, at)) != std::string::npos;
         at += source.name.size())
      message.replace(at, source.argument.size(), source.name);
  }
  return withoutLocations(std::move(message));
}

}  // namespace lp2x::core
