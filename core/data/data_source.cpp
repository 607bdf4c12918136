#include "core/data/data_source.h"

#include "core/base/error.h"
#include "core/formula/markup.h"

namespace admm {

DataSource& Context::files() const {
    if (!source)
        throw InputError("problem", "needs a data file, but no DataSource was given");
    return *source;
}

void Context::tell(const std::vector<std::string>& plainNotes) {
    for (const std::string& note : plainNotes)
        notes.push_back(markup::literal(note));
}

} // namespace admm
