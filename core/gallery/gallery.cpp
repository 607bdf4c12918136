#include "core/gallery/gallery.h"

#include "core/gallery/kinds.h"

namespace admm {

const std::vector<ProblemKind>& gallery() {
    static const std::vector<ProblemKind> all = withSplittingFields({
        kinds::lasso(),
        kinds::elasticNet(),
        kinds::groupLasso(),
        kinds::basisPursuit(),
        kinds::lad(),
        kinds::huber(),
        kinds::logistic(),
        kinds::svm(),
        kinds::totalVariation(),
        kinds::trendFilter(),
        kinds::imageDenoising(),
        kinds::robustPca(),
        kinds::inverseCovariance(),
        kinds::linearProgram(),
        kinds::quadraticProgram(),
        kinds::plane(),
        kinds::intersection(),
        kinds::worstCase(),
        kinds::maxAffine(),
        kinds::consensus(),
        kinds::network(),
        kinds::blocks(),
        kinds::cardinality(),
        kinds::boolean(),
        kinds::rotation(),
        kinds::complementarity(),
        kinds::matrixGame(),
        kinds::typed(),
        kinds::qp(),
        kinds::custom(),
    });
    return all;
}

const ProblemKind& problemKind(const Value& name) {
    return gallery()[&kindNamed(problemParameter().kinds, name, "problem.kind") -
                     problemParameter().kinds.data()];
}

const Parameter& problemParameter() {
    static const Parameter parameter = [] {
        std::vector<Kind> described;
        for (const ProblemKind& entry : gallery())
            described.push_back(entry.kind);
        return variantField("problem", "Problem", std::move(described),
                            "What is minimized, and how it is split.");
    }();
    return parameter;
}

Model buildModel(const Value& spec, DataSource* source, const Progress& progress) {
    Context context{source, progress};
    Model model = problemKind(spec["kind"]).build(spec, context);
    model.notes = std::move(context.notes);
    return inSplitting(model, spec, source, progress).model;
}

} // namespace admm
