// The part of the Python package that is C++. Its functions take options as the words of a command line, so that they
// mean what they mean there. All run without the GIL, and lp2x/_jobs.py gives each a thread.
#include <atomic>
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "formats/decode/decode.h"
#include "formats/write/answers.h"
#include "libtranslate/base/stoppable_report.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "tools/cli/count_options.h"
#include "tools/cli/solve_options.h"
#include "tools/cli/translate_options.h"
#include "tools/solvers/lineup.h"
#include "tools/system/process.h"

namespace nb = nanobind;

namespace lp2x::core {
namespace {

// Texts cross as bytes, since paths and terms need not be UTF-8.
using Bytes = std::vector<nb::bytes>;

std::string textOf(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }
nb::bytes toBytes(std::string_view text) { return nb::bytes(text.data(), text.size()); }

Words textsOf(const Bytes& list) {
  Words texts;
  for (const nb::bytes& bytes : list) texts.push_back(textOf(bytes));
  return texts;
}

Bytes listOf(const Words& texts) {
  Bytes list;
  for (const std::string& text : texts) list.push_back(toBytes(text));
  return list;
}

struct Loaded {
  Problem problem;
};

/// One call, as its Python side can reach it from another thread.
class Job {
 public:
  void cancel() { isCancelled_ = true; }

  Stop stopAfter(double seconds) const {
    return {[this, seconds, clock = Stopwatch()] {
      return isCancelled_ ? Urgency::Now : seconds > 0 && clock.seconds() >= seconds ? Urgency::Soon : Urgency::None;
    }};
  }

  /// Runs `work(report)` without the GIL. False if it was stopped in a translation or a check.
  template <class Work>
  bool run(const Stop& stop, Work work) {
    const auto keepAs = [this](bool isWarning) {
      return [this, isWarning](const std::string& text) {
        const nb::gil_scoped_acquire gil;
        messages.append(nb::make_tuple(isWarning, toBytes(text)));
      };
    };
    const nb::gil_scoped_release released;
    StoppableReport report(stop, keepAs(true), keepAs(false));
    try {
      work(report);
      return true;
    } catch (const StoppableReport::Stopped&) {
      return false;
    } catch (const CheckStopped&) {
      return false;
    }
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
  return nb::make_tuple(terms, answer.costs, values);
}

nb::tuple toPython(const Outcome& outcome) {
  return nb::make_tuple(std::string(resultOf(outcome)), outcome.exhausted, outcome.lowerBounds);
}

/// Reads the files among the words, or else the text. `ground` is as GroundingOptions::inProcess.
Loaded load(Job& job, const Bytes& words, const std::optional<nb::bytes>& text, const nb::bytes& python,
            const nb::callable& ground) {
  Arguments arguments("", "");
  arguments.addGroundingOptions();
  arguments.parse(textsOf(words));
  const std::vector<Input> inputs = text ? std::vector<Input>{{"<text>", textOf(*text)}} : inputsAt(arguments.files());
  std::string remarks;
  GroundingOptions& grounding = arguments.grounding();
  grounding.python = textOf(python);
  grounding.stop = job.stopAfter(0);
  grounding.onRemark = [&](std::string_view line) { remarks.append(line).append("\n"); };
  grounding.inProcess = [&](const Words& options, const Words& files) -> std::optional<GroundText> {
    const nb::gil_scoped_acquire gil;
    const nb::object result = ground(listOf(options), listOf(files));
    if (result.is_none()) return std::nullopt;
    return GroundText{textOf(nb::cast<nb::bytes>(result[0])), textOf(nb::cast<nb::bytes>(result[1]))};
  };
  Loaded loaded;
  job.run(job.stopAfter(0), [&](Report& report) {
    loaded.problem = arguments.amended(loadProblem(inputs, grounding, report));
    if (!remarks.empty()) report.warn(remarks.substr(0, remarks.find_last_not_of('\n') + 1));
  });
  return loaded;
}

nb::bytes translateLoaded(Job& job, const Loaded& loaded, const Bytes& words, const Bytes& inputs) {
  Arguments arguments("", "");
  TranslateOptions options(arguments);
  arguments.addTranslationOptions();
  arguments.parse(textsOf(words), 0);
  const Target& target = options.settle(arguments);
  const Words inputPaths = textsOf(inputs);
  std::string text;
  job.run(job.stopAfter(0), [&](Report& report) {
    Output intoText([&](std::string_view chunk) { text += chunk; });
    std::optional<Destination> file;
    if (!options.path.empty()) file.emplace(options.path, inputPaths);
    translate(loaded.problem, target, options.translation, options.style, file ? file->out() : intoText, report);
    if (file) file->commit();
  });
  return toBytes(text);
}

/// Made by the caller's thread, so that wrong options fail at once.
class Search {
 public:
  explicit Search(const Bytes& words) {
    arguments_.addTranslationOptions();
    arguments_.parse(textsOf(words), 0);
    options_.settle(arguments_);
  }

