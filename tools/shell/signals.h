// A command's handling of signals and of its time limit. However it is interrupted, it leaves no child or temporary
// file behind, and completes its output.
#pragma once

#include <thread>

#include "lp2x/settings.h"

namespace lp2x::shell {

/// From here on a signal that ends the process also ends the children and removes the temporary paths, and a closed
/// pipe or a file size limit is a write error instead of a signal.
void installSignalHandlers();

/// While this exists, those signals, and the time limit if it is positive, are interruptions. One that the work cannot
/// be waited for makes another thread call `lastWords`, which completes the output and gives the exit status.
class Interruptions {
 public:
  Interruptions(double timeLimit, std::function<int()> lastWords);
  Interruptions(const Interruptions&) = delete;
  Interruptions& operator=(const Interruptions&) = delete;
  ~Interruptions();

  /// From here on the work asks `interrupted`, so it is waited for until a second signal.
  static void defer();
  /// After an interruption, the work is waited for only this long.
  static void limitDeferring(double seconds);
  /// Until the next `defer`, the work no longer asks `interrupted`.
  static void endDeferring();

 private:
  std::thread speaker_;
};

bool interrupted();
Ending endingSoFar();

}  // namespace lp2x::shell
