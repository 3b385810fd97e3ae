#include "formats/names/map.h"

#include <cstdlib>

namespace lp2x::core {
namespace {

constexpr uint32_t kNewestVersion = 2;
/// These two keep the lines under the 255 characters that LP readers allow.
constexpr size_t kBytesPerLine = 64;
constexpr size_t kEntriesPerLine = 6;
constexpr std::string_view kHexDigits = "0123456789ABCDEF";

/// Version 2 brought equations, carries and smt-pb. The other formats stay at 1, which older releases read too.
uint32_t versionOf(std::string_view format) { return format == "lp" || format == "mps" || format == "smt-pb" ? 2 : 1; }

/// Anything but printable ASCII could upset a solver's reader even in a comment.
void writeEscaped(std::string_view text, Output& out) {
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte > ' ' && byte <= '~' && c != '%') {
      out << c;
    } else {
      out << '%' << kHexDigits[byte >> 4U] << kHexDigits[byte & 0xFU];
    }
  }
  out << '\n';
}

template <class Item, class Writer>
void writeEntries(Span<Item> items, std::string_view comment, std::string_view keyword, Output& out, Writer write) {
  size_t first = 0;
  do {
    out << comment << " lp2x " << keyword;
    for (const Item& item : items.slice(first, std::min(first + kEntriesPerLine, items.size()))) write(item);
    out << '\n';
    first += kEntriesPerLine;
  } while (first < items.size());
}

}  // namespace

void writeMapVersion(std::string_view comment, std::string_view format, Output& out) {
  out << comment << " lp2x version " << versionOf(format) << ' ' << format << '\n';
}

void writeMap(const Formula& formula, std::string_view comment, std::string_view format, Output& out) {
  const Observed& observed = formula.observed;
  writeMapVersion(comment, format, out);
  out << comment << " lp2x variables " << formula.variableCount() << '\n';
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (observed.shown[term] == kFalse) continue;
    const std::string_view text = observed.term(term);
    out << comment << " lp2x show " << signedNumber(observed.shown[term]) << ' ';
    writeEscaped(text.substr(0, kBytesPerLine), out);
    for (size_t first = kBytesPerLine; first < text.size(); first += kBytesPerLine) {
      out << comment << " lp2x more ";
      writeEscaped(text.substr(first, kBytesPerLine), out);
    }
  }
  for (const Objective& objective : observed.objectives) {
    out << comment << " lp2x cost " << objective.priority << ' ' << objective.constant << '\n';
    writeEntries<WeightedLit>(objective.terms, comment, "weights", out,
                              [&](WeightedLit term) { out << ' ' << signedNumber(term.lit) << ' ' << term.weight; });
  }
  if (observed.projection) {
    writeEntries<Lit>(*observed.projection, comment, "project", out, [&](Lit lit) { out << ' ' << signedNumber(lit); });
  }
}

void writeMapEnd(std::string_view comment, Output& out) { out << comment << " lp2x end\n"; }

void MapReader::readLine(Scanner& in) {
  const std::string_view keyword = in.word();
  if (keyword == "version") {
    const uint32_t version = in.count("a version");
    if (version < 1 || version > kNewestVersion)
      in.error("this translation has format version {}, which needs a newer lp2x", version);
    format_ = in.word();
  } else if (keyword == "variables" && variableCount_ == 0) {
    variableCount_ = static_cast<uint32_t>(in.integer("the number of variables", 0, kMaxInt - 1));
  } else if (keyword == "show") {
    if (!observed_.shown.empty()) observed_.terms.close();
    observed_.shown.push_back(readLit(in));
    appendText(in);
  } else if (keyword == "more" && !observed_.shown.empty()) {
    appendText(in);
  } else if (keyword == "cost") {
    const auto priority = static_cast<int32_t>(in.integer("a priority", kMinInt, kMaxInt));
    observed_.objectives.push_back({priority, in.integer("a cost", -kMaxLong, kMaxLong), {}});
    magnitude_ = std::abs(observed_.objectives.back().constant);
  } else if (keyword == "weights" && !observed_.objectives.empty()) {
    readWeights(in);
  } else if (keyword == "project") {
    if (!observed_.projection) observed_.projection.emplace();
    while (!in.atLineEnd()) observed_.projection->push_back(readLit(in));
  } else if (keyword == "end") {
    sawEnd_ = true;
  } else {
    in.error("unexpected 'lp2x {}'", excerpt(keyword));
  }
  in.expectLineEnd();
}

Lit MapReader::readLit(Scanner& in) const {
  return litOfNumber(in.integer("a literal", -int64_t{variableCount_}, variableCount_));
}

void MapReader::readWeights(Scanner& in) {
  while (!in.atLineEnd()) {
    const Lit lit = readLit(in);
    const Weight weight = in.integer("a weight", 0, kMaxLong - magnitude_);
    magnitude_ += weight;
    observed_.objectives.back().terms.push_back({lit, weight});
  }
}

void MapReader::appendText(Scanner& in) {
  const std::string_view text = in.word();
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '%') {
      observed_.terms.push(text[at]);
      continue;
    }
    const size_t high = at + 2 < text.size() ? kHexDigits.find(text[++at]) : std::string_view::npos;
    const size_t low = high != std::string_view::npos ? kHexDigits.find(text[++at]) : high;
    if (low == std::string_view::npos) in.error("a broken escape in '{}'", excerpt(text));
    observed_.terms.push(static_cast<char>(high << 4U | low));
  }
}

Observed MapReader::finish() && {
  if (!observed_.shown.empty()) observed_.terms.close();
  return std::move(observed_);
}

}  // namespace lp2x::core
