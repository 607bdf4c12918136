#include "app/listings.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/io/json.h"
#include "core/run/scenario.h"

#include <algorithm>

namespace admm::app {
namespace {

using FieldType = Parameter::Type;

const Listing::Row keysHeader{"Key", "Meaning", "Default", "Values"};

std::string asCode(const std::string& text) {
    return "`" + text + "`";
}

const Parameter& fieldAmong(const std::vector<Parameter>& fields, std::string_view key) {
    return *std::ranges::find(fields, key, &Parameter::key);
}

std::string rangeText(const Allowed& allowed) {
    constexpr double noLimit = std::numeric_limits<int>::max();
    if (allowed.least > -noLimit && allowed.most < noLimit && !allowed.leastExcluded && !allowed.mostExcluded)
        return exactText(allowed.least) + " to " + exactText(allowed.most);
    std::vector<std::string> ends;
    if (allowed.least > -noLimit)
        ends.push_back((allowed.leastExcluded ? "> " : "≥ ") + exactText(allowed.least));
    if (allowed.most < noLimit)
        ends.push_back((allowed.mostExcluded ? "< " : "≤ ") + exactText(allowed.most));
    return joined(ends);
}

std::string valuesText(const Parameter& field) {
    if (field.type == FieldType::number || field.type == FieldType::integer)
        return rangeText(field.allowed);
    if (field.type == FieldType::array)
        return field.isMatrix ? "A matrix" : "A vector";
    std::vector<std::string> names;
    names.reserve(field.kinds.size());
    for (const Kind& kind : field.kinds)
        names.push_back(asCode(kind.name));
    return joined(names);
}

std::string defaultText(const Parameter& field) {
    const Value& value = field.type == FieldType::variant ? field.fallback[field.tag] : field.fallback;
    if (value.isText())
        return value.text().empty() || value.text().size() > 30 ? "" : asCode(value.text());
    return value.isNull() || value.isObject() || value == Value::list({}) ? "" : io::jsonText(value);
}

void addKey(Listing& list, const Parameter& field, const std::string& parent);

/// A row for each kind that `key` may name, and below it the keys of that kind.
void addKinds(Listing& list, const std::vector<Kind>& kinds, const std::string& key,
              const std::string& parent) {
    for (const Kind& kind : kinds) {
        list.rows.push_back({key + "=" + kind.name, markup::toPlain(kind.help), "", ""});
        for (const Parameter& field : kind.fields)
            if (field.key != "schedule")
                addKey(list, field, parent);
    }
}

void addKey(Listing& list, const Parameter& field, const std::string& parent) {
    const std::string path = joinPath(parent, field.key);
    // Problems, methods, shapes and schedules have lists of their own.
    const bool isListedApart = path == "problem" || path == "method" || path == "step" || path == "order" ||
                               field.tag == "shape" || field.key == "schedule";
    if (field.type != FieldType::group)
        list.rows.push_back({path, markup::toPlain(field.help), isListedApart ? "" : defaultText(field),
                             isListedApart ? "" : valuesText(field)});
    // The kinds of g, and those of each block, are the kinds of f.
    if (field.type == FieldType::variant && !isListedApart && parent.empty() && path != "g")
        addKinds(list, field.kinds, joinPath(path, field.tag), path);
    if (field.type != FieldType::named)
        for (const Parameter& part : field.fields)
            addKey(list, part, field.type == FieldType::groups ? path + ".N" : path);
}

bool haveOneMeaning(const Parameter& a, const Parameter& b) {
    return a.key == b.key && a.help == b.help && valuesText(a) == valuesText(b);
}

/// For each key, the description that most problems give it, if they are several.
std::vector<Parameter> sharedFields() {
    std::vector<Parameter> all;
    for (const ProblemKind& problem : gallery())
        all.insert(all.end(), problem.kind.fields.begin(), problem.kind.fields.end());
    const auto uses = [&](const Parameter& field) {
        return std::ranges::count_if(all,
                                     [&](const Parameter& other) { return haveOneMeaning(field, other); });
    };
    std::vector<Parameter> shared;
    for (const Parameter& field : all) {
        const auto known = std::ranges::find(shared, field.key, &Parameter::key);
        if (known != shared.end() && uses(field) > uses(*known))
            *known = field;
        else if (known == shared.end() && uses(field) > 2)
            shared.push_back(field);
    }
    return shared;
}

/// Its formula and its split, and the settings that it opens with. Markdown.
std::string problemInBrief(const ProblemKind& kind) {
    std::string text = markup::toPlain(kind.formula + "\n" + kind.split);
    for (std::size_t at = 0; (at = text.find('\n', at)) != std::string::npos;)
        text.replace(at, 1, "; ");
    const Scenario usual = Scenario::ofKind(kind.kind.name);
    std::vector<std::string> settings;
    for (const char* path :
         {"H.schedule.value", "stop.rule", "stop.rho", "stop.tolerance", "stop.iterations"})
        if (const Value& value = usual[path]; !value.isNull() && value != Scenario()[path])
            settings.push_back(asCode(path + ("=" + (value.isText() ? value.text() : value.describe()))));
    return (kind.formula.empty() ? "" : "> " + text + "\n\n") +
           (settings.empty() ? "" : "It opens with " + joined(settings) + ". ");
}

} // namespace

Listing listKeys() {
    Listing list{keysHeader};
    for (const Parameter& field : Scenario::description().fields)
        addKey(list, field, "");
    return list;
}

Listing listShapes() {
    std::vector<Kind> shapes;
    for (const char* metric : {"H", "R"})
        for (const Kind& shape : fieldAmong(Scenario::description().fields, metric).kinds)
            if (std::ranges::count(shapes, shape.name, &Kind::name) == 0)
                shapes.push_back(shape);
    Listing list{keysHeader};
    addKinds(list, shapes, "shape", "");
    return list;
}

Listing listSchedules() {
    const Parameter& H = fieldAmong(Scenario::description().fields, "H");
    Listing list{keysHeader};
    addKinds(list, fieldAmong(kindNamed(H.kinds, "identity", "H").fields, "schedule").kinds, "kind", "");
    return list;
}

Listing listFields() {
    Listing list{{"Key", "Meaning", "Values"}};
    for (const Parameter& field : sharedFields())
        list.rows.push_back({field.key, markup::toPlain(field.help), valuesText(field)});
    return list;
}

Listing listFieldsOf(const std::string& problem) {
    const ProblemKind& kind = problemKind(problem);
    const std::vector<Parameter> shared = sharedFields();
    Listing list{keysHeader};
    std::vector<std::string> named;
    for (const Parameter& field : kind.kind.fields) {
        const std::string mark = field.unless.empty() ? "" : "†";
        if (std::ranges::any_of(shared,
                                [&](const Parameter& other) { return haveOneMeaning(field, other); })) {
            const std::string usual = defaultText(field);
            named.push_back(asCode(usual.empty() ? field.key : joined({field.key, usual}, "=")) + mark);
        } else {
            addKey(list, field, "");
            list.rows.back()[1] += mark;
        }
    }
    list.preface = problemInBrief(kind) + (named.empty() ? "" : "Shared fields: " + joined(named) + ".");
    list.preface.erase(list.preface.find_last_not_of(" \n") + 1);
    return list;
}

} // namespace admm::app
