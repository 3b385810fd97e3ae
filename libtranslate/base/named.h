// Look-up in the tables of options, whose rows have a `name`.
#pragma once

#include <string>
#include <string_view>

#include "libtranslate/base/fail.h"

namespace lp2x::core {

template <class Value>
struct Named {
  std::string_view name;
  Value value;
};

template <class Rows>
std::string listNames(const Rows& rows) {
  std::string names;
  for (const auto& row : rows) names.append(names.empty() ? "" : ", ").append(row.name);
  return names;
}

template <class Rows>
const auto& findNamed(const Rows& rows, std::string_view name, std::string_view what) {
  for (const auto& row : rows) {
    if (row.name == name) return row;
  }
  fail(Failure::Usage, "unknown {} '{}'; choose from {}", what, name, listNames(rows));
}

}  // namespace lp2x::core
