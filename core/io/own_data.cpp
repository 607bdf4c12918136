#include "core/io/own_data.h"

#include "core/run/pins.h"
#include "core/typed/examples.h"

#include <algorithm>

namespace admm::io {
namespace {

bool isPointInPlane(const Value& value) {
    return value.isNumber() ||
           (value.items().size() == 2 && std::ranges::all_of(value.items(), &Value::isNumber));
}

} // namespace

bool holdsOwnInput(const Scenario& scenario) {
    Value builtIn = Scenario::ofKind(scenario.kind().kind.name).value();
    if (const auto typedModel = typedModelOf(scenario)) {
        const auto example = std::ranges::find(typed::examples(), typedModel->model, &typed::Example::model);
        if (example == typed::examples().end())
            return true;
        for (const Value::Member& datum : typedModel->data.members())
            if (!example->data.find(datum.first))
                return true;
        builtIn = builtIn.with("problem.data", example->data);
    }
    const bool dragsPoints = scenario.kind().dragsPoints;
    bool isOwn = false;
    forEachField(Scenario::description(), scenario.value(),
                 [&](const std::string& path, const Parameter& field, const Value& value) {
                     if (field.type != Parameter::Type::array || value.isNull() || value.isText())
                         return;
                     const bool isSetting =
                         isPointInPlane(value) && (dragsPoints || !path.starts_with("problem."));
                     isOwn = isOwn || !(isSetting || value == builtIn[path] || value == field.fallback);
                 });
    return isOwn;
}

bool holdsOwnData(const Scenario& scenario) {
    return holdsOwnInput(scenario) ||
           std::ranges::any_of(withPins(scenario, {}).files(),
                               [](const std::string& name) { return !name.starts_with(":/"); });
}

} // namespace admm::io
