#pragma once

namespace lp2x::shell {

/// Page faults are a quarter of the time of a translation. This makes each stage reuse what the one before has freed,
/// and links in an operator new that asks for huge pages for large arrays.
void tuneAllocator();

}  // namespace lp2x::shell
