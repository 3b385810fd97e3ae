// Conversions between Python's values and those of the library, which the files of the native module share.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "lp2x/lp2x.h"

namespace lp2x {

namespace nb = nanobind;

// Texts cross as bytes, since paths and terms need not be UTF-8.
using Bytes = std::vector<nb::bytes>;
using Texts = std::vector<std::string>;
/// Options by their names. A flag has no value.
using Keywords = std::vector<std::pair<nb::bytes, std::optional<nb::bytes>>>;

inline std::string textOf(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }
inline nb::bytes toBytes(std::string_view text) { return nb::bytes(text.data(), text.size()); }

inline Texts textsOf(const Bytes& list) {
  Texts texts;
  for (const nb::bytes& bytes : list) texts.push_back(textOf(bytes));
  return texts;
}

inline Bytes listOf(const Texts& texts) {
  Bytes list;
  for (const std::string& text : texts) list.push_back(toBytes(text));
  return list;
}

inline OptionParser parserWith(const Keywords& keywords, const std::vector<OptionParser::Topic>& topics) {
  OptionParser parser(topics);
  for (const auto& [name, value] : keywords)
    parser.set(textOf(name), value ? std::optional(textOf(*value)) : std::nullopt);
  return parser;
}

/// Returns callbacks that add warnings and notes to the list, each with whether it is a warning.
inline Callbacks callbacksInto(nb::list& messages) {
  const auto keepAs = [&messages](bool isWarning) {
    return [&messages, isWarning](const std::string& text) {
      const nb::gil_scoped_acquire gil;
      messages.append(nb::make_tuple(isWarning, toBytes(text)));
    };
  };
  return {keepAs(true), keepAs(false)};
}

/// Defines the native half of lp2x.Control. It is implemented in control.cpp.
void defineControl(nb::module_& module);

// The next two are implemented in cluster.cpp.

/// Returns null for None. The dispatcher must outlive every search on the cluster.
std::shared_ptr<Cluster> clusterOf(nb::handle dispatcher);
void defineCubeWorker(nb::module_& module);

/// Returns the value that an objective without an optimum comes ever closer to. The text is empty for an unbounded one.
inline std::optional<std::string> limitOf(const Outcome& outcome) {
  return outcome.missingOptimum ? std::optional(outcome.missingOptimum->approached.value_or("")) : std::nullopt;
}

}  // namespace lp2x
