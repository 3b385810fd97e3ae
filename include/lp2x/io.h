// Where input comes from and output goes.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lp2x {

/// A file, or with a text, only the name for that. "-" is standard input.
struct Input {
  std::string path;
  std::optional<std::string> text{};
};

/// Takes output piece by piece.
using Sink = std::function<void(std::string_view)>;

/// Unbuffered. It throws ClosedPipe if the reader has left and SIGPIPE is ignored.
Sink standardOutputSink();

/// Standard output for an empty path or "-". A regular file appears under its name only once it is committed.
class OutputFile {
 public:
  /// Refuses to overwrite one of the inputs.
  explicit OutputFile(const std::string& path, const std::vector<std::string>& inputs = {});
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  const Sink& sink() const;
  void commit();

 private:
  struct State;

  std::unique_ptr<State> state_;
};

/// What a text may be that is either source or a list of answers.
enum class SourceLikeness { None, OnlyFacts, Rules };
SourceLikeness likenessToSource(const Input& input);

/// How many of the first statements of each kind in a piece of aspif have been taken back since they were written.
struct Retracted {
  uint64_t minimize = 0;
  uint64_t project = 0;
  uint64_t assume = 0;
};

}  // namespace lp2x
