#include "lp2x/system.h"

#include "libtranslate/base/tuning.h"
#include "solvers/inventory.h"
#include "system/linux.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x {

std::string_view version() { return LP2X_VERSION; }
std::vector<Tool> findTools(const std::string& python) { return core::takeInventory(core::pythonOrDefault(python)); }
void lookUpAlsoIn(const std::string& folder) { core::appendToSearchPath(folder); }
void cleanUpAtSignal() { core::endChildrenAndRemovePaths(); }

void tuneAllocator(AllocatorGoal goal) {
  goal == AllocatorGoal::Speed ? core::keepFreedMemory() : core::returnFreedMemory();
}
void preferHugePages(void* block, size_t size) { core::adviseHugePages(block, size); }

std::vector<TuningValue> tuningValues() {
  std::vector<TuningValue> values;
  for (const core::TuningRow& row : core::tuningRows())
    values.push_back({row.name, row.usual, row.least, row.most, row.meaning});
  return values;
}

}  // namespace lp2x
