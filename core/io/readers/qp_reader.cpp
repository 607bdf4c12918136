#include "core/io/readers/qp_reader.h"

#include "core/io/files.h"
#include "core/io/readers/qps_parser.h"
#include "core/io/readers/variable_program.h"

namespace admm::io {

QuadraticProgram parseMatProgram(std::string_view bytes, const std::string& name, const Progress& progress) {
    return programOfVariables(*VariableFile::open(bytes, name, progress), "");
}

QuadraticProgram parseQps(std::string_view bytes, const std::string& name, const Progress& progress) {
    LineReader lines(openBytes(bytes), name, progress);
    return programOf(parseQpsModel(lines), name);
}

QuadraticProgram readQuadraticProgram(const std::string& path, const std::string& part,
                                      const Progress& progress) {
    if (holdsVariables(path))
        return programOfVariables(*VariableFile::load(path, progress), part);
    refusePart(path, part);
    const QByteArray bytes = readBytes(path, progress);
    return parseQps({bytes.constData(), std::size_t(bytes.size())}, path, progress);
}

} // namespace admm::io
