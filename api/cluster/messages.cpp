#include "api/cluster/messages.h"

#include <cereal/archives/portable_binary.hpp>
#include <sstream>

#include "api/cluster/archives.h"

namespace lp2x::core {
namespace {

/// The number changes with the layout of any message.
constexpr std::string_view kMessageHeading = "lp2x " LP2X_VERSION " cubes 3\n";

template <class... Parts>
std::string packed(const Parts&... parts) {
  std::ostringstream out;
  out << kMessageHeading;
  cereal::PortableBinaryOutputArchive{out}(parts...);
  return out.str();
}

template <class... Parts>
void unpack(std::string_view bytes, Parts&... parts) try {
  if (bytes.substr(0, kMessageHeading.size()) != kMessageHeading)
    fail(Failure::Usage, "the caller and the workers of a cluster must have the same version of lp2x");
  std::istringstream in{std::string(bytes.substr(kMessageHeading.size()))};
  cereal::PortableBinaryInputArchive{in}(parts...);
} catch (const cereal::Exception&) {
  fail(Failure::Solver, "a message of the cluster has been cut off");
}

}  // namespace

// The program has been amended for the query, so only those parts of that travel which a search still reads.
std::string packJob(const Inquiry& inquiry, const Settings& settings) {
  const Query& query = inquiry.query;
  return packed(std::get<Program>(inquiry.input), TranslationSettings(inquiry.options), query.modelLimit,
                query.projection, query.optimization, query.costBound, settings.solver, settings.tuning);
}

ClusterJob unpackJob(std::string_view bytes) {
  ClusterJob job;
  Query& query = job.inquiry.query;
  query.listsTerms = false;
  unpack(bytes, job.inquiry.input.emplace<Program>(), static_cast<TranslationSettings&>(job.inquiry.options),
         query.modelLimit, query.projection, query.optimization, query.costBound, job.settings.solver,
         job.settings.tuning);
  return job;
}

std::string packTask(const CubeTask& task) { return packed(task); }
std::string packResult(const CubeResult& result) { return packed(result); }

CubeTask unpackTask(std::string_view bytes) {
  CubeTask task;
  unpack(bytes, task);
  return task;
}

CubeResult unpackResult(std::string_view bytes) {
  CubeResult result;
  unpack(bytes, result);
  return result;
}

}  // namespace lp2x::core
