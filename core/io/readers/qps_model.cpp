#include "core/io/readers/qps_model.h"

#include "core/base/text.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/matrix_checks.h"

#include <algorithm>
#include <cmath>

namespace admm::io {
namespace {

using QpsEntry = QpsModel::Entry;
using Triplets = std::vector<Eigen::Triplet<double>>;

/// Solvers differ on whether a repeated entry adds or replaces, so it is refused.
void refuseRepeats(std::vector<QpsEntry> entries, const std::string& name, const std::string& advice) {
    std::ranges::sort(entries, {},
                      [](const QpsEntry& entry) { return std::tuple(entry.column, entry.row, entry.line); });
    const auto repeat = std::ranges::adjacent_find(
        entries, {}, [](const QpsEntry& entry) { return std::pair(entry.column, entry.row); });
    if (repeat != entries.end())
        throw errorAtLine(name, repeat[1].line,
                          "this coefficient was already given on line " + std::to_string(repeat->line) +
                              advice);
}

SparseMatrix quadraticTerm(QpsModel& model, const std::string& name) {
    auto& entries = model.quadratic;
    const bool above =
        std::ranges::any_of(entries, [](const QpsEntry& entry) { return entry.row < entry.column; });
    const bool below =
        std::ranges::any_of(entries, [](const QpsEntry& entry) { return entry.row > entry.column; });
    const bool listsBoth = model.triangles == QpsModel::Triangles::Both ||
                           (model.triangles == QpsModel::Triangles::Either && above && below);
    Triplets triplets;
    for (QpsEntry& entry : entries) {
        triplets.emplace_back(entry.row, entry.column, entry.value);
        if (listsBoth || entry.row == entry.column)
            continue;
        triplets.emplace_back(entry.column, entry.row, entry.value);
        if (entry.row < entry.column)
            std::swap(entry.row, entry.column);
    }
    refuseRepeats(entries, name, listsBoth ? "" : "; QUADOBJ lists one triangle, QMATRIX both");
    SparseMatrix P(std::ssize(model.variables), std::ssize(model.variables));
    P.setFromTriplets(triplets.begin(), triplets.end());
    for (const QpsEntry& entry : entries)
        if (P.coeff(entry.column, entry.row) != entry.value)
            throw errorAtLine(name, entry.line,
                              "this coefficient has no equal in the other triangle; QMATRIX lists both "
                              "triangles, QUADOBJ one");
    return P;
}

std::pair<double, double> rowBounds(const QpsModel::Row& row) {
    const double side = boundOrInfinity(row.rightSide.value_or(0));
    const double range = boundOrInfinity(row.range.value_or(row.type == 'e' ? 0 : noBound));
    const bool reachesDown = row.type == 'l' || (row.type == 'e' && range < 0);
    if (std::isinf(range))
        return reachesDown ? std::pair(-noBound, side) : std::pair(side, noBound);
    return reachesDown ? std::pair(side - std::abs(range), side) : std::pair(side, side + std::abs(range));
}

void noteUnusedRows(const QpsModel& model, std::vector<std::string>& notes) {
    std::vector<std::string> others;
    for (int i = 0; i < std::ssize(model.rows); ++i)
        if (model.rows[i].type == 'n' && i != model.objective)
            others.push_back(model.rows[i].name);
    if (model.objective < 0) {
        notes.emplace_back("The file has no row of type N, so the objective has no linear term.");
        return;
    }
    const QpsModel::Row& objective = model.rows[model.objective];
    if (!others.empty())
        notes.push_back("The objective is " + excerpt(objective.name) + ". Left out " +
                        counted(others.size(), "other row") + " of type N: " + qpsNameList(others) + ".");
    if (objective.range)
        notes.push_back("The range of " + excerpt(objective.name) +
                        " was left out, because that row is the objective.");
}

/// Tools write such variables, but a misspelled name makes one too.
void noteUndeclaredVariables(const QpsModel& model, std::vector<std::string>& notes) {
    std::vector<bool> isQuadratic(model.variables.size());
    for (const QpsEntry& entry : model.quadratic)
        isQuadratic[entry.row] = isQuadratic[entry.column] = true;
    std::vector<std::string> quadratic;
    std::vector<std::string> idle;
    for (std::size_t j = 0; j < model.variables.size(); ++j)
        if (!model.variables[j].isInColumns)
            (isQuadratic[j] ? quadratic : idle).push_back(model.variables[j].name);
    if (!quadratic.empty())
        notes.push_back("Variables that are in the quadratic term but not in COLUMNS come last in x: " +
                        qpsNameList(quadratic) + ".");
    if (!idle.empty())
        notes.push_back("Variables that are only in BOUNDS affect nothing else, so check their spelling: " +
                        qpsNameList(idle) + ".");
}

double objectiveConstant(const QpsModel& model, const std::string& name, std::vector<std::string>& notes) {
    const double side = model.objective >= 0 ? model.rows[model.objective].rightSide.value_or(0) : 0;
    if (!std::isfinite(side))
        throw InputError(name, "the objective's constant is infinite");
    if (!model.addsRightSide || side == 0)
        return 0 - side; // moved across the equals sign
    notes.push_back("GLPK wrote this file, so the objective's right-hand side " + shortText(side) +
                    " is added to it. Most other programs subtract it.");
    return side;
}

} // namespace

std::string qpsNameList(const std::vector<std::string>& names) {
    std::vector<std::string> quoted(names.size());
    std::ranges::transform(names, quoted.begin(), excerpt);
    return someOf(std::move(quoted));
}

double boundOrInfinity(double bound) {
    return std::abs(bound) >= 1e19 ? std::copysign(noBound, bound) : bound;
}

QuadraticProgram programOf(QpsModel model, const std::string& name) {
    const Index n = std::ssize(model.variables);
    if (n == 0)
        throw InputError(name, "the program has no variables: its COLUMNS section is missing or empty");
    checkSparseSize(model.rows.size(), n, model.linear.size(), name);
    refuseRepeats(model.linear, name, "");
    QuadraticProgram program{.P = quadraticTerm(model, name), .q = Vector::Zero(n), .notes = model.notes};

    std::vector<double> l;
    std::vector<double> u;
    const auto addRow = [&](std::pair<double, double> bounds, const std::string& label) {
        if (bounds.first == noBound || bounds.second == -noBound)
            throw InputError(name, excerpt(label) + " has a lower bound of +∞ or an upper bound of −∞");
        l.push_back(bounds.first);
        u.push_back(bounds.second);
        return int(l.size()) - 1;
    };
    std::vector<int> rowOfA;
    for (const QpsModel::Row& row : model.rows)
        rowOfA.push_back(row.type == 'n' ? -1 : addRow(rowBounds(row), row.name));
    noteUnusedRows(model, program.notes);
    noteUndeclaredVariables(model, program.notes);

    Triplets entries;
    for (const QpsEntry& entry : model.linear) {
        if (entry.row == model.objective)
            program.q[entry.column] = entry.value;
        else if (rowOfA[entry.row] >= 0)
            entries.emplace_back(rowOfA[entry.row], entry.column, entry.value);
    }
    std::vector<std::string> unbounded;
    for (int j = 0; j < n; ++j) {
        const QpsModel::Variable& variable = model.variables[j];
        if (!variable.lower && variable.upper < 0)
            unbounded.push_back(variable.name);
        const double lower = variable.lower.value_or(variable.upper < 0 ? -noBound : 0);
        if (lower > variable.upper)
            throw errorAtLine(name, variable.boundLine,
                              "the variable " + excerpt(variable.name) + " has the lower bound " +
                                  exactText(lower) + ", above its upper bound " + exactText(variable.upper));
        if (lower != -noBound || variable.upper != noBound)
            entries.emplace_back(addRow({lower, variable.upper}, variable.name), j, 1);
    }
    if (!unbounded.empty())
        program.notes.push_back(
            "A negative upper bound alone makes the lower bound −∞ rather than 0. This applies to " +
            qpsNameList(unbounded) + ".");
    program.A.resize(std::ssize(l), n);
    program.A.setFromTriplets(entries.begin(), entries.end());
    program.l = Eigen::Map<Vector>(l.data(), std::ssize(l));
    program.u = Eigen::Map<Vector>(u.data(), std::ssize(u));

    program.r = objectiveConstant(model, name, program.notes);
    if (model.maximizes) {
        program.P *= -1;
        program.q *= -1;
        program.r = 0 - program.r;
        program.maximizes = true;
    }
    return program;
}

} // namespace admm::io
