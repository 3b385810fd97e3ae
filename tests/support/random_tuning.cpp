#include "tests/support/random_tuning.h"

#include <cmath>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <map>
#include <optional>

#include "tests/support/random_programs.h"

namespace lp2x::test {
namespace {

class VerifyingEnvironment : public testing::Environment {
  void SetUp() override { scope_.emplace(verifyingTuning()); }
  void TearDown() override { scope_.reset(); }

  std::optional<core::TuningScope> scope_;
};

const testing::Environment* const kVerifyingEnvironment = testing::AddGlobalTestEnvironment(new VerifyingEnvironment);

/// Each order of magnitude is as likely as any other.
double drawBetween(double least, double most, Dice& dice) {
  return least + std::expm1(std::log1p(most - least) * dice.between(0, 999) / 1000);
}

}  // namespace

std::map<std::string, double> randomTuningValues(uint32_t seed) {
  Dice dice(~seed);
  const int chanceOfChange = dice.among<int>({0, 30, 70, 95});
  std::map<std::string, double> values;
  for (const core::TuningRow& row : core::tuningRows()) {
    if (!dice.chance(chanceOfChange)) continue;
    const double value = dice.chance(50)   ? row.least
                         : dice.chance(90) ? drawBetween(row.least, row.usual, dice)
                                           : drawBetween(row.usual, row.most, dice);
    values[row.name] = row.isWhole ? std::floor(value) : value;
  }
  values["verifies-search"] = 1;
  return values;
}

core::Tuning verifyingTuning() {
  core::Tuning tuning;
  tuning.verifiesSearch = true;
  return tuning;
}

core::Tuning randomTuning(uint32_t seed) {
  core::Tuning tuning;
  for (const auto& [name, value] : randomTuningValues(seed)) core::setTuningValue(tuning, name, value);
  return tuning;
}

std::string describeRandomTuning(uint32_t seed) {
  std::string text = "--tune ";
  for (const auto& [name, value] : randomTuningValues(seed)) text += fmt::format("{}={},", name, value);
  text.pop_back();
  return text;
}

}  // namespace lp2x::test
