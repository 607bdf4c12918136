#include "core/study/study.h"

#include "core/base/error.h"
#include "core/formula/markup.h"

namespace admm {

Value inputsOf(const Study& study, const Scenario& scenario, const Choices& choices) {
    if (study.inputs)
        return study.inputs(scenario, choices);
    Value::List inputs{scenario.value().without("pins")};
    for (const auto& choice : choices)
        inputs.emplace_back(choice.second);
    return Value::list(std::move(inputs));
}

StudyState runStudy(const Study& study, const Scenario& scenario, ProblemCache& cache, const Choices& choices,
                    const Progress& progress) {
    try {
        return {std::make_shared<const std::any>(study.run(scenario, cache, choices, progress))};
    } catch (const InputError& error) {
        return {nullptr, markup::literal(error.what()) + "."};
    }
}

} // namespace admm
