#include "core/formula/markup.h"
#include "tests/support/suite.h"

#include <map>
#include <random>

namespace admm::test {

/// Reads the LaTeX that the lab writes, as a mathematician would, and shares no code with the lab. A relation
/// is 1 or 0.
class LatexCalculator {
public:
    using Values = std::map<QString, double>;

    LatexCalculator(const std::string& latex, Values values)
        : rest_(QString::fromStdString(latex)), values_(std::move(values)) {
        rest_.remove(QRegularExpression(R"(\\,|[$ ]|\\operatorname)")).replace("\\|", "|");
    }

    double value() {
        double left = sum();
        std::optional<bool> holds;
        for (QString sign; !(sign = takeMatch(R"(=|<|>|\\le|\\ge|\\ne)")).isEmpty();) {
            const double right = sum();
            const int order = std::abs(left - right) <= 1e-9 * std::max(std::abs(left), std::abs(right)) ? 0
                              : left < right                                                             ? -1
                                                                                                         : 1;
            const std::map<QString, bool> truths{{"=", order == 0},    {"<", order < 0},
                                                 {">", order > 0},     {"\\le", order <= 0},
                                                 {"\\ge", order >= 0}, {"\\ne", order != 0}};
            holds = holds.value_or(true) && truths.at(sign) && std::isfinite(left - right);
            left = right;
        }
        if (!rest_.isEmpty())
            throw std::runtime_error("cannot read " + rest_.toStdString());
        return holds ? double(*holds) : left;
    }

private:
    bool take(const QString& sign) {
        const bool found = rest_.startsWith(sign);
        rest_.remove(0, found ? sign.size() : 0);
        return found;
    }

    QString takeMatch(const QString& pattern) {
        static std::map<QString, QRegularExpression> known;
        const auto expression = known.try_emplace(pattern, "^(?:" + pattern + ")").first;
        QString found = expression->second.match(rest_).captured();
        take(found);
        return found;
    }

    double sumUpTo(const QString& closer) {
        const double inner = sum();
        if (!take(closer))
            throw std::runtime_error("no " + closer.toStdString() + " at " + rest_.toStdString());
        return inner;
    }

    double sum() {
        double total = take("-") ? -product() : product();
        for (QString sign; !(sign = takeMatch("[-+]")).isEmpty();)
            total += sign == "-" ? -product() : product();
        return total;
    }

    double product() {
        static const QRegularExpression end(R"(^([-+=<>,)}|]|\\(le|ge|ne|rangle|rfloor)|$))");
        double total = power();
        while (!end.match(rest_).hasMatch()) {
            take("\\cdot");
            total = take("/") ? total / power() : total * power();
        }
        return total;
    }

    double power() {
        const double base = atom();
        return take("^{") ? std::pow(base, sumUpTo("}")) : base;
    }

    double atom() {
        if (const QString number = takeMatch("[0-9]+"); !number.isEmpty())
            return number.toDouble();
        if (take("("))
            return sumUpTo(")");
        if (take("|"))
            return std::abs(sumUpTo("|"));
        if (take("\\lfloor"))
            return std::floor(sumUpTo("\\rfloor"));
        if (take("\\sqrt{"))
            return std::sqrt(sumUpTo("}"));
        if (take("{cos}"))
            return std::cos(take("(") ? sumUpTo(")") : product());
        if (take("f(")) {
            const double argument = sumUpTo(")");
            return std::atan(argument + 1);
        }
        if (const QString pair = takeMatch(R"(\\frac\{|\\langle|\{max\}\()"); !pair.isEmpty()) {
            const double first = sumUpTo(pair == "\\frac{" ? "}{" : ",");
            return pair == "\\frac{"    ? first / sumUpTo("}")
                   : pair == "\\langle" ? first * sumUpTo("\\rangle")
                                        : std::max(first, sumUpTo(")"));
        }
        const auto known =
            values_.find(takeMatch(R"((\\(gamma|beta|rho|zeta|omega)|[a-zA-Z])(_\{[0-9]\})?)"));
        if (known == values_.end())
            throw std::runtime_error("an unknown letter before " + rest_.toStdString());
        return known->second;
    }

    QString rest_;
    Values values_;
};

class NotationTruthTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{23};

