#include "core/lesson/check.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/theory/columns.h"
#include "core/views/summary.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

struct RunMeasure {
    std::function<double(const RunState&)> read;
    std::function<std::string(const RunState&, double)> tell;
};

std::string withoutMargins(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

std::vector<std::string> piecesOf(const std::string& text, const std::string& separator) {
    std::vector<std::string> pieces;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find(separator, begin), text.size());
        pieces.push_back(withoutMargins(text.substr(begin, end - begin)));
        begin = end + separator.size();
    }
    return pieces;
}

RunMeasure labelled(const std::string& label, std::function<double(const RunState&)> read) {
    return {std::move(read), [label](const RunState& run, double value) {
                const bool isRoundOff = value != 0 && std::abs(value) < 1e-13;
                return "At $k = " + std::to_string(run.snapshot.k) + "$, " + label + " is " +
                       (isRoundOff ? "0 but for round-off" : "$" + markup::number(value, 3) + "$");
            }};
}

std::map<std::string, RunMeasure> namedMeasures() {
    const auto outcome = [](const RunState& run, double) { return outcomeOf(run); };
    std::map<std::string, RunMeasure> all;
    all["iterations"] = {
        [](const RunState& run) { return hasMetRule(run.snapshot.status) ? run.trace.size() : infinity; },
        outcome};
    for (const Status status :
         {Status::converged, Status::ruleMet, Status::diverged, Status::infeasible, Status::unbounded})
        all[std::string(nameOf(status))] = {
            [status](const RunState& run) { return double(run.snapshot.status == status); }, outcome};
    all["certified"] = {[](const RunState& run) { return double(run.snapshot.lastGuarantee.isCertified()); },
                        [](const RunState&, double yes) {
                            return yes != 0 ? "The theorems apply" : "The theorems do not apply";
                        }};
    all["always"] = {[](const RunState&) { return 1.0; }, [](const RunState&, double) { return ""; }};
    all["nonzeros"] = labelled("the number of nonzero entries of $y$", [](const RunState& run) {
        return double(std::count_if(run.snapshot.z.y.begin(), run.snapshot.z.y.end(),
                                    [](double entry) { return entry != 0; }));
    });
    for (const TraceColumn& column : fileColumns) {
        // Alone, a legend's $x$ would be taken for the variable.
        const std::string label(columnSpec(column.quantity).label);
        const bool isOfBlock = label == "$x$" || label == "$y$" || label == "$γ$";
        all[std::string(column.name)] =
            labelled(isOfBlock ? "the residual of " + label : label,
                     [quantity = column.quantity](const RunState& run) {
                         return run.snapshot.k > 0 ? run.trace.at(run.snapshot.k).*quantity : absent;
                     });
    }
    return all;
}

/// For a name such as `gamma2`.
std::optional<RunMeasure> entryMeasure(const std::string& name) {
    const std::size_t digits = std::min(name.find_first_of("123456789"), name.size());
    const std::string stem = name.substr(0, digits);
    const auto part = stem == "x" ? &Iterate::x : stem == "y" ? &Iterate::y : &Iterate::gamma;
    if ((stem != "x" && stem != "y" && stem != "gamma") || digits == name.size() ||
        name.size() > digits + 7 || name.find_first_not_of("0123456789", digits) != std::string::npos)
        return std::nullopt;
    const int place = std::stoi(name.substr(digits));
    return labelled("entry " + std::to_string(place) + " of " +
                        (stem == "gamma" ? "\\notation{$γ$}{$−y$}{$−Hu$}" : "$" + stem + "$"),
                    [part, place](const RunState& run) {
                        const Vector& entries = run.snapshot.z.*part;
                        return place <= entries.size() ? entries[place - 1] : absent;
                    });
}

RunMeasure measureNamed(const std::string& name) {
    static const std::map<std::string, RunMeasure> all = namedMeasures();
    if (const auto found = all.find(name); found != all.end())
        return found->second;
    if (std::optional<RunMeasure> entry = entryMeasure(name))
        return std::move(*entry);
    std::vector<std::string> names{"x1", "y1", "gamma1"};
    for (const auto& known : all)
        names.push_back(known.first);
    throw InputError("", inQuotes(name) + " is nothing that a run measures; the nearest is " +
                             inQuotes(nearestWord(name, names)));
}

Value changedValue(const std::string& text) {
    if (const std::optional<double> number = parseNumber(text))
        return *number;
    if (text == "true" || text == "false")
        return text == "true";
    if (!text.starts_with('[') || !text.ends_with(']'))
        return text;
    Value::List entries;
    for (const std::string& entry : piecesOf(text.substr(1, text.size() - 2), ",")) {
        const std::optional<double> number = parseNumber(entry);
        if (!number)
            throw InputError("", inQuotes(entry) + " in a list is not a number");
        entries.emplace_back(*number);
    }
    return Value::list(std::move(entries));
}

} // namespace

void checkMeasure(const std::string& name) {
    measureNamed(name);
}

double measured(const std::string& name, const RunState& run) {
    const double value = measureNamed(name).read(run);
    if (std::isnan(value))
        throw InputError("",
                         "the run has no " + inQuotes(name) + " at k = " + std::to_string(run.snapshot.k));
    return value;
}

std::string measurementText(const std::string& name, const RunState& run) {
    return measureNamed(name).tell(run, measured(name, run));
}

Condition::Clause Condition::clauseFrom(const std::string& text) {
    const std::size_t sign = text.find_first_of("<>=");
    if (sign == std::string::npos)
        return text.starts_with("not ") ? Clause{withoutMargins(text.substr(4)), "="} : Clause{text, ">"};
    const std::size_t length = text[sign] != '=' && text.substr(sign + 1).starts_with('=') ? 2 : 1;
    const std::optional<double> limit = parseNumber(withoutMargins(text.substr(sign + length)));
    if (!limit)
        throw InputError("", inQuotes(text) + " must compare with a number, as \"iterations <= 30\" does");
    return {withoutMargins(text.substr(0, sign)), text.substr(sign, length), *limit};
}

Condition::Condition(const std::string& text) {
    for (const std::string& piece : piecesOf(text, " and "))
        checkMeasure(clauses_.emplace_back(clauseFrom(piece)).measure);
}

bool Condition::holdsFor(const RunState& run) const {
    return std::ranges::all_of(clauses_, [&](const Clause& clause) {
        const double value = measured(clause.measure, run);
        const char sign = value < clause.limit ? '<' : value > clause.limit ? '>' : '=';
        return clause.relation.find(sign) != std::string::npos;
    });
}

std::string Condition::evidenceFrom(const RunState& run) const {
    std::vector<std::string> sentences;
    for (const Clause& clause : clauses_)
        if (const std::string text = measurementText(clause.measure, run);
            !text.empty() && std::ranges::count(sentences, text + ".") == 0)
            sentences.push_back(text + ".");
    return joined(sentences, " ");
}

Scenario withChanges(const Scenario& scenario, const std::string& changes) {
    Scenario changed = scenario;
    for (const std::string& change : piecesOf(changes, ";")) {
        if (change.empty())
            continue;
        const std::size_t sign = change.find('=');
        const std::string path = withoutMargins(change.substr(0, sign));
        if (sign == std::string::npos || path.empty())
            throw InputError("", inQuotes(change) + " must be a field and its value, as \"theta = 1.5\" is");
        changed = changed.with(path, changedValue(withoutMargins(change.substr(sign + 1))));
    }
    // A file that is named only here would not travel with the lesson.
    if (changed.files() != scenario.files())
        throw InputError("", "a question cannot choose another file");
    return changed;
}

} // namespace admm
