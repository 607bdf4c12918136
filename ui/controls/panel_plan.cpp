#include "ui/controls/panel_plan.h"

#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/typed/datum_field.h"

namespace admm::ui {
namespace {

bool isIdleTolerance(const std::string& path, const Scenario& scenario) {
    const StopRule rule = scenario.stop().rule;
    return (path == "stop.rho" && rule != StopRule::pointwise && rule != StopRule::ergodic) ||
           (path == "stop.epsilon" && rule != StopRule::ergodic) ||
           (path == "stop.tolerance" && rule != StopRule::kkt);
}

void planField(const Parameter& field, const std::string& path, const Scenario& scenario,
               std::vector<RowPlan>& rows) {
    using Type = Parameter::Type;
    const Value* value = scenario.value().find(path);
    // `use_text` is off only in a scenario from the first release, and the preview ticks columns one by
    // one.
    if (!value || isIdleTolerance(path, scenario) || (path == "problem.use_text" && value->flag()))
        return;
    if (path == "problem.target" || path == "problem.columns") {
        if (scenario.kind().readsTable()) {
            if (!value->isNull() || scenario.dataFile())
                rows.push_back({RowPlan::Role::summary, path, &field});
            return;
        }
    }
    if (path == "problem.model" || path == "problem.in_g")
        return rows.push_back(
            {path == "problem.model" ? RowPlan::Role::model : RowPlan::Role::movedTerms, path, &field});
    if (field.type == Type::named) {
        for (const auto& [name, datum] : value->members())
            rows.push_back({RowPlan::Role::field, joinPath(path, name), &field.memberFor(datum)});
        return;
    }
    if (field.type == Type::groups) {
        for (std::size_t i = 0; i < value->items().size(); ++i)
            for (const Parameter& inner : field.fields)
                planField(inner, joinPath(joinPath(path, std::to_string(i)), inner.key), scenario, rows);
        return;
    }
    if (field.type != Type::group)
        rows.push_back(
            {RowPlan::Role::field, field.type == Type::variant ? joinPath(path, field.tag) : path, &field});
    for (const Parameter& inner : fieldsOf(field, *value))
        if (!inner.isUnusedIn(*value))
            planField(inner, joinPath(path, inner.key), scenario, rows);
}

SectionPlan planSection(const Parameter& field, const Scenario& scenario) {
    SectionPlan section{field.key, field.label};
    planField(field, field.key, scenario, section.rows);
    return section;
}

SectionPlan planProblem(const Parameter& field, const Scenario& scenario) {
    SectionPlan section = planSection(field, scenario);
    section.title = "Problem";
    section.folds = true;
    RowPlan& picker = section.rows.front();
    picker.role = RowPlan::Role::picker;
    picker.inHeading = true;
    if (!scenario.kind().formula.empty())
        section.rows.insert(section.rows.begin() + 1, {RowPlan::Role::statement, picker.path, &field});
    section.rows.push_back({RowPlan::Role::notes, field.key, &field});
    return section;
}

/// Its rows are seldom needed, so they leave the problem for a folded section.
SectionPlan takeSplitting(SectionPlan& problem) {
    SectionPlan splitting{"splitting", "Splitting"};
    splitting.folds = true;
    const auto belongs = [](const RowPlan& row) { return isSplittingField(row.path); };
    std::ranges::copy_if(problem.rows, std::back_inserter(splitting.rows), belongs);
    std::erase_if(problem.rows, belongs);
    return splitting;
}

SectionPlan planMetric(const Parameter& field, const Scenario& scenario) {
    SectionPlan section = planSection(field, scenario);
    const std::string& key = field.key;
    section.ink = key == "H" ? Ink::gamma : key == "R" ? Ink::x : key == "S" ? Ink::y : Ink::accent;
    for (RowPlan& row : section.rows)
        row.inHeading = row.field == &field || row.path == key + ".schedule.kind";
    section.rows.insert(section.rows.begin(), {RowPlan::Role::plot, key, &field, true});
    return section;
}

} // namespace

std::vector<SectionPlan> planPanel(const Scenario& scenario) {
    using Type = Parameter::Type;
    std::vector<SectionPlan> sections;
    std::vector<SectionPlan> folded;
    std::vector<SectionPlan> extras;
    SectionPlan method{"method", "Method"};
    method.rows.push_back({RowPlan::Role::preset, "preset", nullptr, true});
    std::vector<RowPlan> reference;
    const MethodKind& chosen = scenario.method();
    for (const Parameter& shared : Scenario::description().fields) {
        const Parameter& field = chosen.field(shared.key) ? *chosen.field(shared.key) : shared;
        // The heading's menu holds the methods along with their variants.
        if (scenario[field.key].isNull() || field.key == "format" || field.key == "method" ||
            field.key == "order" || field.type == Type::groups)
            continue;
        if (field.key == "problem") {
            sections.insert(sections.begin(), planProblem(field, scenario));
        } else if (field.key == "reference") {
            planField(field, field.key, scenario, reference);
        } else if (field.type == Type::variant && field.tag != "shape") {
            SectionPlan& section = extras.emplace_back(planSection(field, scenario));
            section.folds = true;
        } else if (field.key == "stop" || field.type == Type::group) {
            folded.insert(field.key == "stop" ? folded.begin() : folded.end(), planSection(field, scenario))
                ->folds = true;
        } else if (field.type == Type::variant) {
            sections.push_back(planMetric(field, scenario));
        } else {
            planField(field, field.key, scenario, method.rows);
        }
    }
    auto& last = folded.empty() ? method.rows : folded.front().rows;
    last.insert(last.end(), reference.begin(), reference.end());
    sections.insert(sections.begin() + 1, std::move(method));
    sections.insert(sections.end(), folded.begin(), folded.end());
    if (SectionPlan splitting = takeSplitting(sections.front()); !splitting.rows.empty())
        sections.push_back(std::move(splitting));
    sections.insert(sections.end(), extras.begin(), extras.end());
    return sections;
}

std::string labelAt(const Parameter& field, std::string_view path) {
    if (field.key.empty())
        return typed::labelOf(field, path);
    const auto [key, rest] = splitPath(path);
    const bool isIndex = !key.empty() && key.find_first_not_of("0123456789") == std::string_view::npos;
    if (isIndex && splitPath(rest).first == field.key && field.label.ends_with('$'))
        return field.label.substr(0, field.label.size() - 1) + "_{" +
               std::to_string(std::stoi(std::string(key)) + 1) + "}$";
    return rest.empty() ? field.label : labelAt(field, rest);
}

int sharedDepth(std::string_view a, std::string_view b) {
    const auto [headA, restA] = splitPath(a);
    const auto [headB, restB] = splitPath(b);
    return headA.empty() || headA != headB ? 0 : 1 + sharedDepth(restA, restB);
}

bool isAtOrUnder(std::string_view path, std::string_view prefix) {
    return path.starts_with(prefix) && (path.size() == prefix.size() || path[prefix.size()] == '.');
}

} // namespace admm::ui