    QString oneOf(const QStringList& choices) { return choices[qsizetype(random_() % choices.size())]; }

    /// Each # becomes a smaller formula.
    QString formulaLike(const QString& pattern, int depth) {
        static const QStringList leaves{"γ", "γ", "γ_1", "γ_2", "x", "y", "β", "z", "ρ", "2", "γ/β", "3γ"};
        static const QStringList patterns{"# + #",
                                          "# - #",
                                          "# - # + #",
                                          "(-#)",
                                          "(#)(#)",
                                          "x(#)",
                                          "β(#)",
                                          "2(#)",
                                          "# \\cdot #",
                                          "(#)/(#)",
                                          "x/γ",
                                          "(#)^2",
                                          "(#)^3",
                                          "(#)^{-1}",
                                          "(#)^n",
                                          "γ^4",
                                          "γ_1^3",
                                          "γ^n",
                                          "γ^{-2}",
                                          "γ²",
                                          "γ³",
                                          "γ_2γ_1",
                                          "βγ",
                                          "β^{-1}γ",
                                          "γ/β^2",
                                          "2^{#}",
                                          "|#|",
                                          "\\norm{#}^2",
                                          "\\frac{#}{#}",
                                          "\\frac{γ}{β}",
                                          "\\sqrt{|#| + 1}",
                                          "\\max(#, #)",
                                          "\\cos(#)",
                                          "(\\cos γx)",
                                          "(\\cos 2γ)",
                                          "f(#)",
                                          "f(#)^2",
                                          "\\langle #, # \\rangle",
                                          "\\lfloor # + x \\rfloor"};
        QString text;
        for (const QChar letter : pattern)
            text += letter != '#'                      ? letter
                    : depth == 0 || random_() % 4 == 0 ? oneOf(leaves)
                                                       : formulaLike(oneOf(patterns), depth - 1);
        return text;
    }

    /// One point, in the letters of each notation.
    std::array<LatexCalculator::Values, 3> randomPoint() {
        const auto draw = [this] { return (double(random_() % 4000) - 1999.5) / 997; };
        const double beta = std::abs(draw()) + 0.1;
        const double y = draw();
        const double z = draw();
        const double rho = draw();
        LatexCalculator::Values paper{{"x", draw()}, {"n", double(2 + random_() % 2)}};
        LatexCalculator::Values boyd = paper;
        paper.insert({{"y", y}, {"z", z}, {"\\rho", rho}, {"\\beta", beta}});
        boyd.insert({{"z", y}, {"\\zeta", z}, {"\\omega", rho}, {"\\rho", beta}});
        LatexCalculator::Values scaled = boyd;
        for (const QString index : {"", "_{1}", "_{2}"}) {
            const double gamma = draw();
            paper["\\gamma" + index] = gamma;
            boyd["y" + index] = -gamma;
            scaled["u" + index] = -gamma / beta;
        }
        return {paper, boyd, scaled};
    }

    void checkRandom(const QStringList& patterns, int count) {
        int compared = 0;
        for (int i = 0; i < count; ++i) {
            // The command makes the reader space every formula as LaTeX would.
            const std::string text =
                ("$\\displaystyle " + formulaLike(oneOf(patterns), i % 4) + "$").toStdString();
            const auto point = randomPoint();
            const double expected = LatexCalculator(markup::toLatex(text), point[0]).value();
            if (!(std::abs(expected) < 1e6))
                continue;
            ++compared;
            for (const Notation notation : {Notation::boyd, Notation::scaled}) {
                const std::string latex = markup::toLatex(text, notation);
                double actual = qQNaN();
                const QString error = errorOf(
                    [&] { actual = LatexCalculator(latex, point.at(std::size_t(notation))).value(); });
                QVERIFY2(std::abs(actual - expected) <= 1e-7 * std::max(1.0, std::abs(expected)),
                         qPrintable(QString("%1 became %2 %3").arg(text.c_str(), latex.c_str(), error)));
            }
        }
        QVERIFY(compared > 0.9 * count);
    }

    static QString shown(const char* text, Notation notation) {
        return QString::fromStdString(markup::toPlain(text, notation));
    }

private slots:
    void anExpressionKeepsItsValue() { checkRandom({"# + #", "# - #", "x(#)", "-2(#)"}, 1500); }

