#include "app/report.h"

#include "app/terminal.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/typed/typed_problem.h"
#include "core/views/diagnosis.h"
#include "core/views/fit_text.h"
#include "core/views/summary.h"

namespace admm::app {
namespace {

Record lastRecord(const RunState& run) {
    return run.trace.size() > 0 ? run.trace.at(run.trace.size()) : Record();
}

std::optional<typed::Result> typedResultOf(const Snapshot& snapshot) {
    return snapshot.model && snapshot.model->typedResult
               ? std::optional(snapshot.model->typedResult(snapshot.z))
               : std::nullopt;
}

double objectiveOf(const RunState& run) {
    const std::optional<typed::Result> asTyped = typedResultOf(run.snapshot);
    return asTyped && run.trace.size() > 0 ? asTyped->objective : lastRecord(run).objective;
}

std::string vectorPreview(const Vector& vector) {
    constexpr Index most = 12;
    std::vector<std::string> entries;
    entries.reserve(most + 1);
    for (const double entry : vector.head(std::min(most, vector.size())))
        entries.push_back(shortText(entry, 6));
    if (vector.size() > most)
        entries.push_back("… " + std::to_string(vector.size() - most) + " more");
    return "(" + joined(entries) + ")";
}

Rows resultRows(const RunState& run) {
    const Record last = lastRecord(run);
    const MethodKind& method = run.snapshot.scenario.method();
    const bool hasOptimum = method.column(&Record::gap) != nullptr;
    Rows rows;
    if (last.k > 0)
        rows.emplace_back("  " + method.objectiveName, shortText(objectiveOf(run), hasOptimum ? 10 : 3));
    if (last.k > 0 && hasOptimum) {
        if (const double optimum = optimumOf(run.snapshot); !std::isnan(optimum))
            rows.emplace_back("  at the reference", shortText(optimum, 10));
        std::vector<std::string> residuals;
        for (const Quantity quantity : {&Record::primal, &Record::dual})
            if (const ColumnSpec* column = method.column(quantity))
                residuals.push_back(std::string(column->name) + " " + shortText(last.*quantity, 3));
        if (!residuals.empty())
            rows.emplace_back("  residuals", joined(residuals));
    }
    if (const std::optional<typed::Result> asTyped = typedResultOf(run.snapshot)) {
        for (const auto& [name, values] : asTyped->variables)
            rows.emplace_back("  " + name, vectorPreview(values));
        return rows;
    }
    for (const auto& [name, part] : method.results)
        rows.emplace_back("  " + name, vectorPreview(run.snapshot.z.*part));
    return rows;
}

/// With many predictors, lists only the first 100 whose coefficient is not zero.
std::string fitText(const Fit& fit) {
    constexpr std::size_t most = 100;
    const bool isLong = fit.names.size() > most;
    Rows rows;
    const auto add = [&rows](const std::string& name, double value) {
        rows.emplace_back("  " + name, (value < 0 ? "" : " ") + shortText(value, fitDigits));
    };
    if (fit.hasIntercept)
        add(std::string(interceptName), fit.intercept);
    std::size_t shown = 0;
    for (std::size_t j = 0; j < fit.names.size() && shown < most; ++j) {
        if (const double value = fit.coefficients[Index(j)]; !isLong || value != 0) {
            add(fit.names[j], value);
            ++shown;
        }
    }
    std::string text = fitHeading(fit) + "\n" + aligned(rows);
    if (isLong)
        text += "  … and " + std::to_string(fit.names.size() - shown) + " more" +
                (shown < most ? " that are zero" : ", which --json lists") + "\n";
    return text;
}

void appendFit(Value::Object& members, const Fit& fit) {
    Value::Object coefficients;
    coefficients.reserve(fit.names.size());
    for (std::size_t j = 0; j < fit.names.size(); ++j)
        coefficients.emplace_back(fit.names[j], fit.coefficients[Index(j)]);
    members.emplace_back("target", fit.target);
    members.emplace_back("intercept", fit.intercept);
    members.emplace_back("coefficients", Value::object(std::move(coefficients)));
}

std::string diagnosisText(const RunState& run) {
    const Diagnosis diagnosis = diagnosisOf(run);
    return markup::toPlain(diagnosis.standing + " " + diagnosis.cause) +
           (diagnosis.remedy ? " Try " + diagnosis.remedy->option + "." : "");
}

void appendFacts(Rows& rows, const std::vector<Verdict::Fact>& facts) {
    for (const Verdict::Fact& fact : facts)
        rows.emplace_back("  " + markup::toPlain(fact.name), markup::toPlain(fact.value));
}

} // namespace

std::string reportText(const Solved& solved) {
    const RunState& run = solved.run;
    std::string text = markup::toPlain(titleOf(run.snapshot.scenario)) + "\n";
    if (!run.snapshot.model)
        return text + run.snapshot.guarantee.reason + "\n";
    const double seconds = solved.setupSeconds + solved.iterateSeconds + solved.referenceSeconds;
    text +=
        markup::toPlain(outcomeOf(run)) + " (" + shortText(seconds, 2) + " s)\n" + aligned(resultRows(run));
    if (const std::optional<Fit> fit = fitOf(run.snapshot))
        text += fitText(*fit);

    const Verdict verdict = verdictOf(run.snapshot);
    Rows facts;
    appendFacts(facts, verdict.constants);
    appendFacts(facts, verdict.details);
    text += markup::toPlain(verdict.headline) + "\n" + aligned(facts);
    if (fellShort(run.snapshot))
        text += "Why: " + diagnosisText(run) + "\n";
    for (const std::string& note : run.snapshot.notes)
        text += "Note: " + markup::toPlain(note) + "\n";
    return text;
}

Value reportValue(const Solved& solved) {
    const Snapshot& snapshot = solved.run.snapshot;
    const Guarantee& guarantee = snapshot.guarantee;
    const auto listed = [&](const Vector& vector) { return snapshot.model ? valueOf(vector) : Value(); };
    Value::List notes;
    notes.reserve(snapshot.notes.size());
    for (const std::string& note : snapshot.notes)
        notes.emplace_back(markup::toPlain(note));
    Value::Object members{
        {"status", std::string(nameOf(snapshot.status))},
        {"iterations", solved.run.trace.size()},
        {"objective", objectiveOf(solved.run)},
        {"x", listed(snapshot.z.x)},
        {"y", listed(snapshot.z.y)},
        {"gamma", listed(snapshot.z.gamma)},
        {"certified", guarantee.isCertified()},
        {"reason", guarantee.isCertified() ? Value() : Value(markup::toPlain(guarantee.reason))},
        {"d0", guarantee.d0},
        {"reference_objective", optimumOf(snapshot)},
        {"error", Value::object({{"residual", snapshot.accuracy.residual},
                                 {"point", snapshot.accuracy.point},
                                 {"objective", snapshot.accuracy.objective}})},
        {"why", fellShort(snapshot) ? Value(diagnosisText(solved.run)) : Value()},
        {"seconds", Value::object({{"setup", solved.setupSeconds},
                                   {"iterate", solved.iterateSeconds},
                                   {"reference", solved.referenceSeconds}})},
        {"notes", Value::list(std::move(notes))},
    };
    if (const std::optional<Fit> fit = fitOf(snapshot))
        appendFit(members, *fit);
    if (const std::optional<typed::Result> asTyped = typedResultOf(snapshot)) {
        Value::Object variables;
        for (const auto& [name, values] : asTyped->variables)
            variables.emplace_back(name, valueOf(values));
        members.emplace_back("variables", Value::object(std::move(variables)));
    }
    return Value::object(std::move(members));
}

} // namespace admm::app
