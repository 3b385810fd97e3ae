// The part of the Python package that is C++: Python's values in, one typed request to the library. The work runs
// without the GIL, and lp2x/_jobs.py gives each call a thread.
#include <array>
#include <atomic>

#include "python/values.h"

namespace lp2x {
namespace {

Settings settingsOf(const Keywords& keywords, std::optional<OptionParser::Topic> task = std::nullopt) {
  std::vector<OptionParser::Topic> topics{OptionParser::Reading};
  if (task)
    topics.insert(topics.end(), {OptionParser::Translating, OptionParser::Tuning, OptionParser::Assuming, *task});
  return parserWith(keywords, topics).settings();
}

/// One call, as its Python side can reach it from another thread.
class Job {
 public:
  void cancel() { isCancelled_ = true; }

  /// Runs `work(callbacks)` without the GIL.
  template <class Work>
  auto run(Work work) {
    Callbacks callbacks = callbacksInto(messages);
    callbacks.isCancelled = [this] { return isCancelled_.load(); };
    const nb::gil_scoped_release released;
    return work(callbacks);
  }

  nb::list messages;

 private:
  std::atomic<bool> isCancelled_ = false;
};

nb::tuple toPython(const Answer& answer) {
  nb::list terms;
  for (const std::string_view term : answer.terms) terms.append(toBytes(term));
  nb::list values;
  for (const auto& [name, value] : answer.values) values.append(nb::make_tuple(toBytes(name), value));
  for (const auto& [name, value] : answer.fractions) values.append(nb::make_tuple(toBytes(name), value));
  return nb::make_tuple(terms, answer.costs, values, answer.realCost);
}

nb::tuple toPython(const Outcome& outcome) {
  std::vector<uint64_t> counts;
  if (const std::optional<SearchStatistics>& search = outcome.statistics.search) {
    counts = {search->choices,          search->conflicts,    search->restarts,
              search->cadicalConflicts, search->loopFormulas, search->cores};
  }
  nb::list stages;
  for (const Stage& stage : outcome.statistics.stages)
    stages.append(nb::make_tuple(stage.name, stage.seconds, stage.sizes));
  return nb::make_tuple(static_cast<int>(outcome.status()), outcome.exhausted, outcome.lowerBounds, counts, stages,
                        limitOf(outcome));
}

std::vector<Input> inputsOf(const Bytes& paths, const std::optional<nb::bytes>& text) {
  std::vector<Input> inputs;
  for (const nb::bytes& path : paths) inputs.push_back({textOf(path)});
  if (text) inputs.push_back({"<text>", textOf(*text)});
  return inputs;
}

/// As JSON and as text.
nb::tuple explainInputs(Job& job, const Keywords& keywords, const Bytes& paths, const std::optional<nb::bytes>& text,
                        const nb::bytes& python) {
  Settings settings = settingsOf(keywords, OptionParser::Explaining);
  settings.input.python = textOf(python);
  const std::vector<Input> inputs = inputsOf(paths, text);
  const Explanation explanation =
      job.run([&](const Callbacks& callbacks) { return explain(inputs, settings, callbacks); });
  const auto printedAs = [&](AnswerFormat format) {
    std::string printed;
    print(explanation, format, [&](std::string_view chunk) { printed += chunk; });
    return toBytes(printed);
  };
  return nb::make_tuple(printedAs(AnswerFormat::Json), printedAs(AnswerFormat::Text));
}

/// Reads the files and the text.
Program load(Job& job, const Keywords& keywords, const Bytes& paths, const std::optional<nb::bytes>& text,
             const nb::bytes& python, bool keepsProvenance) {
  Settings settings = settingsOf(keywords);
  settings.input.keepsProvenance = keepsProvenance;
  settings.input.python = textOf(python);
  const std::vector<Input> inputs = inputsOf(paths, text);
  return job.run([&](Callbacks& callbacks) {
    std::string remarks;
    callbacks.onGrounderLine = [&](std::string_view line) { remarks.append(line).append("\n"); };
    Program program = Program::load(inputs, settings, callbacks);
    if (!remarks.empty()) callbacks.onWarning(remarks.substr(0, remarks.find_last_not_of('\n') + 1));
    return program;
  });
}

nb::bytes translateProgram(Job& job, const Program& program, const Keywords& keywords, const Bytes& inputs) {
  const Settings settings = settingsOf(keywords, OptionParser::Writing);
  checkForTranslating(settings);
  const Texts inputPaths = textsOf(inputs);
  std::string text;
  job.run([&](const Callbacks& callbacks) {
    if (settings.output.path.empty())
      return translate(
          program, settings, [&](std::string_view chunk) { text += chunk; }, callbacks);
    OutputFile file(settings.output.path, inputPaths);
    translate(program, settings, file.sink(), callbacks);
    file.commit();
  });
  return toBytes(text);
}

/// Called by the caller's thread, so that wrong options fail at once.
Settings settingsForSolving(const Keywords& keywords, nb::handle dispatcher, const Bytes& inputs) {
  Settings settings = settingsOf(keywords, OptionParser::Solving);
  settings.layout.inputs = textsOf(inputs);
  settings.cluster = clusterOf(dispatcher);
  checkForSolving(settings);
  return settings;
}

nb::tuple solveProgram(Job& job, const Program& program, const Settings& settings, const nb::callable& onAnswer) {
  return toPython(job.run([&](const Callbacks& callbacks) {
    return Solver(program, settings, callbacks).solve([&](const Answer& answer) {
      const nb::gil_scoped_acquire gil;
      onAnswer(toPython(answer));
      return true;
    });
  }));
}

nb::tuple countProgram(Job& job, const Program& program, const Keywords& keywords, nb::handle dispatcher) {
  constexpr std::array<const char*, 4> kKinds{"unknown", "at least", "approximate", "exact"};
  Settings settings = settingsOf(keywords, OptionParser::Counting);
  settings.cluster = clusterOf(dispatcher);
  const ModelCount count =
      job.run([&](const Callbacks& callbacks) { return Solver(program, settings, callbacks).count(); });
  return nb::make_tuple(kKinds[count.kind], count.digits);
}

std::optional<nb::bytes> checkClaim(Job& job, const Program& program, const Bytes& terms,
                                    const std::optional<std::vector<int64_t>>& costs) {
  const Claim claim{textsOf(terms), costs};
  const std::optional<std::string> flaw =
      job.run([&](const Callbacks& callbacks) { return Solver(program, {}, callbacks).check(claim); });
  return flaw ? std::optional(toBytes(*flaw)) : std::nullopt;
}

nb::tuple verifyProof(Job& job, const Program& program, const Keywords& keywords, const Bytes& inputs) {
  Settings settings = parserWith(keywords, {OptionParser::Verifying, OptionParser::Assuming}).settings();
  settings.layout.inputs = textsOf(inputs);
  const Verification found =
      job.run([&](const Callbacks& callbacks) { return verify(program, {settings.proofPath}, settings, callbacks); });
  return nb::make_tuple(static_cast<int>(found.status), found.costs, toBytes(found.reason));
}

nb::tuple decodeTexts(Job& job, const nb::bytes& translationText, const nb::bytes& outputText, bool zeroGap) {
  const Input translation{"translation", textOf(translationText)};
  const Input output{"solver output", textOf(outputText)};
  Settings settings;
  settings.zeroGap = zeroGap;
  nb::list answers;
  const auto keep = [&](const Answer& answer) {
    const nb::gil_scoped_acquire gil;
    answers.append(toPython(answer));
  };
  const Outcome outcome =
      job.run([&](const Callbacks& callbacks) { return decode(translation, output, keep, settings, callbacks); });
  return nb::make_tuple(answers, toPython(outcome));
}

void raiseError(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const nb::object raised = nb::module_::import_("lp2x._errors")
                                  .attr("error_for")(static_cast<int>(error.failure()), toBytes(error.what()));
    PyErr_SetObject(raised.type().ptr(), raised.ptr());
  }
}

/// The methods are for a program that follows a clingo Control step by step.
void defineProgram(nb::module_& module) {
  nb::class_<Program>(module, "Program")
      .def("__init__",
           [](Program* place, const Keywords& keywords) {
             (new (place) Program(settingsOf(keywords).input))->followClingo();
           })
      .def("copy", [](const Program& program) { return program; })
      .def("add_aspif",
           [](Program& program, const nb::bytes& aspif, uint64_t minimize, uint64_t project, uint64_t assume) {
             program.addAspif({aspif.c_str(), aspif.size()}, {minimize, project, assume});
           })
      .def("end_step", &Program::endStep)
      .def("remove_minimize", &Program::removeMinimize)
      .def("remove_project", &Program::removeProject)
      .def("priorities", &Program::priorities)
      .def("has_theory_variables", &Program::hasTheoryVariables)
      .def("undefined_among", [](Program& program, std::vector<Atom> atoms) {
        atoms.erase(std::remove_if(atoms.begin(), atoms.end(), [&](Atom atom) { return program.isDefined(atom); }),
                    atoms.end());
        return atoms;
      });
}

void define(nb::module_& module) {
  nb::register_exception_translator(raiseError);
  module.attr("version") = std::string(version());
  defineProgram(module);
  const nb::class_<Settings> settings(module, "Settings");
  nb::class_<Job>(module, "Job").def(nb::init<>()).def("cancel", &Job::cancel).def_ro("messages", &Job::messages);
  module.def("load", load, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("explain", explainInputs, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
  defineControl(module);
  defineCubeWorker(module);
  module.def("settings_for_solving", settingsForSolving, nb::arg(), nb::arg().none(), nb::arg(),
             nb::keep_alive<0, 2>());
  module.def("count", countProgram, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  module.def("solve", solveProgram).def("translate", translateProgram).def("decode", decodeTexts);
  module.def("verify", verifyProof);
  module.def("relative_gap", relativeGap);
  module.def("look_up_also_in", [](const nb::bytes& folder) { lookUpAlsoIn(textOf(folder)); });
  module.def("check", checkClaim, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace
}  // namespace lp2x

NB_MODULE(_native, module) {  // NOLINT
  // An application may well hold a Control until the interpreter ends.
  nanobind::set_leak_warnings(false);
  lp2x::define(module);
}
