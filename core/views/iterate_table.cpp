#include "core/views/iterate_table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/linalg/dense.h"
#include "core/method/method.h"
#include "core/run/run.h"
#include "core/views/algorithm_plots.h"

namespace admm {
namespace {

void addColumns(IterateTable& table, const std::string& name, const std::string& symbol, Index count,
                const std::string& step) {
    for (Index i = 1; i <= count; ++i)
        table.columns.push_back({name + std::to_string(i),
                                 "$" + symbol + (count > 1 ? "_{" + std::to_string(i) + "}$" : "$"), step});
}

/// γ, −γ or −H⁻¹γ.
Vector multiplierIn(Notation notation, const Run& run, const Vector& gamma) {
    if (notation != Notation::scaled)
        return notation == Notation::paper ? gamma : Vector(-gamma);
    Cholesky H;
    Vector u = -gamma;
    if (!H.factor(run.engine().stepDetail().H))
        return absent * u;
    H.solveInPlace(u);
    return u;
}

} // namespace

IterateTable iterateTableOf(const Snapshot& snapshot, int last, Notation notation, DataSource* source,
                            const Progress& progress) {
    const Problem& problem = snapshot.model->problem();
    const Iterate& z = snapshot.z;
    if (z.x.size() + z.y.size() + z.gamma.size() > IterateTable::mostEntries)
        throw InputError("", "This table is for problems with at most " +
                                 std::to_string(IterateTable::mostEntries) +
                                 " numbers in an iterate. \"admm-lab solve --iterates\" writes any other.");
    const bool isInclusion = snapshot.model->isInclusion();
    notation = notation == Notation::scaled && snapshot.scenario.kind().form != FormKind::twoBlocks
                   ? Notation::boyd
                   : notation;
    IterateTable table;
    table.remark = typedNamesRemark(snapshot);
    addColumns(table, isInclusion ? "z" : "x", isInclusion ? "z" : "x", z.x.size(),
               isInclusion ? "" : "$x$-step");
    if (!isInclusion) {
        addColumns(table, "y", "y", z.y.size(), "$y$-step");
        addColumns(table, "violation", "r", z.gamma.size(), "violation");
        addColumns(table,
                   notation == Notation::paper  ? "gamma"
                   : notation == Notation::boyd ? "minus_gamma"
                                                : "u",
                   notation == Notation::boyd ? "\\notation{y}" : "γ", z.gamma.size(), "multiplier");
    }
    Run run(snapshot.scenario, snapshot.model, snapshot.reference, source, Detail::pointwise);
    for (;; run.step()) {
        const Iterate now = run.engine().iterate();
        std::vector<double>& row = table.rows.emplace_back(now.x.begin(), now.x.end());
        if (!isInclusion)
            for (const Vector& part : {now.y, Vector(problem.A * now.x + problem.B * now.y - problem.b),
                                       multiplierIn(notation, run, now.gamma)})
                row.insert(row.end(), part.begin(), part.end());
        progress.report("Listing the iterates", 0);
        if (run.k() >= std::min(last, IterateTable::mostIterations) || run.status() != Status::running)
            return table;
    }
}

std::optional<Fraction> fractionOf(double value) {
    constexpr double largestDenominator = 10'000;
    if (!(std::abs(value) < 1e6))
        return std::nullopt;
    // The convergents of its continued fraction.
    std::array<double, 2> numerators{1, std::floor(value)};
    std::array<double, 2> denominators{0, 1};
    for (double rest = value - numerators[1]; denominators[1] <= largestDenominator;) {
        // A larger value is nearer to some fraction by chance, so its denominator must be smaller.
        const double allowed = 2e-14 * std::max(1.0, std::abs(value));
        if (std::abs(numerators[1] / denominators[1] - value) <= allowed &&
            allowed * std::pow(denominators[1], 2) < 1e-4)
            return Fraction{static_cast<long long>(numerators[1]), static_cast<long long>(denominators[1])};
        const double whole = std::floor(1 / rest);
        rest = 1 / rest - whole;
        numerators = {numerators[1], whole * numerators[1] + numerators[0]};
        denominators = {denominators[1], whole * denominators[1] + denominators[0]};
    }
    return std::nullopt;
}

std::string cellText(double value, bool asFraction) {
    const std::optional<Fraction> fraction = asFraction ? fractionOf(value) : std::nullopt;
    if (!fraction)
        return shortText(value + 0.0, 6);
    return std::to_string(fraction->numerator) +
           (fraction->denominator > 1 ? "/" + std::to_string(fraction->denominator) : "");
}

std::string csvOf(const IterateTable& table, bool withFractions) {
    std::string text = "k";
    for (const IterateTable::Column& column : table.columns)
        text += "," + column.name;
    for (std::size_t k = 0; k < table.rows.size(); ++k) {
        text += "\n" + std::to_string(k);
        for (const double value : table.rows[k])
            text +=
                "," + (withFractions && fractionOf(value) ? cellText(value, true) : exactText(value + 0.0));
    }
    return text + "\n";
}

std::string latexOf(const IterateTable& table, bool withFractions, Notation notation) {
    std::string text = "\\begin{tabular}{r|" + std::string(table.columns.size(), 'r') + "}\n$k$";
    for (const IterateTable::Column& column : table.columns)
        text += " & " + markup::toLatex(column.heading, notation);
    text += " \\\\ \\hline\n";
    for (std::size_t k = 0; k < table.rows.size(); ++k) {
        text += std::to_string(k);
        for (const double value : table.rows[k])
            text += " & " + (withFractions && fractionOf(value)
                                 ? "$" + cellText(value, true) + "$"
                                 : markup::toLatex("$" + markup::number(value + 0.0, 6) + "$"));
        text += " \\\\\n";
    }
    const std::string remark = markup::toLatex(table.remark, notation);
    return text + "\\end{tabular}\n" + (remark.empty() ? "" : "\n" + remark + "\n");
}

} // namespace admm
