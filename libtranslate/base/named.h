// Look-up in tables whose rows have a `name`, such as those of formats and encodings. An unknown name gets an error
// that lists the known ones.
#pragma once

#include <cctype>
#include <string>
#include <string_view>
#include <vector>

#include "libtranslate/base/fail.h"

namespace lp2x::core {

template <class Value>
struct Named {
  std::string_view name;
  Value value;
};

inline std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower;
}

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
  for (const auto& row : rows) {
    if (lowerCase(row.name) == lowerCase(name)) return row;
  }
  fail(Failure::Usage, "unknown {} '{}'; choose from {}", what, name, listNames(rows));
}

template <class Rows, class Value>
std::string_view nameOf(const Rows& rows, Value value) {
  for (const auto& row : rows) {
    if (row.value == value) return row.name;
  }
  fail(Failure::Usage, "a setting has the value {}, which is none of {}", static_cast<int>(value), listNames(rows));
}

/// Splits a list at its commas. The result has at least one part, which may be empty.
inline std::vector<std::string_view> splitAtCommas(std::string_view list) {
  std::vector<std::string_view> parts;
  for (size_t first = 0; first <= list.size(); first += parts.back().size() + 1) {
    parts.push_back(list.substr(first, std::min(list.find(',', first), list.size()) - first));
  }
  return parts;
}

}  // namespace lp2x::core
