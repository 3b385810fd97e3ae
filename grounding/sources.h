#pragma once

#include <deque>

#include "formats/io/scanner.h"
#include "formats/read/source_additions.h"
#include "formats/read/source_facts.h"
#include "system/files.h"

namespace lp2x::core {

/// The files that the grounder gets. One that it could not read as it is becomes a temporary copy.
class Sources {
 public:
  /// Gives a source its new text, from the old one and its name.
  using Change = std::function<std::string(std::string_view, const std::string&)>;

  explicit Sources(Change change = {}) : change_(std::move(change)) {}

  /// An empty path is for a text that is in no file.
  void add(const std::string& path, Scanner& in);
  const std::string& names() const { return names_; }

  /// With the definition of the theory, if the files need one. For one call.
  std::vector<std::string> arguments(bool locatesTheoryAtoms);

  // These hold from then on, for the included files as well.
  /// A further file, with a text of ours.
  std::string argumentFor(std::string_view text);
  const SourceFacts& facts() const { return facts_; }
  /// It reads the files again.
  Vocabulary vocabulary() const;
  /// Whether a file is ground already.
  bool hasAspif() const { return hasAspif_; }
  /// A message of the grounder, as it would be about the user's own files.
  std::string inOriginalTerms(std::string message) const;

 private:
  struct Source {
    std::string path;
    std::string name;
    bool needsCopy;
    std::string text;
    std::vector<std::string> includes;
    bool isAspif = false;
    std::string argument{};
  };

  Source& load(const std::string& path, Scanner& in);
  /// Null if there is no such file, which the grounder will say.
  Source* included(const std::string& path, const Source& includer);
  std::string scratchPath();

  const Change change_;

  std::string names_;
  std::deque<Source> sources_;  ///< the named ones, and then those that they include
  std::optional<ScratchDirectory> scratch_;
  size_t copyCount_ = 0;
  SourceFacts facts_;
  bool hasAspif_ = false;
};

}  // namespace lp2x::core
