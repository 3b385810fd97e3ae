// The types through which the library takes input and gives output. A file of output is never left half written.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lp2x {

/// An input is a file, where "-" is standard input. If it has a text, the path is only a name for messages.
struct Input {
  std::string path;
  std::optional<std::string> text{};
};

/// Takes output piece by piece.
using Sink = std::function<void(std::string_view)>;

/// Returns an unbuffered sink. It throws ClosedPipe if the reader has left and SIGPIPE is ignored.
Sink standardOutputSink();

/// A destination for output, which is standard output for an empty path or "-". A regular file appears under its name
/// only once it is committed.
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

/// How much a text looks like ASP source, for a caller that must tell sources from lists of answers.
enum class SourceLikeness { None, OnlyFacts, Rules };
SourceLikeness likenessToSource(const Input& input);

/// How many of the first statements of each kind in a piece of aspif have been taken back since they were written.
struct Retracted {
  uint64_t minimize = 0;
  uint64_t project = 0;
  uint64_t assume = 0;
};

}  // namespace lp2x
