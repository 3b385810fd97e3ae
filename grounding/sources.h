// Sources are the files that a grounder gets. A file that it could not read as it is, because it is compressed, encoded
// otherwise or in need of rewriting, is replaced by a temporary copy.
#pragma once

#include <deque>

#include "formats/io/scanner.h"
#include "formats/read/source_additions.h"
#include "formats/read/source_facts.h"
#include "system/files.h"

namespace lp2x::core {

class Sources {
 public:
  /// Gives a source its new text, from the old one and its name.
  using Change = std::function<std::string(std::string_view, const std::string&)>;

  explicit Sources(Change change = {}) : change_(std::move(change)) {}

  /// Adds a source. The path is empty for a text that is in no file.
  void add(const std::string& path, Scanner& in);
  const std::string& names() const { return names_; }

  /// Returns the files for one run of the grounder, with the definition of the theory if they need one.
  std::vector<std::string> arguments(bool locatesTheoryAtoms);

  // A change holds from then on, for the included files as well.
  /// Stores a text of lp2x's own in a further file, and returns its path.
  std::string argumentFor(std::string_view text);
  const SourceFacts& facts() const { return facts_; }
  /// Reads the files again to collect their predicates.
  Vocabulary vocabulary() const;
  /// True if one of the files is ground already.
  bool hasAspif() const { return hasAspif_; }
  /// Rewrites a message of the grounder so that it speaks of the user's own files.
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
  /// Returns null if there is no such file, which the grounder will report.
  Source* included(const std::string& path, const Source& includer);
  std::string scratchPath();

  const Change change_;

  std::string names_;
  std::deque<Source> sources_;  ///< the sources that the user has named, and then those that they include
  std::optional<ScratchDirectory> scratch_;
  size_t copyCount_ = 0;
  SourceFacts facts_;
  bool hasAspif_ = false;
};

}  // namespace lp2x::core
