#include "core/io/readers/matrix_reader.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/matrix_checks.h"
#include "core/io/readers/matrix_market.h"
#include "core/io/readers/npy.h"
#include "core/io/readers/octave_text.h"
#include "core/io/readers/table_formats.h"
#include "core/io/readers/table_reader.h"
#include "core/io/readers/variable_roles.h"
#include "core/io/suffixes.h"

#include <cmath>

namespace admm::io {
namespace {

enum class MatrixFormat { Market, NumPy, Variables, Table };

MatrixFormat matrixFormat(const std::string& name, std::string_view start) {
    const std::string suffix = formatSuffix(name);
    // Read as tables, these two would give the indices of a sparse matrix as its entries.
    if (lowerCase(start.substr(0, 14)) == "%%matrixmarket" || suffix == "mtx" || suffix == "mm")
        return MatrixFormat::Market;
    if (isOctaveText(start) || variableSuffixes.contains(QString::fromStdString(suffix)))
        return MatrixFormat::Variables;
    return suffix == "npy" ? MatrixFormat::NumPy : MatrixFormat::Table;
}

MatrixInFile matrixOfTable(const Table& table, const std::string& name) {
    MatrixInFile read{.notes = table.notes};
    std::span<const Table::Column> columns = table.columns;
    if (columns.size() > 1 && columns[0].isUnnamed && !columns[1].isUnnamed) {
        columns = columns.subspan(1);
        read.notes.emplace_back(
            "The first column has no name, so it was left out as the labels of the rows.");
    }
    Matrix matrix(std::ssize(table.lines), std::ssize(columns));
    for (Index j = 0; j < matrix.cols(); ++j) {
        const Table::Column& column = columns[j];
        column.refuseFault(name);
        if (column.isText)
            throw InputError(name, "column " + excerpt(column.name) +
                                       " holds text, but a matrix holds only numbers");
        for (Index i = 0; i < matrix.rows(); ++i) {
            if (std::isnan(column.values[i]))
                throw errorAtLine(name, table.lines[i],
                                  "cell " + std::to_string(&column - table.columns.data() + 1) +
                                      " is missing or NaN, but a matrix needs every entry");
            matrix(i, j) = column.values[i];
        }
    }
    if (columns[0].name != "column 1")
        read.notes.push_back("The header, which starts with " + excerpt(columns[0].name) +
                             ", is no row of the matrix.");
    read.matrix = std::move(matrix);
    return read;
}

MatrixInFile matrixOfVariables(const VariableFile& file, const std::string& part) {
    const std::string variable = assignmentFor(file, part, VariableUse::matrix)[Role::matrix];
    MatrixInFile read{file.read(variable), {}, variable, file.variables()};
    refuseNaN(read.matrix, file.where(variable));
    return read;
}

} // namespace

MatrixInFile readMatrix(const std::string& path, const std::string& part, const Progress& progress) {
    if (matrixFormat(path, firstBytes(path, octaveGlance).toStdString()) == MatrixFormat::Table)
        return matrixOfTable(readAnyTable(path, part, progress, TableUse::matrix), path);
    const QByteArray bytes = readBytes(path, progress);
    return parseMatrix({bytes.constData(), std::size_t(bytes.size())}, path, part, progress);
}

MatrixInFile parseMatrix(std::string_view bytes, const std::string& name, const std::string& part,
                         const Progress& progress) {
    const MatrixFormat format = matrixFormat(name, bytes);
    if (format != MatrixFormat::Variables)
        refusePart(name, part);
    MatrixInFile read;
    switch (format) {
    case MatrixFormat::Market:
        read.matrix = parseMatrixMarket(bytes, name, read.notes, progress);
        break;
    case MatrixFormat::NumPy:
        read.matrix = parseNpy(bytes, name, progress);
        refuseNaN(read.matrix, name);
        break;
    case MatrixFormat::Variables:
        read = matrixOfVariables(*VariableFile::open(bytes, name, progress), part);
        break;
    case MatrixFormat::Table:
        read = matrixOfTable(parseTable(bytes, name, progress, {TableUse::matrix}), name);
    }
    if (std::visit([](const auto& held) { return held.size() == 0; }, read.matrix))
        throw InputError(name, "the matrix is empty");
    return read;
}

} // namespace admm::io
