// The options of `translate`. The Python package goes through them too.
#pragma once

#include "formats/targets.h"
#include "tools/cli/arguments.h"

namespace lp2x::core {

class TranslateOptions {
 public:
  /// Declares them.
  explicit TranslateOptions(Arguments& arguments) {
    auto add = arguments.group("Output");
    add("to", textOption("FORMAT", format_),
        "the format to write; by default the one that the extension of -o stands for");
    add("output,o", textOption("FILE", path), "write this file instead of standard output");
    add("one-to-one", flag(oneToOne_), "write exactly one model for each answer set, for model counters");
    add("old-wcnf", flag(style.oldWcnf), "write wcnf with a 'p wcnf' header instead of 'h' lines");
    add("opb-2024", flag(style.opb2024), "write opb with the header of the 2024 competition, which clasp cannot read");
  }
  TranslateOptions(const TranslateOptions&) = delete;
  TranslateOptions& operator=(const TranslateOptions&) = delete;
  ~TranslateOptions() = default;

  /// After parsing. Refuses what the format cannot follow.
  const Target& settle(const Arguments& arguments) {
    const Target& target = chooseTarget(format_, path);
    translation = arguments.options();
    translation.oneToOne = oneToOne_;
    checkTarget(target, translation);
    return target;
  }

  std::string path;
  Style style;
  Options translation;

 private:
  std::string format_;
  bool oneToOne_ = false;
};

}  // namespace lp2x::core
