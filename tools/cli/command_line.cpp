#include "tools/cli/command_line.h"

#include <algorithm>
#include <fmt/format.h>

namespace lp2x::shell {
namespace {

void printHelp(const Usage& usage, const OptionParser& parser, const std::string& level, bool takesClingo) {
  std::string text = fmt::format("Usage: {}{}\nExamples:\n{}", usage.synopsis, parser.help(), usage.examples);
  if (takesClingo && level != "1" && level != "0") {
    text += "\nThe options of clingo, clingo-dl and clingcon:\n" + OptionParser::helpOnClingo();
  } else if (takesClingo) {
    text += "\nclingo's options for tuning are taken too; --help=2 lists them.\n";
  }
  print(text);
}

}  // namespace

std::optional<CommandLine> CommandLine::parse(const Words& words, const Usage& usage,
                                              const std::vector<OptionParser::Topic>& topics,
                                              std::vector<Option> ownOptions, size_t mostFiles) {
  CommandLine line{OptionParser(topics)};
  OptionParser& parser = line.parser_;
  if (!ownOptions.empty()) parser.add({"Options", std::move(ownOptions)});
  parser.add(
      {"Help", {{"help", 'h', "N", "print this text", nullptr, "1"}, {"version", 'v', "", "print the version"}}});
  line.files = parser.parse(words);
  if (const std::optional<std::string> level = parser.valueOf("help")) {
    printHelp(usage, parser, *level, std::count(topics.begin(), topics.end(), OptionParser::Solving) > 0);
    return std::nullopt;
  }
  if (parser.valueOf("version")) {
    printVersion();
    return std::nullopt;
  }
  line.settings = parser.settings();
  if (line.files.size() > mostFiles) refuse("too many files; see --help");
  if (line.files.empty()) line.files.emplace_back("-");
  line.settings.layout.inputs = line.files;
  return line;
}

std::vector<Input> CommandLine::inputs() const {
  std::vector<Input> inputs;
  for (const std::string& path : files) inputs.push_back({path});
  return inputs;
}

/// The time limit is the command's business until the search starts.
Program CommandLine::load(const Callbacks& callbacks) const {
  Settings reading = settings;
  reading.timeLimit = 0;
  return Program::load(inputs(), reading, callbacks);
}

Option jsonOption() {
  return {"json", '\0', "", "print JSON",
          [](Settings& to, const std::string& /*text*/) { to.layout.format = AnswerFormat::Json; }};
}

void print(std::string_view text) { standardOutputSink()(text); }
void printVersion() { print(fmt::format("lp2x {}\n", version())); }
void refuse(const std::string& message) { throw Error(Failure::Usage, message); }

}  // namespace lp2x::shell
