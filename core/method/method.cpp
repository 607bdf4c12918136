#include "core/method/method.h"

#include "core/data/arrays.h"

#include <algorithm>

namespace admm {

Iterate startOfBlocks(const StartSettings& given, const Task& task, const Context& context) {
    const Problem& problem = task.problem();
    const bool isGiven = given.x || given.y || given.gamma;
    const auto vector = [&](const Given& part, const Vector& own, Index size, const char* why) {
        return !isGiven && own.size() > 0 ? own : vectorFrom(part.value, part.where, context, size, why);
    };
    return {vector(given.x, task.start.x, problem.A.columns(), "the columns of A"),
            vector(given.y, task.start.y, problem.B.columns(), "the columns of B"),
            vector(given.gamma, task.start.gamma, problem.b.size(), "the rows of A")};
}

Vector startOfInclusion(const StartSettings& given, const Task& task, const Context& context) {
    const Inclusion& inclusion = task.form.inclusion();
    return given.z ? vectorFrom(given.z.value, given.z.where, context, inclusion.size(), "the problem")
                   : inclusion.start;
}

const Parameter* MethodKind::field(std::string_view fieldKey) const {
    const auto found = std::ranges::find(kind.fields, fieldKey, &Parameter::key);
    return found == kind.fields.end() ? nullptr : &*found;
}

const ColumnSpec* MethodKind::column(Quantity quantity) const {
    const auto found = std::ranges::find(columns, quantity, &ColumnSpec::quantity);
    return found == columns.end() ? nullptr : &*found;
}

ColumnSpec& MethodKind::ownColumn(Quantity quantity) {
    return columns.at(std::ranges::find(columns, quantity, &ColumnSpec::quantity) - columns.begin());
}

const std::vector<MethodKind>& methods() {
    static const std::vector<MethodKind> all = [] {
        std::vector<MethodKind> entries;
#define ADMM_METHOD(entry) entries.push_back(method_kinds::entry());
#include "core/method/method_list.h"
#undef ADMM_METHOD
        return entries;
    }();
    return all;
}

const MethodKind& methodKind(const Value& name, const std::string& where) {
    static const std::vector<Kind> named = [] {
        std::vector<Kind> all;
        for (const MethodKind& method : methods())
            all.push_back({method.kind.name});
        return all;
    }();
    return methods()[&kindNamed(named, name, where) - named.data()];
}

std::vector<ColumnSpec> columnsOf(std::initializer_list<Quantity> filled) {
    std::vector<ColumnSpec> columns;
    columns.reserve(filled.size());
    for (const Quantity quantity : filled)
        columns.push_back(columnSpec(quantity));
    return columns;
}

Parameter proximalParameter(MetricName name, Schedules offered) {
    Parameter metric = metricParameter(name, offered);
    metric.whenAbsent = metricValue("zero");
    return metric;
}

} // namespace admm
