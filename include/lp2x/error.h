// The exceptions that the library throws. Every failure is an Error, whose kind tells bad input from a missing or
// failing solver.
#pragma once

#include <stdexcept>
#include <string>

namespace lp2x {

/// The kind of a failure. Its value is the exit status of the lp2x command.
enum class Failure {
  Usage = 64,           ///< an unknown option, or options that do not fit together
  Input = 65,           ///< malformed or unsupported input
  MissingProgram = 69,  ///< gringo or a solver is not installed
  Solver = 70,          ///< a solver failed, or its answer did not pass the check
  Memory = 71,          ///< memory ran out
  Io = 74,              ///< reading or writing failed
};

class Error : public std::runtime_error {
 public:
  Error(Failure failure, const std::string& message) : std::runtime_error(message), failure_(failure) {}
  Failure failure() const noexcept { return failure_; }

 private:
  Failure failure_;
};

/// An error whose text is the grounder's own, in the form that editors and scripts know how to read.
struct GrounderError : Error {
  explicit GrounderError(const std::string& text) : Error(Failure::Input, text) {}
};

/// The reader of a pipe has left, as `head` does when it has seen enough.
struct ClosedPipe : Error {
  using Error::Error;
};

/// Work that has no partial result was stopped, by the time limit or by a callback.
struct Stopped : std::runtime_error {
  Stopped() : std::runtime_error("stopped") {}
};

}  // namespace lp2x
