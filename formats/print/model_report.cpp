#include "formats/print/model_report.h"

#include <cmath>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "formats/io/scanner.h"
#include "formats/readable/row_sources.h"
#include "formats/readable/variable_meanings.h"
#include "libtranslate/milp/dual_simplex.h"

namespace lp2x::core {
namespace {

using Json = nlohmann::ordered_json;

constexpr size_t kMostStatements = 12;
/// The simplex gets a few seconds' worth of steps.
constexpr int64_t kEffortForBound = 4'000'000'000;

struct Share {
  uint64_t rules = 0;
  uint64_t literals = 0;
  uint64_t rows = 0;
  uint64_t columns = 0;
};

std::string placeOf(const SourceStatement& statement) { return statement.file + ':' + statement.lines; }

class ModelReport {
 public:
  explicit ModelReport(const ModelSubject& subject) : subject_(subject) {
    if (const Provenance* provenance = subject.provenance) {
      for (const uint32_t position : upTo(provenance->rules.size())) {
        const uint32_t statement = provenance->statementOf[position];
        Share& share = shares_[statement == kNone ? nullptr : &provenance->statements[statement]];
        ++share.rules;
        share.literals += provenance->rules[position].head.size() + provenance->rules[position].body.lits.size();
      }
      json_["ground rules"] = provenance->rules.size();
    }
    if (subject.isMilp) {
      addMatrix(*subject.lowered);
    } else if (subject.lowered != nullptr) {
      const Formula& formula = subject.lowered->formula;
      json_["variables"] = formula.variableCount() + formula.ranges.size() + formula.observed.reals.variables.size();
      json_["constraints"] = formula.clauses.size() + formula.linears.size() + formula.inequalities.size() +
                             formula.observed.reals.inequalities.size() + formula.acyclic.arcs.size();
    }
    addStatements();
  }

  const Json& json() const { return json_; }

 private:
  void addMatrix(const Lowered& lowered) {
    const Formula& formula = lowered.formula;
    const Matrix matrix(formula, lowered.levels, lowered.usesIndicators, lowered.relaxesNetworks);
    const RowSources sources(formula, subject_.provenance);
    std::map<std::string_view, uint64_t> rows;
    std::pair<double, RowSource> bigM{0, {}};
    const auto noteBigM = [&](double weight, RowSource source) {
      bigM = weight > bigM.first ? std::pair(weight, source) : bigM;
    };
    const auto noteRow = [&](RowSource source) {
      ++rows[source.kind];
      ++shares_[source.statement].rows;
      return source;
    };
    matrix.forEachRow([&](const Row& row) {
      const RowSource source = noteRow(sources.of(row, matrix));
      const auto isWide = [&](Cell cell) { return cell.column >= formula.atomCount; };
      if (source.kind == "maximum" || source.kind == "carry" ||
          std::none_of(row.cells.begin(), row.cells.end(), isWide))
        return;
      for (const Cell cell : row.cells)
        noteBigM(isWide(cell) ? 0 : std::abs(static_cast<double>(cell.coefficient)), source);
    });
    for (const RealRow& row : rowsOf(formula.observed.reals)) {
      const RowSource source = noteRow(sources.of(contentOf(row)));
      for (const RealCell& cell : row.cells)
        noteBigM(cell.column.kind == ColumnName::Variable ? std::abs(cell.coefficient) : 0, source);
    }
    for (const Linear& linear : formula.linears) {
      if (linear.condition != kTrue)
        noteBigM(static_cast<double>(formula.asAtLeast(linear).needed), sources.of({formula.litsOf(linear)}));
    }
    addKinds("rows", rows);
    addColumns(formula, matrix, sources);
    json_["recognized"] = Json::object();
    for (const auto& [name, count] : subject_.recognized.counts) json_["recognized"][name] = count;
    json_["largest big M"] = bigM.first > 0 ? Json(bigM.first) : Json();
    if (bigM.first > 0)
      json_["largest big M in"] =
          bigM.second.statement != nullptr ? placeOf(*bigM.second.statement) : std::string(bigM.second.kind);
    if (lowered.goal && !formula.observed.hasReals()) addBound(lowered, matrix);
  }

  void addColumns(const Formula& formula, const Matrix& matrix, const RowSources& sources) {
    const VariableMeanings meanings(formula, subject_.provenance);
    const std::vector<uint32_t> absent = matrix.variableColumns(Matrix::Domain::Absent);
    std::map<std::string_view, uint64_t> columns;
    for (const uint32_t column : IdRange<uint32_t>(1, matrix.columnCount())) {
      if (std::binary_search(absent.begin(), absent.end(), column)) continue;
      ++columns[meanings.kindOf(matrix.name(column))];
      ++shares_[column < formula.atomCount ? sources.statementOf(Atom{column}) : nullptr].columns;
    }
    if (const uint32_t reals = formula.observed.reals.variables.size(); reals > 0)
      shares_[nullptr].columns += columns["real"] = reals;
    addKinds("columns", columns);
  }