    void aRelationKeepsItsTruth() {
        checkRandom({"# < #", "# \\ge #", "γ \\le #", "γ_1 > γ_2 - β(#)", "# < γ < #", "-γ \\ge #", "γ^3 > #",
                     "γ = 2γ - γ", "γ \\ne #", "γ_1γ_2 < #", "γ > 0"},
                    1500);
    }

    /// The right sides follow from γ = −y = −ρu, or −Hu.
    void whatNoNumberChecks_data() {
        QTest::addColumn<QString>("boyd");
        QTest::addColumn<QString>("scaled");
        for (const auto& [paper, boyd, scaled] : std::initializer_list<std::array<const char*, 3>>{
                 {"$\\gamma^4 = 16$", "y⁴ = 16", "(ρu)⁴ = 16"},
                 {"$\\max(\\gamma, 0)$", "max(−y, 0)", "max(−ρu, 0)"},
                 {"$γ_k$ and $(x, γ)$", "yₖ and (x, y)", "uₖ and (x, u)"},
                 {"$z = (x, y, γ)$", "ζ = (x, z, y)", "ζ = (x, z, u)"},
                 {"$(x, γ) = (1, 2)$", "(x, −y) = (1, 2)", "(x, −ρu) = (1, 2)"},
                 {"$γ$ = 2", "−y = 2", "−ρu = 2"},
                 {"$γ = a$ $+ b$", "−y = a + b", "−ρu = a + b"},
                 {"$x, γ ≥ 0$", "x, −y ≥ 0", "x, −ρu ≥ 0"},
                 {"$γ = 1e-6$", "−y = 1e−6", "−ρu = 1e−6"},
                 {"$γ = 0,5$", "−y = 0,5", "−ρu = 0,5"},
                 {"$γ ≫ 1$", "−y ≫ 1", "−ρu ≫ 1"},
                 {"$γ_+ + [γ]_+$", "(−y)₊ + [−y]₊", "(−ρu)₊ + [−ρu]₊"},
                 {"$x ± γ$", "x ± (−y)", "x ± (−ρu)"},
                 {"$cos γ$", "cos (−y)", "cos (−ρu)"},
                 {"$|2|γ| − 1|$", "|2|(−y)| − 1|", "|2|(−ρu)| − 1|"},
                 {"$γ^T Hx$", "−yᵀHx", "−(Hu)ᵀHx"},
                 {"$γ ≥ Hx$", "y ≤ −Hx", "Hu ≤ −Hx"},
                 {"$γ^{k+1} = γ^k − βr$", "yᵏ⁺¹ = yᵏ + ρr", "uᵏ⁺¹ = uᵏ + r"},
                 {"$L(x, y, γ) ≥ d(γ)$", "L(x, z, y) ≥ d(y)", "L(x, z, u) ≥ d(ρu)"},
                 {"$∇d(γ) = b − Ax$", "∇d(y) = −b + Ax", "∇d(ρu) = −b + Ax"},
                 {"$γ^* = \"argmax\" d(γ)$", "y* = argmax d(y)", "u* = argmax d(ρu)"},
                 {"$γ ← γ + ν(γ_0 − γ)$", "y ← y + ν(y₀ − y)", "u ← u + ν(u₀ − u)"},
                 {"$Σ_k β_kγ_k$", "−Σₖρₖyₖ", "−ρΣₖρₖuₖ"},
                 {"$1e6γ$", "−1e6y", "−ρ·1e6u"},
                 {"$x = \"argmax\" f(x) + γx$", "x = argmax f(x) − yx", "x = argmax f(x) − ρux"},
                 {"$\\boldsymbol{γ} = β\\mathbf{y}$", "𝐲 = −ρ𝐳", "𝐮 = −𝐳"},
                 {"$ω = 2ρ$", "ω = 2κ", "ω = 2κ"}})
            QTest::newRow(paper) << boyd << scaled;
    }

    void whatNoNumberChecks() {
        QTEST(shown(QTest::currentDataTag(), Notation::boyd), "boyd");
        QTEST(shown(QTest::currentDataTag(), Notation::scaled), "scaled");
    }
};

ADMM_SUITE(NotationTruthTest)

} // namespace admm::test

#include "notation_truth_test.moc"
