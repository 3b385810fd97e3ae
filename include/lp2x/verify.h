// `verify` confirms a claim that a search has proven under `Settings::proofPath`. docs/proofs.md says what it trusts.
#pragma once

#include "lp2x/program.h"

namespace lp2x {

struct Verification {
  /// Is Unsatisfiable or Optimal if the claim holds, and Unknown if the proof does not show that.
  Status status = Status::Unknown;
  std::vector<int64_t> costs{};  ///< of the optimum
  std::string reason{};          ///< why the proof does not count

  explicit operator bool() const { return status != Status::Unknown; }
};

/// Has VeriPB check the proof against the program, under the query's assumptions and assignments. It may throw Stopped.
Verification verify(Program program, const Input& proof, const Settings& settings = {},
                    const Callbacks& callbacks = {});

/// Fails if VeriPB is missing, which a caller may want to know before it reads any input.
void checkForVerifying(const Settings& settings);

}  // namespace lp2x