  void addKinds(const std::string& name, const std::map<std::string_view, uint64_t>& counts) {
    uint64_t total = 0;
    for (const auto& [kind, count] : counts) total += count;
    json_[name] = total;
    for (const auto& [kind, count] : counts) json_[name + " by kind"][std::string(kind)] = count;
  }

  void addBound(const Lowered& lowered, const Matrix& matrix) {
    std::vector<Range> ranges;
    for (const uint32_t column : upTo(matrix.columnCount())) ranges.push_back(matrix.range(column));
    const std::vector<Cell> objective = matrix.objective(lowered.goal);
    DualSimplex simplex(ranges, objective);
    matrix.forEachRow([&](const Row& row) { row.indicator == kTrue ? void(simplex.addRow(row)) : void(); });
    int64_t effort = kEffortForBound;
    const DualSimplex::Status status = simplex.solve(effort);
    constexpr double kDigits = 1000;
    double value = 0;
    for (const Cell cell : objective) value += static_cast<double>(cell.coefficient) * simplex.value(cell.column);
    const double bound =
        std::round((status == DualSimplex::Status::Optimal ? value : simplex.provenBound()) * kDigits) / kDigits + 0.0;
    json_[status == DualSimplex::Status::Optimal || status == DualSimplex::Status::Beyond
              ? "bound of the relaxation"
              : "bound of the relaxation at least"] =
        status == DualSimplex::Status::Beyond ? Json("infeasible") : Json(bound);
  }

  void addStatements() {
    std::vector<std::pair<const SourceStatement*, Share>> shares(shares_.begin(), shares_.end());
    std::stable_sort(shares.begin(), shares.end(),
                     [](const auto& a, const auto& b) { return a.second.literals > b.second.literals; });
    Json& list = json_["statements"] = Json::array();
    for (const auto& [statement, share] : shares) {
      Json entry{{"place", statement != nullptr ? placeOf(*statement) : ""},
                 {"text", statement != nullptr ? statement->text : "facts, and all that no rule of a source explains"},
                 {"rules", share.rules},
                 {"literals", share.literals}};
      if (subject_.isMilp) entry.update({{"rows", share.rows}, {"columns", share.columns}});
      list.push_back(std::move(entry));
    }
  }

  const ModelSubject& subject_;
  std::map<const SourceStatement*, Share> shares_;
  Json json_;
};

std::string plainText(const Json& value) {
  if (value.is_null()) return "none";
  return value.is_string()         ? value.get<std::string>()
         : value.is_number_float() ? fmt::format("{}", value.get<double>())
                                   : value.dump();
}

void writeStatements(const Json& statements, Output& out) {
  if (statements.empty()) return;
  out << '\n';
  for (const auto& [name, value] : statements[0].items()) out << (value.is_number() ? fmt::format("{:>9}", name) : "");
  out << "  statement\n";
  for (const uint32_t i : upTo(std::min(statements.size(), kMostStatements))) {
    for (const Json& value : statements[i]) out << (value.is_number() ? fmt::format("{:>9}", value.dump()) : "");
    const std::string place = plainText(statements[i]["place"]);
    out << "  " << excerpt(place, 200) << (place.empty() ? "" : "  ") << excerpt(plainText(statements[i]["text"]))
        << '\n';
  }
  if (statements.size() > kMostStatements)
    out << "and " << statements.size() - kMostStatements << " more; --json lists all\n";
}

}  // namespace

void Recognized::finished(std::string_view stage, std::initializer_list<Size> sizes) {
  if (stage != "structure" && stage != "lifting" && stage != "separation") return;
  for (const auto& [name, count] : sizes) {
    if (count > 0 && name != "rounds") counts.emplace_back(name, count);
  }
}

void writeModelReport(const ModelSubject& subject, bool asJson, Output& out) {
  const ModelReport report(subject);
  Json keyed;
  for (const auto& [name, value] : report.json().items()) {
    std::string key = name;
    std::replace(key.begin(), key.end(), ' ', '_');
    keyed[key] = value;
    if (asJson) continue;
    if (value.is_array()) writeStatements(value, out);
    if (value.is_primitive() || (value.is_object() && !contains(name, "by kind")))
      out << trimmed(fmt::format("{:<33}{}", name,
                                 !value.is_object() ? plainText(value)
                                 : value.empty()    ? "nothing"
                                                    : ""))
          << '\n';
    if (!value.is_object()) continue;
    for (const auto& part : value.items()) out << fmt::format("  {:<31}{}\n", part.key(), part.value().dump());
  }
  if (asJson) out << keyed.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

}  // namespace lp2x::core
