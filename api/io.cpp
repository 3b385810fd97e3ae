#include "lp2x/io.h"

#include <unistd.h>

#include "formats/read/source_facts.h"
#include "grounding/input.h"
#include "system/files.h"

namespace lp2x {

Sink standardOutputSink() { return core::sinkOfDescriptor(STDOUT_FILENO, "standard output"); }

struct OutputFile::State : core::Destination {
  using Destination::Destination;
};

OutputFile::OutputFile(const std::string& path, const std::vector<std::string>& inputs)
    : state_(std::make_unique<State>(path, inputs)) {}
OutputFile::~OutputFile() = default;
const Sink& OutputFile::sink() const { return state_->sink(); }
void OutputFile::commit() { state_->commit(); }

SourceLikeness likenessToSource(const Input& input) {
  return core::likenessOfText(core::openScanner(input).text().bytes.peek(SIZE_MAX));
}

}  // namespace lp2x
