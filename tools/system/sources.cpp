#include "tools/system/sources.h"

#include <filesystem>

namespace lp2x::core {

namespace fs = std::filesystem;

void Sources::add(const std::string& path, Scanner& in) {
  names_ += (names_.empty() ? "" : ", ") + in.name();
  load(path, in);
}

Sources::Source& Sources::load(const std::string& path, Scanner& in) {
  const bool isPlain = path != "-" && !in.text().wasEncoded && fs::is_regular_file(path) && !startsWith(path, "/dev/");
  std::string text(in.text().bytes.peek(SIZE_MAX));
  SourceFacts facts = scanSource(text);
  if (isPlain && !facts.hasTheoryAtoms && facts.includes.empty()) text = std::string();
  return sources_.emplace_back(Source{path, !isPlain, std::move(text), std::move(facts)});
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

std::string Sources::scratchPath(const std::string& name) {
  if (!scratch_) scratch_.emplace();
  return scratch_->reserve(fmt::format("{}-{}", ++copyCount_, name));
}

std::vector<std::string> Sources::arguments() {
  const size_t namedCount = sources_.size();
  bool hasAtoms = false;
  bool hasDefinition = false;
  for (size_t next = 0; next < sources_.size(); ++next) {
    const Source& source = sources_[next];
    for (const std::string& path : source.facts.includes) included(path, source);
    hasAtoms = hasAtoms || source.facts.hasTheoryAtoms;
    hasDefinition = hasDefinition || source.facts.definesTheory;
  }
  const bool rewrites = hasAtoms && !hasDefinition;
  for (Source& source : sources_) {
    source.needsCopy = source.needsCopy || (rewrites && !source.text.empty());
    // gringo would take a leading dash for an option, and digits for a number of models.
    const std::string plain = source.path[0] == '-' || isDigit(source.path[0]) ? "./" + source.path : source.path;
    source.argument = source.needsCopy
                          ? scratchPath(source.path == "-" ? "stdin" : fs::path(source.path).filename().string())
                          : plain;
  }
  std::vector<std::string> arguments;
  for (const Source& source : sources_) {
    const auto pathFor = [&](const std::string& path) {
      const Source* other = included(path, source);
      return other == nullptr ? path : fs::absolute(other->argument).string();
    };
    if (source.needsCopy) {
      writeFile(source.argument,
                [&](Output& out) { out << (rewrites ? rewriteSource(source.text, pathFor) : source.text); });
    }
    if (arguments.size() < namedCount) arguments.push_back(source.argument);
  }
  if (rewrites)
    writeFile(arguments.emplace_back(scratchPath("theory.lp")), [](Output& out) { out << kTheoryDefinition; });
  sources_.clear();
  return arguments;
}

}  // namespace lp2x::core
