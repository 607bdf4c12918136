#include "core/io/readers/matrix_reader.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/mat_file.h"
#include "core/io/readers/matrix_market.h"
#include "core/io/readers/npy.h"
#include "core/io/readers/table_reader.h"

#include <cmath>

namespace admm::io {
namespace {

enum class MatrixFormat { Market, NumPy, Matlab, Text };

MatrixFormat matrixFormat(const std::string& name) {
    const std::string lower = lowerCase(name);
    if (lower.ends_with(".mtx") || lower.ends_with(".mm"))
        return MatrixFormat::Market;
    if (lower.ends_with(".npy"))
        return MatrixFormat::NumPy;
    return lower.ends_with(".mat") ? MatrixFormat::Matlab : MatrixFormat::Text;
}

Matrix matrixOfTable(const Table& table, const std::string& name) {
    Matrix matrix(std::ssize(table.lines), std::ssize(table.columns));
    for (Index j = 0; j < matrix.cols(); ++j) {
        const Table::Column& column = table.columns[j];
        if (column.isText)
            throw InputError(name, "column " + excerpt(column.name) +
                                       " holds text, but a matrix holds only numbers");
        for (Index i = 0; i < matrix.rows(); ++i) {
            if (std::isnan(column.values[i]))
                throw errorAtLine(name, table.lines[i],
                                  "cell " + std::to_string(j + 1) +
                                      " is missing or NaN, but a matrix needs every entry");
            matrix(i, j) = column.values[i];
        }
    }
    return matrix;
}

MatrixData parseByFormat(std::string_view bytes, const std::string& name, const std::string& variable,
                         const Progress& progress) {
    switch (matrixFormat(name)) {
    case MatrixFormat::Market:
        return parseMatrixMarket(bytes, name, progress);
    case MatrixFormat::NumPy:
        return parseNpy(bytes, name, progress);
    case MatrixFormat::Matlab:
        return MatFile(bytes, name, progress).read(variable);
    default:
        return matrixOfTable(parseTable(bytes, name, progress), name);
    }
}

} // namespace

MatrixData readMatrix(const std::string& path, const std::string& variable, const Progress& progress) {
    // Read as a table, a Matrix Market file would give its indices as entries.
    const bool hasBanner = openFile(path)->peek(14).toLower() == "%%matrixmarket";
    if (matrixFormat(path) == MatrixFormat::Text && !hasBanner)
        return matrixOfTable(readTable(path, progress), path);
    const QByteArray bytes = readBytes(path);
    return parseMatrix({bytes.constData(), std::size_t(bytes.size())}, path, variable, progress);
}

MatrixData parseMatrix(std::string_view bytes, const std::string& name, const std::string& variable,
                       const Progress& progress) {
    MatrixData matrix = lowerCase(bytes.substr(0, 14)) == "%%matrixmarket"
                            ? parseMatrixMarket(bytes, name, progress)
                            : parseByFormat(bytes, name, variable, progress);
    if (std::visit([](const auto& held) { return held.size() == 0; }, matrix))
        throw InputError(name, "the matrix is empty");
    return matrix;
}

bool holdsOneMatrix(const std::string& matPath) {
    try {
        const QByteArray bytes = readBytes(matPath);
        return MatFile({bytes.constData(), std::size_t(bytes.size())}, matPath).variables().size() == 1;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace admm::io
