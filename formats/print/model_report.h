// The report of `inspect --to FORMAT`, which tells a modeller where a translation comes from.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/base/report.h"
#include "libtranslate/lower/lowered.h"
#include "libtranslate/program/provenance.h"

namespace lp2x::core {

/// Hears from the stages what they have recognized in the program.
class Recognized : public Report {
 public:
  void finished(std::string_view stage, std::initializer_list<Size> sizes) override;

  std::vector<std::pair<std::string, uint64_t>> counts;
};

struct ModelSubject {
  const Provenance* provenance;  ///< is null for a graph formula
  const Lowered* lowered;        ///< is null for a format of rules
  bool isMilp;
  const Recognized& recognized;
};

void writeModelReport(const ModelSubject& subject, bool asJson, Output& out);

}  // namespace lp2x::core
