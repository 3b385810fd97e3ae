#include "libtranslate/solve/cdcl/activity.h"

#include <gtest/gtest.h>

namespace lp2x::core {
namespace {

TEST(Activity, IdleVariablesComeBetweenThoseOfPositiveAndOfNegativeRank) {
  Activity activity;
  activity.resize(7);
  activity.modify(Atom{0}, -1, 1);
  activity.modify(Atom{2}, 0, 1, -3);
  activity.modify(Atom{5}, 1, 1);
  activity.bump(Atom{4});
  activity.modify(Atom{6}, -1, 1);
  activity.modify(Atom{6}, 0, 1);
  std::vector<uint32_t> order;
  for (; !activity.empty(); activity.pop()) {
    // A variable may come again after its turn, when it has a value and is passed over.
    if (std::count(order.begin(), order.end(), index(activity.top())) == 0) order.push_back(index(activity.top()));
  }
  EXPECT_EQ(order, (std::vector<uint32_t>{5, 4, 1, 3, 6, 2, 0}));
}

}  // namespace
}  // namespace lp2x::core
