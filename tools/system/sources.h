#pragma once

#include <deque>

#include "formats/io/scanner.h"
#include "formats/read/theory_source.h"
#include "tools/system/files.h"

namespace lp2x::core {

/// The files that the grounder gets. One that it could not read as it is becomes a temporary copy.
class Sources {
 public:
  void add(const std::string& path, Scanner& in);
  const std::string& names() const { return names_; }

  /// With the definition of the theory, if the files need one. For one call.
  std::vector<std::string> arguments();

 private:
  struct Source {
    std::string path;
    bool needsCopy;
    std::string text;
    SourceFacts facts;
    std::string argument{};
  };

  Source& load(const std::string& path, Scanner& in);
  /// Null if there is no such file, which the grounder will say.
  Source* included(const std::string& path, const Source& includer);
  std::string scratchPath(const std::string& name);

  std::string names_;
  std::deque<Source> sources_;  ///< the named ones, and then those that they include
  std::optional<ScratchDirectory> scratch_;
  size_t copyCount_ = 0;
};

}  // namespace lp2x::core