  nb::tuple run(Job& job, const Loaded& loaded, const nb::callable& onAnswer) const {
    SolverRequest solver = options_.solver;
    solver.clock = {};
    const Stop stop = job.stopAfter(solver.timeLimit);
    Outcome outcome;
    job.run(stop, [&](Report& report) {
      Inquiry inquiry{loaded.problem, options_.translation, options_.search};
      std::vector<Member> members = lineUp(solver, inquiry, report);
      outcome = Solving(std::move(inquiry), std::move(members), report, stop).run([&](const Answer& answer) {
        const nb::gil_scoped_acquire gil;
        onAnswer(toPython(answer));
      });
    });
    return toPython(outcome);
  }

 private:
  Arguments arguments_{"", ""};
  SolveOptions options_{arguments_};
};

nb::tuple count(Job& job, const Loaded& loaded, const Bytes& words) {
  constexpr std::array<const char*, 4> kKinds{"unknown", "at least", "approximate", "exact"};
  Arguments arguments("", "");
  CountOptions options(arguments);
  arguments.addTranslationOptions();
  arguments.parse(textsOf(words), 0);
  const Stop stop = job.stopAfter(options.timeLimit);
  Count result;
  job.run(stop, [&](Report& report) {
    options.settle(arguments);
    result = countAnswerSets(loaded.problem, arguments.options(), options.request, report, stop);
  });
  return nb::make_tuple(kKinds[result.kind], result.digits);
}

std::optional<nb::bytes> check(Job& job, const Loaded& loaded, const Bytes& terms,
                               const std::optional<std::vector<Weight>>& costs) {
  if (!std::holds_alternative<Program>(loaded.problem))
    fail(Failure::Input, "this is a formula, and check needs a program");
  const Claim claim{textsOf(terms), costs};
  const Stop stop = job.stopAfter(0);
  Flaw flaw;
  job.run(stop, [&](Report& /*report*/) { flaw = AnswerJudge(loaded.problem, stop).judge(claim); });
  return flaw ? std::optional(toBytes(*flaw)) : std::nullopt;
}

nb::tuple decodeTexts(Job& job, const nb::bytes& translation, const nb::bytes& output, bool zeroGap) {
  const std::string translationText = textOf(translation);
  const std::string outputText = textOf(output);
  nb::list answers;
  Outcome outcome;
  job.run(job.stopAfter(0), [&](Report& report) {
    Scanner translationIn(bytesOf(translationText), "translation");
    Scanner outputIn(bytesOf(outputText), "solver output");
    outcome = decode(translationIn, outputIn, {zeroGap, isQuicklyProvenOptimal}, report, [&](const Answer& answer) {
      const nb::gil_scoped_acquire gil;
      answers.append(toPython(answer));
    });
  });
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

void define(nb::module_& module) {
  nb::register_exception_translator(raiseError);
  module.attr("version") = LP2X_VERSION;
  const nb::class_<Loaded> loaded(module, "Loaded");
  nb::class_<Job>(module, "Job").def(nb::init<>()).def("cancel", &Job::cancel).def_ro("messages", &Job::messages);
  nb::class_<Search>(module, "Search").def(nb::init<const Bytes&>()).def("run", &Search::run);
  module.def("load", load, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("translate", translateLoaded).def("count", count).def("decode", decodeTexts);
  module.def("look_up_also_in", [](const nb::bytes& folder) { lookUpAlsoIn(textOf(folder)); });
  module.def("check", check, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace
}  // namespace lp2x::core

NB_MODULE(_native, module) { lp2x::core::define(module); }  // NOLINT
