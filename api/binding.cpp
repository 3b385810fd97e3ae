#include "lp2x/binding.h"

#include <array>
#include <fmt/format.h>
#include <map>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/span.h"
#include "lp2x/printer.h"

namespace lp2x {
namespace {

template <class Items>
void appendRaw(const Items& items, std::string& bytes) {
  bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(typename Items::value_type));
}

/// One request of a foreign propagator, with the objects that it may use.
struct Request {
  template <class Object>
  static Object& present(Object* object) {
    if (object == nullptr)
      core::fail(Failure::Usage, "a propagator has used an object outside the call that it is for");
    return *object;
  }

  PropagateInit& init() const { return present(context.init); }
  PropagateControl& control() const { return present(context.control); }
  const Assignment& assignment() const {
    return context.init != nullptr ? context.init->assignment() : present(context.assignment);
  }

  int32_t operator[](size_t position) const { return arguments.at(position); }
  std::vector<int32_t> from(size_t first) const {
    return {arguments.begin() + static_cast<ptrdiff_t>(first), arguments.end()};
  }

  bool addWeightConstraint() const {
    std::vector<WeightedLiteral> sum;
    for (size_t at = 4; at < arguments.size(); at += 2) sum.push_back({arguments[at], arguments.at(at + 1)});
    return init().addWeightConstraint(arguments[0], sum, arguments[1],
                                      static_cast<Implication>(std::clamp(arguments[2], -1, 1)), arguments[3] != 0);
  }

  /// Calls `use` with the PropagateInit or the PropagateControl, for what both of them can do.
  template <class Use>
  auto onEither(Use use) const {
    return context.init != nullptr ? use(init()) : use(control());
  }

  const ForeignPropagators::Context& context;
  const std::vector<int32_t>& arguments;
};

using Handler = int64_t (*)(const Request&);

/// A value is 1 for true, -1 for false and 0 for open. An open literal has the level -1.
const std::map<std::string_view, Handler> kRequests{
    {"value",
     [](const Request& r) -> int64_t {
       const std::optional<bool> value = r.assignment().value(r[0]);
       return !value ? 0 : *value ? 1 : -1;
     }},
    {"level",
     [](const Request& r) -> int64_t {
       const std::optional<uint32_t> level = r.assignment().level(r[0]);
       return level ? int64_t{*level} : -1;
     }},
    {"size", [](const Request& r) -> int64_t { return r.assignment().size(); }},
    {"decision_level", [](const Request& r) -> int64_t { return r.assignment().decisionLevel(); }},
    {"root_level", [](const Request& r) -> int64_t { return r.assignment().rootLevel(); }},
    {"has_conflict", [](const Request& r) -> int64_t { return r.assignment().hasConflict() ? 1 : 0; }},
    {"trail_size", [](const Request& r) { return static_cast<int64_t>(r.assignment().trail().size()); }},
    {"trail_at", [](const Request& r) -> int64_t { return r.assignment().trail().at(r[0]); }},
    {"trail_begin", [](const Request& r) -> int64_t { return r.assignment().trailBegin(r[0]); }},
    {"add_literal", [](const Request& r) -> int64_t { return r.onEither([](auto& to) { return to.addLiteral(); }); }},
    {"propagate",
     [](const Request& r) -> int64_t { return r.onEither([](auto& to) { return to.propagate(); }) ? 1 : 0; }},
    {"watch",
     [](const Request& r) -> int64_t {
       r.onEither([&](auto& to) { r[1] != 0 ? to.addWatch(r[0]) : to.removeWatch(r[0]); });
       return 0;
     }},
    {"has_watch", [](const Request& r) -> int64_t { return r.control().hasWatch(r[0]) ? 1 : 0; }},
    {"learn",
     [](const Request& r) -> int64_t { return r.control().addClause(r.from(2), r[0] != 0, r[1] != 0) ? 1 : 0; }},
    {"solver_literal", [](const Request& r) -> int64_t { return r.init().solverLiteral(r[0]); }},
    {"add_clause", [](const Request& r) -> int64_t { return r.init().addClause(r.arguments) ? 1 : 0; }},
    {"add_weight_constraint", [](const Request& r) -> int64_t { return r.addWeightConstraint() ? 1 : 0; }},
    {"add_minimize",
     [](const Request& r) -> int64_t {
       r.init().addMinimize(r[0], r[1], r[2]);
       return 0;
     }},
    {"check_mode",
     [](const Request& r) {
       if (!r.arguments.empty()) r.init().checkMode() = static_cast<CheckMode>(r[0]);
       return static_cast<int64_t>(r.init().checkMode());
     }},
    {"undo_mode", [](const Request& r) {
       if (!r.arguments.empty()) r.init().undoMode() = static_cast<UndoMode>(r[0]);
       return static_cast<int64_t>(r.init().undoMode());
     }}};

}  // namespace

