// The StartFile of `translate --start` holds a known answer in the columns of a MILP.
#pragma once

#include "api/starts.h"
#include "formats/readable/renaming.h"
#include "formats/targets.h"
#include "system/files.h"

namespace lp2x::core {

class StartFile {
 public:
  /// Returns the path beside the model, and refuses settings for which there can be no such file.
  static std::string pathFor(const Settings& settings, const Target& target);

  /// The problem is the one that is about to be translated.
  StartFile(const Settings& settings, const Target& target, const Problem& problem, Call& call);

  /// `names` is empty unless the translation is a readable one.
  void write(const Lowered& lowered, const Dictionary& names);

 private:
  const std::string solver_;
  const std::string path_;
  Call& call_;
  const Start start_;
  const std::vector<Weight> costs_;
  std::vector<bool> isShown_;
  Destination destination_;
};

}  // namespace lp2x::core
