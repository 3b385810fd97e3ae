#include "grounding/probe_cache.h"

#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <sys/stat.h>

#include "libtranslate/base/fail.h"
#include "system/files.h"
#include "system/linux.h"

namespace lp2x::core {
namespace {

/// A wrapper such as a version manager can change what it runs without changing any watched file.
constexpr time_t kSecondsToKeep = 3600;

std::filesystem::path cacheFolder() {
  const char* cache = std::getenv("XDG_CACHE_HOME");
  const char* home = std::getenv("HOME");
  if (cache != nullptr && *cache == '/') return std::filesystem::path(cache) / "lp2x";
  return home != nullptr && *home == '/' ? std::filesystem::path(home) / ".cache" / "lp2x" : "";
}

std::string stampOf(const std::string& path) {
  struct stat file {};
  if (::stat(path.c_str(), &file) != 0) return "none";
  return fmt::format("{}:{}.{}", file.st_ino, changeTimeOf(file).tv_sec, changeTimeOf(file).tv_nsec);
}

std::optional<std::string> recall(const std::string& path) {
  struct stat file {};
  if (::stat(path.c_str(), &file) != 0 || std::abs(std::time(nullptr) - file.st_mtime) > kSecondsToKeep)
    return std::nullopt;
  std::ifstream in(path);
  std::string answer;
  if (!std::getline(in, answer)) return std::nullopt;
  for (std::string stamp, watched; std::getline(in, stamp, ' ') && std::getline(in, watched);) {
    if (stamp != stampOf(watched)) return std::nullopt;
  }
  return answer;
}

void store(const std::filesystem::path& path, const Probe& probe) {
  std::error_code ignored;
  std::filesystem::create_directories(path.parent_path(), ignored);
  try {
    Destination file(path, {});
    Output out(file.sink());
    out << probe.answer << '\n';
    for (const std::string& watched : probe.watched) out << stampOf(watched) << ' ' << watched << '\n';
    out.flush();
    file.commit();
  } catch (const Error&) {
    return;
  }
}

}  // namespace

std::string cachedAnswer(const std::string& key, const std::function<Probe()>& probe) {
  const std::filesystem::path folder = cacheFolder();
  if (folder.empty()) return probe().answer;
  const std::filesystem::path path = folder / fmt::format("{:016x}", std::hash<std::string>{}(key));
  if (std::optional<std::string> answer = recall(path)) return std::move(*answer);
  const Probe fresh = probe();
  store(path, fresh);
  return fresh.answer;
}

}  // namespace lp2x::core
