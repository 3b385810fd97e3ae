#include "tools/compat/compat.h"

#include <boost/program_options.hpp>
#include <sstream>

#include "api/call.h"
#include "formats/names/reserved_names.h"
#include "formats/write/numbering.h"
#include "grounding/input.h"
#include "libtranslate/formula/completion.h"
#include "libtranslate/formula/equivalences.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/program/dependencies.h"
#include "system/files.h"
#include "tools/shell/console.h"

namespace lp2x::core {
namespace {

namespace po = boost::program_options;

std::string keyOf(const Flag& flag) { return fmt::format("flag {}", flag.names); }

/// ASPTOOLS spells its flags with one dash and any number of letters. Boost hands each such word to this function.
std::vector<po::option> readFlag(const std::vector<Flag>& flags, std::vector<std::string>& rest) {
  const std::string word = rest[0];
  if (word == "-" || !startsWith(word, "-")) return {};
  for (const Flag& flag : flags) {
    std::istringstream spellings{std::string(flag.names)};
    for (std::string spelling; spellings >> spelling;) {
      const std::string stem = spelling.substr(0, spelling.find('<'));
      if (stem == spelling ? word != stem : !startsWith(word, stem)) continue;
      rest.erase(rest.begin());
      return {po::option(keyOf(flag), {word.substr(stem.size())})};
    }
  }
  fail(Failure::Usage, "the option {} is not supported; see --help", word);
}

void printHelp(std::string_view name, const std::vector<Flag>& flags, Output& out) {
  out << "Usage: " << name << " [OPTIONS] [FILE]\n\nlp2x's stand-in for the ASPTOOLS program of this name.\n\n";
  for (const Flag& flag : flags) out << fmt::format("  {:<22}{}\n", flag.names, flag.help);
}

}  // namespace

int runCompat(std::string_view name, const std::vector<Flag>& flags, int argc, char** argv,
              const std::function<void(Scanner&, Output&, Report&)>& body) {
  return shell::runMain(name, [&] {
    Output out(standardOutputSink());
    std::vector<std::string> files;
    std::vector<Flag> all = flags;
    all.push_back({"-h --help<LEVEL>", "", [&](std::string_view /*level*/) { printHelp(name, flags, out); }});
    all.push_back({"--version", "", [&](std::string_view /*value*/) { out << name << " (lp2x) " LP2X_VERSION "\n"; }});
    po::options_description known;
    for (const Flag& flag : all) known.add_options()(keyOf(flag).c_str(), po::value<std::string>());
    po::command_line_parser parser(argc, argv);
    parser.options(known).extra_style_parser([&](std::vector<std::string>& rest) { return readFlag(all, rest); });
    for (const po::option& option : parser.run().options) {
      const auto flag =
          std::find_if(all.begin(), all.end(), [&](const Flag& each) { return keyOf(each) == option.string_key; });
      flag == all.end() ? files.push_back(option.value[0]) : flag->use(option.value[0]);
    }
    if (out.size() == 0) {
      if (files.size() > 1) fail(Failure::Usage, "only one file can be read");
      shell::Console console(name);
      Call call({}, console.callbacks());
      Scanner in = openScanner(files.empty() ? "-" : files[0]);
      body(in, out, call);
    }
    out.flush();
    return 0;
  });
}

Program readNamedProgram(Scanner& in, bool dropObjective) {
  ProgramBuilder builder(in.name());
  readProgram(in, builder, {true});
  Program program = std::move(builder).finish();
  if (!program.observed.values.empty()) fail(Failure::Input, "{}: theory atoms need the command lp2x", in.name());
  if (dropObjective) program.observed.dropCosts();
  normalize(program);
  refuseHeadCycles(program, "the drop-in commands");
  for (Lit& lit : program.observed.shown) {
    if (!lit.constant() && !lit.negative()) continue;
    const Atom named = program.addAtom();
    program.rules.addNormal(named, {lit});
    lit = pos(named);
  }
  return program;
}

void writeNamedProgram(Program& program, std::string_view format, Output& out, Report& report) {
  Observed& observed = program.observed;
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (!program.edges.arcs.empty() && parseEdgeName(observed.term(term))) observed.shown[term] = kFalse;
  }
  findTarget(format).writeProgram(program, kAsptoolsStyle, out, report);
}

void writeCompletion(Program program, std::string_view format, Acyclicity acyclicity, bool readable, Output& out,
                     Report& report) {
  dropHeuristics(program, report);
  const Numbering number(program, true);
  // Each unused number becomes a false variable.
  const uint64_t limit = (uint64_t{1} << 20U) + 16 * uint64_t{program.atomCount()};
  if (number.highest() > limit) {
    fail(Failure::Input, "{}: atom number {} is too sparse to keep (the limit here is {}); lp2x translate renumbers",
         program.source, number.highest(), limit);
  }
  std::vector<uint32_t> numbers;
  for (const Atom atom : program.atoms()) {
    if (number(atom) == 0) continue;
    program.observed.tracked.push_back(pos(atom));
    numbers.push_back(number(atom));
  }
  std::vector<Lit> named;
  for (const Lit lit : program.observed.shown) named.push_back(litOfNumber(number(lit)));

  const Target& target = findTarget(format);
  Options options;
  options.simplify = false;
  options.acyclicity = acyclicity;
  Lowered lowered = lower(complete(std::move(program), false), target.capabilities, options, report);
  pinTrackedVariables(lowered.formula, numbers);
  lowered.formula.observed.shown = named;
  if (readable) return writeFormulaAsText(lowered.formula, out);
  writeLowered(lowered, {}, target, kAsptoolsStyle, out, report);
}

}  // namespace lp2x::core
