#include "core/typed/datum_field.h"

#include "core/typed/names.h"
#include "core/typed/tree_math.h"

#include <algorithm>
#include <cmath>

namespace admm::typed {

std::string labelOfName(std::string_view name) {
    return "\\notation{$" + nameMath(name) + "$}";
}

std::string labelOf(const Parameter& field, std::string_view path) {
    return field.key.empty() && path.starts_with(dataPath) ? labelOfName(path.substr(path.rfind('.') + 1))
                                                           : field.label;
}

Parameter fittedField(Parameter field, const std::string& path, const Value& scenario) {
    field.label = labelOf(field, path);
    if (!field.key.empty() || !scenario[path].isNumber())
        return field;
    const double value = scenario[path].number();
    const double decade =
        value == 0 ? 1 : std::pow(10, std::clamp(std::floor(std::log10(std::abs(value))), -100.0, 100.0));
    const double reach = std::abs(value) < 5 * decade ? 10 * decade : 20 * decade;
    field.slider = {-reach, reach};
    try {
        const Names names = resolve(scenario["problem.model"].text(), scenario[dataPath]);
        const std::string name = path.substr(path.rfind('.') + 1);
        if (std::ranges::count(names.wholeNumbers, name) > 0 && value == std::floor(value) && value < 1e8) {
            field.type = Parameter::Type::integer;
            field.slider = {1, std::max(20.0, reach)};
        } else if (std::ranges::count(names.weights, name) > 0 && value > 0) {
            field.slider = {decade / 100, decade * 100, true};
        }
    } catch (const InputError&) {
        // While the model has a mistake, the plain slider must do.
    }
    return field;
}

} // namespace admm::typed
