#include "core/run/matrix_notes.h"

#include "core/base/error.h"

namespace admm {

std::vector<std::string> matrixNotesOf(const Scenario& scenario, DataSource* source) {
    std::vector<std::string> paths;
    const bool dataIsMatrix = scenario.kind().reads == ProblemKind::Reads::matrix;
    forEachField(Scenario::description(), scenario.value(),
                 [&](const std::string& path, const Parameter& field, const Value& value) {
                     if (value.isText() &&
                         (field.type == Parameter::Type::array || (dataIsMatrix && path == "problem.data")))
                         paths.push_back(value.text());
                 });
    try {
        Context context;
        if (source)
            context.tell(source->matrixNotes(paths));
        return context.notes;
    } catch (const InputError&) {
        return {}; // a problem that is set up goes on without its files
    }
}

} // namespace admm
