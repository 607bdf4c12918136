#include "core/formula/markup.h"
#include "core/views/iterate_table.h"
#include "core/views/plots.h"
#include "tests/core/typed/models.h"
#include "tests/support/runs.h"

namespace admm::test {

class NotationTest : public QObject {
    Q_OBJECT

    static QString linesOf(const Scenario& scenario, Notation notation, const char* plot = "algorithm") {
        QString text;
        for (const Passage& passage : plotKind(plot).figure(solved(scenario), {}).page)
            text += QString::fromStdString(markup::toPlain(passage.text, notation)) + "\n";
        return text;
    }

private slots:
    /// Boyd et al. (2011), equations 3.2 to 3.7, with b for c.
    void theUpdatesBecomeBoyds() {
        const QString unscaled = linesOf(Scenario::ofKind("custom"), Notation::boyd);
        VERIFY_CONTAINS(unscaled, "xₖ = argmin f(x) + ⟨yₖ₋₁, Ax⟩ + ½ρ‖Ax − zₖ₋₁ − b‖²");
        VERIFY_CONTAINS(unscaled, "yₖ = yₖ₋₁ + ρ(Axₖ − zₖ − b)");
        const QString scaled = linesOf(Scenario::ofKind("custom"), Notation::scaled);
        VERIFY_CONTAINS(scaled, "zₖ = argmin g(z) + ½ρ‖Axₖ − z − b + uₖ₋₁‖²");
        VERIFY_CONTAINS(scaled, "zₖ = soft(Axₖ − b + uₖ₋₁, 1/ρ)");
        VERIFY_CONTAINS(scaled, "uₖ = uₖ₋₁ + Axₖ − zₖ − b");
    }

    void aMethodGetsItsClosedFormsFromItsUpdates() {
        const Scenario custom = Scenario::ofKind("custom");
        const QString symmetric = linesOf(custom.withMethod("symmetric"), Notation::paper);
        VERIFY_CONTAINS(symmetric, "yₖ = soft(Axₖ − b − γ_(k−½)/β, 1/β)");
        const QString pdhg = linesOf(custom.withMethod("pdhg"), Notation::paper);
        VERIFY_CONTAINS(pdhg, "xₖ = (P + τI)⁻¹(Aᵀγₖ₋₁ + τxₖ₋₁ − q), a linear solve");
        VERIFY_CONTAINS(pdhg, "yₖ = soft(A(2xₖ − xₖ₋₁) − b − γₖ₋₁/β, 1/β)");
    }

    void theNumbersFollowTheSignAndTheScale() {
        const Scenario homework =
            scenarioOf(R"("problem": {"kind": "typed", "data": {}}, "stop": {"iterations": 1})")
                .with("H.schedule.value", 4);
        VERIFY_CONTAINS(linesOf(homework, Notation::paper), "into γ₁ = −2");
        VERIFY_CONTAINS(linesOf(homework, Notation::boyd), "into y₁ = 2");
        VERIFY_CONTAINS(linesOf(homework, Notation::scaled), "into u₁ = 0.5");
    }

    void anEquationStaysTrue() {
        for (const auto& [paper, boyd] : {std::pair("$γ = ∇f(x)$", "y = −∇f(x)"),
                                          {"$‖γ_0 − γ^*‖^2/β$", "‖y₀ − y*‖²/ρ"},
                                          {"$γ ≥ 0$", "y ≤ 0"},
                                          {"$x − γ/β$", "x + y/ρ"},
                                          {"\\notation{$y$} and $y$", "y and z"}})
            QCOMPARE(markup::toPlain(paper, Notation::boyd).c_str(), boyd);
    }

    void theNamesOfAModelAreToldFromTheLabs() {
        const Scenario pair = typedScenario("minimize (x-3)^2 + 2*abs(y) subject to x - y = 0");
        const char* remark = "Your model’s y is called z here. The lab’s y is the multiplier, not your y.";
        for (const char* plot : {"algorithm", "splitting"}) {
            VERIFY_CONTAINS(linesOf(pair, Notation::boyd, plot), remark);
            QVERIFY(!linesOf(pair, Notation::paper, plot).contains("Your model’s"));
        }
        const RunState run = solved(pair);
        const IterateTable table = iterateTableOf(run.snapshot, 1, Notation::boyd, nullptr);
        QCOMPARE(markup::toPlain(table.remark, Notation::boyd).c_str(), remark);
        const std::string axis = plotKind("solution").figure(run, {}).charts.at(0).y.label;
        QCOMPARE(markup::toLatex(axis).c_str(), "$y$");
        QCOMPARE(markup::toLatex(axis, Notation::boyd).c_str(), "$\\text{y}$ of your model");

        const Scenario other =
            typedScenario("minimize (u - 1)^2 + rho*abs(u - z) + (a_y - z)^2", Value::object({{"rho", 2}}));
        const QString story = linesOf(other, Notation::scaled, "splitting");
        for (const char* part : {"z is the second block, not your z", "u is the multiplier, not your u",
                                 "ρ is the penalty, not your ρ", "a_y"})
            VERIFY_CONTAINS(story, part);
    }

    void theStepThatRunsIsMarked() {
        const RunState run = solved(Scenario::ofKind("plane"));
        for (const Passage& passage : plotKind("algorithm").figure(run, {.substep = Substep::y}).page)
            if (passage.role == Passage::Role::formula)
                QCOMPARE(passage.isMarked, markup::toPlain(passage.text).starts_with("yₖ"));
    }

    void latexIsReadAndWritten() {
        QCOMPARE(markup::toPlain("$\\frac{1}{2}x^\\top Ax \\in \\mathbb{R}$").c_str(), "(1/2)xᵀAx ∈ ℝ");
        QCOMPARE(markup::toLatex("$\\frac{β}{2}‖x‖_2^2$ of 5%").c_str(),
                 "$\\frac{\\beta}{2}\\|x\\|_{2}^{2}$ of 5\\%");
        QVERIFY(markup::unsupportedLatex("$\\underbrace{x} + \\beta$") ==
                std::vector<std::string>{"\\underbrace"});
        const std::string hostile = "\\input{a} $x$ & ~";
        QCOMPARE(markup::toPlain(markup::literal(hostile)), hostile);
        QVERIFY(markup::toLatex(markup::literal(hostile)).find("\\input") == std::string::npos);
    }
};

ADMM_SUITE(NotationTest)

} // namespace admm::test

#include "notation_test.moc"
