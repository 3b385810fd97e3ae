#include "tools/cli/clasp_options.h"

#include "formats/io/scanner.h"
#include "libtranslate/base/named.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kClaspOptions =
    " acyc-prop backprop berk-huang block-restarts compute configuration contraction counter-restarts del-cfl "
    "del-estimate del-glue del-grow del-init del-max del-on-restart deletion distribute dom-mod eq eq-dfs fast-exit "
    "forget-on-step global-restarts hcc-out heuristic init-moms init-watches integrate keep-facts learn-explicit "
    "lemma-in lemma-out lemma-out-dom lemma-out-lbd lemma-out-max lemma-out-txt local-restarts lookahead loops mode "
    "nant no-gamma no-lookback no-ufs-check opt-heuristic opt-stop opt-strategy opt-usc-shrink otfs out-atomf "
    "out-hide-aux output output-debug parse-ext parse-maxsat partial-check pre preserve-facts print-portfolio "
    "rand-freq rand-prob reify-sccs reify-steps reset-restarts restart-on-model restarts reverse-arcs "
    "rewrite-minimize sat-p sat-prepro save-progress score-other score-res share show-preds shuffle sign-def "
    "sign-def-disj sign-fix single-shot solve-limit strengthen supp-models tester text trans-ext update-act "
    "update-lbd update-mode vsids-acids vsids-progress ";

constexpr std::array<Named<std::string_view>, 6> kWaysOut{{
    {"heuristic", "; the built-in solver follows #heuristic directives without it"},
    {"dom-mod", "; for subset-minimal answer sets there is --subset-minimal"},
    {"opt-strategy", "; the built-in solver takes turns between its strategies"},
    {"text", "; see lp2x translate --to text"},
    {"pre", "; see lp2x translate --to aspif"},
    {"output", "; see lp2x translate"},
}};

}  // namespace

void refuseClaspOption(const std::string& option) {
  const std::string written = option.substr(0, option.find('='));
  const std::string name = written.substr(std::min(written.find_first_not_of('-'), written.size()));
  const auto isListed = [](const std::string& word) { return contains(kClaspOptions, " " + word + " "); };
  if (!isListed(name) && !(startsWith(name, "no-") && isListed(name.substr(3)))) return;
  std::string_view wayOut = "; with --solver clasp, --solver-arg passes it on";
  for (const auto& [known, advice] : kWaysOut) wayOut = known == name ? advice : wayOut;
  fail(Failure::Usage, "{} is an option of clingo that has no meaning here{}", written, wayOut);
}

}  // namespace lp2x::core
