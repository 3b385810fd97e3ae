#include "libtranslate/base/tuning.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <type_traits>

#include "libtranslate/base/fail.h"

namespace lp2x::core {
namespace {

std::string withHyphens(std::string_view field) {
  std::string name;
  for (const unsigned char c : field) {
    if (std::isupper(c) != 0) name += '-';
    name += static_cast<char>(std::tolower(c));
  }
  return name;
}

template <auto Field>
void storeField(Tuning& tuning, double value) {
  tuning.*Field = static_cast<std::remove_reference_t<decltype(tuning.*Field)>>(value);
}

}  // namespace

const std::vector<TuningRow>& tuningRows() {
  static const std::vector<TuningRow> rows{
#define LP2X_TUNING(type, name, usual, least, most, meaning)                                             \
  {withHyphens(#name),       static_cast<double>(usual), least, most, std::is_integral_v<type>, meaning, \
   storeField<&Tuning::name>},
#include "libtranslate/base/tuning_table.h"
#undef LP2X_TUNING
  };
  return rows;
}

void setTuningValue(Tuning& tuning, std::string_view name, double value) {
  const std::vector<TuningRow>& rows = tuningRows();
  const auto row = std::find_if(rows.begin(), rows.end(), [&](const TuningRow& each) { return each.name == name; });
  if (row == rows.end()) fail(Failure::Usage, "there is no tuning value '{}'; lp2x tuning lists them", name);
  const bool fits = row->least <= value && value <= row->most && (!row->isWhole || value == std::floor(value));
  if (!fits) {
    fail(Failure::Usage, "{} takes a {} from {} to {}, not {}", name, row->isWhole ? "whole number" : "number",
         row->least, row->most, value);
  }
  row->store(tuning, value);
}

}  // namespace lp2x::core