std::string packedAnswer(const Answer& answer) {
  const auto last = std::max_element(answer.atoms.begin(), answer.atoms.end());
  const int32_t truthCount = last == answer.atoms.end() ? 1 : *last + 1;
  const int32_t open = answer.consequences ? static_cast<int32_t>(answer.consequences->open) : -1;
  std::string bytes;
  appendRaw(std::array{answer.isProvenBest ? 1 : 0, open, static_cast<int32_t>(answer.costs.size()), truthCount, 0},
            bytes);
  appendRaw(answer.costs, bytes);
  const size_t first = bytes.size();
  bytes.resize(first + truthCount);
  bytes[first] = 1;
  for (const int32_t atom : answer.atoms) bytes[first + atom] = 1;
  if (answer.consequences) bytes += fmt::format("{}", fmt::join(answer.terms, "\n"));
  bytes += '\0';
  if (!answer.values.empty() || !answer.fractions.empty() || answer.realCost)
    bytes += fmt::format("{}", fmt::join(termsOfValues(answer), "\n"));
  bytes += '\0';
  for (const auto& [name, value] : answer.hiddenValues) bytes += fmt::format("__csp({},{})\n", name, value);
  return bytes;
}

class ForeignPropagators::Proxy : public Propagator {
 public:
  Proxy(ForeignPropagators& all, std::vector<std::string> functions)
      : all_(all), number_(all.count_++), functions_(std::move(functions)) {}

  void init(PropagateInit& init) override { call("init", {&init}, {}); }
  void propagate(PropagateControl& control, const std::vector<SolverLiteral>& changes) override {
    call("propagate", {nullptr, &control, &control.assignment()}, changes);
  }
  void undo(const Assignment& assignment, const std::vector<SolverLiteral>& changes) override {
    call("undo", {nullptr, nullptr, &assignment}, changes);
  }
  void check(PropagateControl& control) override { call("check", {nullptr, &control, &control.assignment()}, {}); }
  SolverLiteral decide(const Assignment& assignment, SolverLiteral fallback) override {
    return call("decide", {nullptr, nullptr, &assignment}, {fallback});
  }

 private:
  int32_t call(std::string_view function, Context context, const std::vector<int32_t>& arguments) {
    if (std::find(functions_.begin(), functions_.end(), function) == functions_.end()) return 0;
    const std::unique_ptr<Context, void (*)(Context*)> reset(&all_.context_, [](Context* used) { *used = {}; });
    all_.context_ = context;
    return all_.listener_(number_, function, arguments);
  }

  ForeignPropagators& all_;
  const uint32_t number_;
  const std::vector<std::string> functions_;
};

std::shared_ptr<Propagator> ForeignPropagators::add(std::vector<std::string> functions) {
  return std::make_shared<Proxy>(*this, std::move(functions));
}

int32_t ForeignPropagators::ask(std::string_view request, const std::vector<int32_t>& arguments) const {
  return static_cast<int32_t>(kRequests.at(request)({context_, arguments}));
}

}  // namespace lp2x
