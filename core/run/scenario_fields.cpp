#include "core/run/scenario_fields.h"

#include "core/base/error.h"
#include "core/gallery/defaults.h"
#include "core/gallery/gallery.h"
#include "core/run/pins.h"
#include "core/run/scenario.h"

#include <algorithm>
#include <mutex>
#include <span>

namespace admm {
namespace {

/// The field under which a scenario chooses among the methods of this key.
Parameter methodChoice(const std::string& key) {
    std::vector<Kind> kinds;
    for (const MethodKind& method : methods())
        if (method.key() == key)
            kinds.push_back({method.kind.name, method.kind.title, method.kind.help});
    return choiceField(key, key, std::move(kinds), "How each iterate is found from the last one.");
}

/// Adds those of `more` that are new, also within groups.
void mergeFields(std::vector<Parameter>& fields, const std::vector<Parameter>& more) {
    for (const Parameter& field : more) {
        const auto known = std::ranges::find(fields, field.key, &Parameter::key);
        if (known == fields.end())
            fields.push_back(field);
        else
            mergeFields(known->fields, field.fields);
    }
}

Parameter fieldsFor(std::span<const MethodKind> some) {
    using Type = Parameter::Type;
    std::vector<Parameter> fields{plainField(Type::text, "format", "format", std::string(Scenario::format),
                                             "The version of the file's format."),
                                  problemParameter()};
    for (const MethodKind& method : some) {
        mergeFields(fields, {methodChoice(method.key())});
        mergeFields(fields, method.kind.fields);
    }
    std::stable_partition(fields.begin(), fields.end(),
                          [](const Parameter& field) { return field.key != "start"; });
    mergeFields(fields, {stopParameter(), referenceParameter(), instancesParameter(), movesParameter(),
                         describeField(pinsField)});
    return groupField("", "", std::move(fields));
}

/// Made when first needed, since each holds a copy of every problem's fields.
const Parameter& fieldsFor(const MethodKind& method) {
    static std::vector<std::pair<std::once_flag, Parameter>> all(methods().size());
    auto& entry = all[&method - methods().data()];
    std::call_once(entry.first, [&] { entry.second = fieldsFor({&method, 1}); });
    return entry.second;
}

/// A metric that gives only its schedule has the problem's usual shape, or the identity in place of none.
Value withUsualShape(const Value& metric, const Value& usual) {
    if (!metric.isObject() || metric.find("shape"))
        return metric;
    return metric.with("shape", usual["shape"].isText() ? usual["shape"] : "identity");
}

Value withUsualStop(Value given, const ProblemKind& kind, const MethodKind& method) {
    // The paper's rules are for the paper's methods.
    const Value defaults = defaultsOf(kind, given["problem"]);
    const Value& rule = defaults["stop.rule"];
    if (!given.find("stop"))
        given = given.with("stop.rule", !method.paper ? "kkt" : rule.isText() ? rule : "pointwise");
    for (const auto& [key, value] : defaults["stop"].members())
        if (key != "rule" && given["stop"].isObject() && !given["stop"].find(key))
            given = given.with("stop." + key, value);
    return given;
}

/// A problem's own parameters are tuned to its default method. The others take only its start, and a
/// linearized term, without which a step may have no closed form.
Value withProblemDefaults(Value given, const ProblemKind& kind, const MethodKind& method) {
    // A scenario with an H of its own runs as it is written, and so does one that is not after the answer.
    const Value& rule = given["stop.rule"];
    const Value own = (given.find("H") || rule.isNull() || rule == "none" ? plainDefaultsOf : defaultsOf)(
        kind, given["problem"]);
    Value usual = own;
    for (const auto& [key, value] : own.members())
        if (!method.paper && method.form == FormKind::twoBlocks && key != "start" &&
            !(method.field(key) && value["shape"] == "linearized"))
            usual = usual.without(key);
    // An equilibrated R is in the units of the equilibrated H, so it does not come with another.
    if (usual["R.shape"] == "equilibrated" && given["H.shape"].isText() &&
        given["H.shape"] != "equilibrated" && !given.find("R"))
        given = given.with("R", metricValue("zero"));
    for (const auto& [key, value] : usual.members())
        if (!given.find(key))
            given = given.with(key, value);
    for (const Parameter& field : method.kind.fields)
        if (field.tag == "shape" && given.find(field.key))
            given = given.with(field.key, withUsualShape(given[field.key], usual[field.key]));
    return given;
}

/// A file in which only the method was changed still has the parameters of the old one. Those at their
/// defaults do nothing, so they can go.
Value withoutOthersParameters(Value given, const MethodKind& method) {
    for (const MethodKind& other : methods())
        for (const Parameter& field : other.kind.fields) {
            if (other.form != method.form || !given.find(field.key) || method.field(field.key))
                continue;
            if (completed(field, given.find(field.key), field.key) != completed(field, nullptr, field.key))
                throw InputError(field.key, method.kind.title + " has no such parameter; it is one of " +
                                                other.kind.title);
            given = given.without(field.key);
        }
    return given;
}

/// The first release saved every field but had no `method`. It left text out of a fit even if `columns` named
/// it.
Value keepingOldFit(const Value& given) {
    const bool isOldSave =
        !given.find("method") && given.find("reference") && given.find("moves") && given.find("pins");
    return isOldSave && given["problem.columns"].isList() && !given.find("problem.use_text") &&
                   problemKind(given["problem.kind"]).reads == ProblemKind::Reads::table
               ? given.with("problem.use_text", false)
               : given;
}

} // namespace

std::string whyNot(const MethodKind& method, const ProblemKind& problem) {
    if (method.form == problem.form)
        return {};
    std::string others;
    for (const MethodKind& other : methods())
        if (other.form == problem.form)
            others += (others.empty() ? "" : ", ") + other.kind.name;
    return method.kind.title + " is for problems of another form than " + problem.kind.name +
           ", whose methods are " + others;
}

std::string whyNot(const MethodKind& method, const ProblemKind& problem, const Task& task) {
    if (std::string form = whyNot(method, problem); !form.empty() || !method.refusal)
        return form;
    const std::string lack = method.refusal(task.problem());
    return lack.empty() ? lack : method.kind.title + " " + lack;
}

const Parameter& allScenarioFields() {
    static const Parameter root = fieldsFor(methods());
    return root;
}

const MethodKind& methodNamedIn(const Value& scenario, const ProblemKind& problem) {
    // The orders extend ADMM to more blocks, so a file may name that beside one of them.
    const bool namesAdmm = problem.form == FormKind::manyBlocks && scenario["method"] == "vm_padmm";
    const std::string key = scenario.find("method") && !namesAdmm ? "method" : methodKeyOf(problem.form);
    const Value& name = scenario.find(key) ? scenario[key] : problem.defaults[key];
    if (name.isNull() && !scenario.find(key))
        return *std::ranges::find(methods(), key, &MethodKind::key);
    const MethodKind& method = methodKind(name, key);
    if (method.form != problem.form)
        throw InputError(key, whyNot(method, problem));
    return method;
}

Value completedScenario(Value given) {
    if (!given["problem"].isObject())
        throw InputError("problem", "must be an object with a kind, such as {\"kind\": \"lasso\"}");
    const ProblemKind& kind = problemKind(given["problem.kind"]);
    const MethodKind& method = methodNamedIn(given, kind);
    given = keepingOldFit(given);
    if (given.find(method.key()) && given[method.key()] != method.kind.name)
        throw InputError(method.key(), "is " + given[method.key()].describe() + ", but method is " +
                                           given["method"].describe() + "; give only one of the two");
    if (method.form != FormKind::twoBlocks)
        given = given.without("method");
    if (!given.find(method.key()))
        given = given.with(method.key(), method.kind.name);
    if (given["problem"].members().size() == 1)
        for (const auto& [key, value] : kind.example.members())
            given = given.with("problem." + key, value);
    given = withProblemDefaults(withUsualStop(withoutOthersParameters(given, method), kind, method), kind,
                                method);
    return completed(fieldsFor(method), &given, "");
}

} // namespace admm
