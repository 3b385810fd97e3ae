// RowNames gives each constraint of a readable translation the name of the place that it comes from.
#pragma once

#include "formats/readable/row_sources.h"
#include "formats/readable/spelling.h"

namespace lp2x::core {

class RowNames {
 public:
  RowNames(const RowSources& sources, Speller& speller) : sources_(sources), speller_(speller) {}

  /// Returns a new name at each call.
  std::string next(const RowContent& content) const { return next(sources_.of(content)); }
  std::string next(const Row& row, const Matrix& matrix) const { return next(sources_.of(row, matrix)); }

 private:
  std::string next(RowSource source) const {
    return source.statement != nullptr ? speller_.row(source.statement->file, source.statement->lines)
                                       : speller_.row(source.kind, "");
  }

  const RowSources& sources_;
  Speller& speller_;
};

}  // namespace lp2x::core
