#include "ui/help/help_text.h"

#include "core/base/text.h"
#include "core/formula/algebra.h"
#include "core/formula/markup.h"
#include "core/formula/symbols.h"
#include "core/formula/writer.h"
#include "core/io/lesson_file.h"
#include "core/lesson/glossary.h"
#include "core/method/method.h"
#include "core/views/plots.h"
#include "ui/window/messages.h"

namespace admm::ui {
namespace {

HelpSection methodHelp() {
    HelpSection section{
        "The method",
        {"The variable metric proximal ADMM (VM-PADMM) minimizes $f(x) + g(y)$ subject to $Ax + By = b$, for "
         "convex $f$ and $g$. Iteration $k$ has three steps:"}};
    for (const formula::Expr& update :
         formula::specialized(methods().front().updates, {{formula::symbols::alpha, 1}}))
        section.paragraphs.push_back(toMarkup(update));
    section.paragraphs.emplace_back("Standard ADMM has $H = βI$, $R = S = 0$ and $θ = 1$. The theorems need "
                                    "$θ$ below the golden ratio, and "
                                    "metrics that change by at most a factor of 2 in a step (Assumption "
                                    "3.1). The strip at the foot of the "
                                    "window says whether they apply to your run.");
    section.paragraphs.push_back("The method and its bounds are from " + std::string(paperCitation) +
                                 ". Theorems, lemmas and assumptions have that paper's numbers.");
    return section;
}

/// Adds a row for each method that `belongs`.
HelpSection withMethods(HelpSection section, const std::function<bool(const MethodKind&)>& belongs) {
    for (const MethodKind& method : methods())
        if (belongs(method)) {
            std::string text = method.kind.help;
            for (const formula::Expr& update : method.updates)
                text += "\n" + toMarkup(update);
            section.table.emplace_back(method.kind.title, text);
        }
    return section;
}

HelpSection otherMethodsHelp() {
    return withMethods(
        {"Other methods",
         {"Each takes its step from $H$. The paper's bounds do not cover them, and the strip at the foot "
          "of the window names the theorem that does."}},
        [](const MethodKind& method) { return method.paper == nullptr; });
}

HelpSection columnHelp() {
    HelpSection section{
        "Columns of a trace",
        {"An exported trace has these columns. A cell that does not apply to the run is empty."}};
    constexpr std::array natures{"Measured. ", "Guaranteed. ", "Predicted. "};
    for (const ColumnSpec& column : columnSpecs)
        if (!column.name.empty())
            section.table.emplace_back(markup::literal(column.name),
                                       natures.at(std::size_t(column.nature)) + std::string(column.meaning));
    return section;
}

HelpSection symbolHelp() {
    return {
        "Symbols",
        {},
        {{"$x$, $y$, $γ$", "The two blocks of variables and the multiplier. Together they are $z$."},
         {"$H_k$, $β$", "The penalty, a positive definite matrix, and its level."},
         {"$R_k$, $S_k$",
          "The proximal terms of $x$ and $y$. They are positive semidefinite, and may be zero."},
         {"$θ$, $φ$", "The length of the multiplier step, and its limit, the golden ratio $(1 + √5)/2$."},
         {"$‖u‖_Q$, $‖r‖^*$", R"(The seminorm $√(u^{"T"}Qu)$, and the dual of the seminorm of $M_k$.)"},
         {"$M_k$", R"(The metric of $z$, with the blocks $R_k$, $B^{"T"}H_kB + S_k$ and $(θH_k)^{−1}$.)"},
         {"$z̃_k$", "The point $(x_k, y_k, γ̃_k)$, with $γ̃_k = γ_{k−1} − H_k(Ax_k + By_{k−1} − b)$."},
         {"$r_k$, $r^a_k$",
          "The residual $M_k(z_{k−1} − z_k)$ of the optimality conditions at $z̃_k$, and its mean so far."},
         {"$ε^a_k$", "How far the mean residual is from being a residual at the mean point. It is the sum of "
                     "$ε_x$ for $f$ and $ε_y$ for $g$."},
         {"$c_k$", "How much the metrics change from $k$ to $k + 1$: by at most the factor $1 + c_k$."},
         {"$C_S$, $C_P$", "The sum of the $c_k$ so far, and the product of the $1 + c_k$."},
         {"$z^*$, $d_0$", "A solution, and its distance from the start in $M_0$."},
         {"$p^*$", "The least value of $f(x) + g(y)$ under the constraint."},
         {"$σ$", "The relative error that a step may make. It must be below 1."},
         {"$s$",
          "The largest factor by which $H$ has fallen in one step. It raises $σ$; the paper takes $s = 1$."},
         {"$η_k$, $τ$",
          "The allowance for error that one step hands to the next. It starts at $η_0 = τd_0^2$."},
         {"$E$", "$(1 + C_P)(√C_P + C_SC_P) + C_SC_P^{1.5}$"},
         {"$Ê$", "$2C_P(1 + C_S)(σC_P/(1 − σ) + 2(1 + C_P))$"},
         {"$ρ$, $ε$", "The tolerances for the residuals and for $ε^a_k$."}}};
}

HelpSection boydHelp() {
    HelpSection section{
        "Signs, and Boyd's notation",
        {"Here the multiplier is unscaled and is subtracted, so the Lagrangian is",
         "$f(x) + g(y) − ⟨γ, Ax + By − b⟩$",
         "Boyd, Parikh, Chu, Peleato and Eckstein add theirs. With $H = βI$, their symbols on the left "
         "are ours on the right:"},
        {{"$x$, $z$, $c$", "$x$, $y$, $b$"},
         {"penalty $ρ$", "$β$"},
         {"multiplier $y$", "$−γ$"},
         {"scaled multiplier $u$", "$−γ/β$"},
         {"residuals $r$ and $s$",
          R"($Ax_k + By_k − b$ and $βA^{"T"}B(y_k − y_{k−1})$, the classical residuals)"},
         {"over-relaxation $α$",
          "None. It is not $θ$, which lengthens the multiplier step and nothing else."}}};
    // It compares the notations, so it is the same in each.
    const auto keep = [](std::string& text) {
        const bool isFormula = text.starts_with('$') && text.find('$', 1) == text.size() - 1;
        text =
            isFormula ? "$\\notation{" + text.substr(1, text.size() - 2) + "}$" : "\\notation{" + text + "}";
    };
    std::ranges::for_each(section.paragraphs, keep);
    for (auto& [theirs, ours] : section.table) {
        keep(theirs);
        keep(ours);
    }
    return section;
}

HelpSection hpeHelp() {
    return withMethods(
        {"VM-HPE",
         {"The hybrid proximal extragradient framework finds $z$ with $0 ∈ T(z)$ for a maximal monotone "
          "$T$. A step may be anything that gives $r_k ∈ T(z̃_k)$ and",
          "$‖z_k − z̃_k‖^2_{M_k} + η_k ≤ σ‖z_{k−1} − z̃_k‖^2_{M_k} + η_{k−1}$",
          "Theorems 2.2 and 2.3 then bound the residuals. VM-PADMM is one such method, which gives "
          "Theorems 3.2 and 3.3. The monotone inclusions among the problems have $T(z) = Fz + q + "
          "N_C(z)$, where $N_C$ is the normal cone of a convex set $C$ and $P_C$ projects onto $C$. They "
          "have a metric $M$ of level $m$ and these steps:"}},
        [](const MethodKind& method) { return method.paper == &PaperTheory::ofHpe(); });
}

HelpSection glossaryHelp() {
    HelpSection section{"Glossary",
                        {"In a lesson, these terms have a dotted line. Point at one, or click it."}};
    const std::vector<io::ShippedLesson>& course = io::shippedLessons();
    section.table.reserve(glossary().size());
    for (const Term& term : glossary()) {
        const auto lesson = std::ranges::find(course, term.lesson, &io::ShippedLesson::name);
        section.table.emplace_back(term.name, term.meaning + " (Lesson " +
                                                  std::to_string(lesson - course.begin() + 1) + ")");
    }
    return section;
}

} // namespace

std::vector<HelpSection> helpSections() {
    HelpSection plots{"Plots",
                      {"A panel's title chooses its plot. A dashed gray line is a bound, drawn only while "
                       "its theorem applies."}};
    plots.table.reserve(plotKinds().size());
    for (const PlotKind& kind : plotKinds())
        plots.table.emplace_back(kind.title, kind.help);
    return {methodHelp(), glossaryHelp(),     symbolHelp(), boydHelp(),
            hpeHelp(),    otherMethodsHelp(), plots,        columnHelp()};
}

} // namespace admm::ui
