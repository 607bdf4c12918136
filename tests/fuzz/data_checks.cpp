#include "core/base/text.h"
#include "core/io/readers/matrix_checks.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/readers/matrix_text.h"
#include "core/io/readers/qp_reader.h"
#include "core/io/readers/table_reader.h"
#include "core/io/readers/variable_table.h"
#include "tests/fuzz/parsers.h"

#include <QByteArray>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <set>

namespace admm::fuzz {
namespace {

void checkColumn(const Table::Column& column, std::size_t rows) {
    require(column.values.size() == rows, "a column has a value for each row");
    require(!column.name.empty() && QByteArrayView(column.name).isValidUtf8(),
            "a column has a name in UTF-8");
    require(column.levels.size() <= (column.isText ? 64 : 0), "only text has levels, and at most 64");
    require(std::set(column.levels.begin(), column.levels.end()).size() == column.levels.size(),
            "the levels differ");
    for (const double value : column.values) {
        const bool isLevel = value >= 0 && value < double(column.levels.size()) && value == std::floor(value);
        require(std::isnan(value) || (column.isText ? isLevel : std::isfinite(value)),
                "a cell is missing, a level or a finite number");
    }
}

void checkEntries(const Matrix& matrix) {
    require(!matrix.hasNaN(), "a matrix holds no NaN");
}

void checkEntries(const SparseMatrix& matrix) {
    require(matrix.isCompressed() && !matrix.coeffs().hasNaN(),
            "a sparse matrix is compressed and holds no NaN");
    const auto* starts = matrix.outerIndexPtr();
    const auto* indices = matrix.innerIndexPtr();
    for (Index j = 0, columns = matrix.outerSize(); j < columns; ++j)
        for (Index k = starts[j]; k < starts[j + 1]; ++k)
            require(indices[k] > (k == starts[j] ? -1 : indices[k - 1]) && indices[k] < matrix.innerSize(),
                    "the indices of a sparse matrix rise and are in range");
}

std::string checkedMatrix(const MatrixData& data) {
    return std::visit(
        [](const auto& matrix) {
            require(matrix.size() > 0, "a matrix is not empty");
            checkEntries(matrix);
            return "a " + shapeText(matrix.rows(), matrix.cols()) + " matrix from " +
                   exactText(matrix.coeff(0, 0));
        },
        data);
}

std::string checkedProgram(const QuadraticProgram& program) {
    const auto& [P, q, r, A, l, u, notes, maximizes] = program;
    const Index n = q.size();
    require(n > 0 && P.rows() == n && P.cols() == n && A.cols() == n && A.rows() == l.size() &&
                A.rows() == u.size(),
            "the sizes of a program agree");
    checkEntries(P);
    checkEntries(A);
    require(P.coeffs().allFinite() && A.coeffs().allFinite() && q.allFinite() && std::isfinite(r),
            "the coefficients are finite");
    require((SparseMatrix(P - SparseMatrix(P.transpose())).coeffs() == 0).all(), "P is symmetric");
    require((l.array() < INFINITY).all() && (u.array() > -INFINITY).all(),
            "a bound is infinite only outwards");
    return "a program with a " + shapeText(A.rows(), n) + " A";
}

std::string matrixFileOutcome(std::string_view bytes, const std::string& name) {
    return readOrRefuse(name, [&] { return checkedMatrix(io::parseMatrix(bytes, name).matrix); });
}

std::string variableFileOutcome(std::string_view bytes, const std::string& name = "input.mat") {
    return readOrRefuse(name, [&] {
        const auto file = io::VariableFile::open(bytes, name);
        const std::optional<io::Assignment> assignment = io::findAssignment(*file, "");
        if (assignment && assignment->use == io::VariableUse::program)
            return checkedProgram(io::parseMatProgram(bytes, name));
        if (assignment && assignment->use == io::VariableUse::regression) {
            const Table table = io::tableOfVariables(*file, "");
            for (const Table::Column& column : table.columns)
                checkColumn(column, table.lines.size());
            return "a " + shapeText(table.lines.size(), table.columns.size()) + " table";
        }
        std::vector<std::string> outcomes;
        for (const io::NamedVariable& variable : file->variables())
            if (variable.isMatrix())
                outcomes.push_back(readOrRefuse(
                    name, [&] { return checkedMatrix(io::parseMatrix(bytes, name, variable.name).matrix); }));
        return outcomes.empty() ? matrixFileOutcome(bytes, name) : joined(outcomes, "; ");
    });
}

/// Changed bytes never pass zlib's checksum, so the variables of a plain MATLAB 5 file are compressed here.
std::string withVariablesCompressed(std::string_view bytes) {
    std::string packed(bytes.substr(0, 128));
    for (bytes.remove_prefix(packed.size()); bytes.size() >= 8;) {
        const std::string_view variable =
            bytes.substr(0, std::size_t{8} + qFromLittleEndian<quint32>(bytes.data() + 4));
        const QByteArray stream = qCompress(QByteArray(variable.data(), std::ssize(variable)), 1).mid(4);
        const std::array<quint32_le, 2> tag{quint32_le(15), quint32_le(quint32(stream.size()))};
        packed.append(reinterpret_cast<const char*>(tag.data()), sizeof tag).append(stream.toStdString());
        bytes.remove_prefix(variable.size());
    }
    return packed;
}

} // namespace

std::string checkTable(std::string_view bytes) {
    return readOrRefuse("input.csv", [&] {
        const Table table = io::parseTable(bytes, "input.csv");
        const std::size_t rows = table.lines.size();
        require(rows > 0 && !table.columns.empty(), "a table is not empty");
        require(rows * table.columns.size() <= bytes.size(), "a table has no more cells than bytes");
        require(table.lines[0] >= 1 &&
                    std::ranges::adjacent_find(table.lines, std::greater_equal()) == table.lines.end(),
                "the lines of the rows rise");
        std::vector<std::string> names;
        for (const Table::Column& column : table.columns) {
            checkColumn(column, rows);
            names.push_back(column.name);
        }
        require(std::set(names.begin(), names.end()).size() == names.size(),
                "the names of the columns differ");
        return "a " + shapeText(rows, names.size()) + " table of " + joined(names);
    });
}

/// The first bytes choose the format, as an extension would.
std::string checkMatrix(std::string_view bytes) {
    if (bytes.starts_with('\x93'))
        return matrixFileOutcome(bytes, "input.npy");
    if (bytes.starts_with("PK"))
        return variableFileOutcome(bytes, "input.npz");
    if (bytes.starts_with('#'))
        return variableFileOutcome(bytes);
    if (bytes.starts_with('%'))
        return matrixFileOutcome(bytes, "input.mtx");
    if (bytes.size() > 128 && bytes.substr(126, 3) == "IM\x0E")
        variableFileOutcome(withVariablesCompressed(bytes));
    if (bytes.substr(0, 128).find('\0') != std::string_view::npos)
        return variableFileOutcome(bytes);
    // The rest is typed or pasted text, which holds no zero byte.
    const std::string_view text = bytes.substr(0, bytes.find('\0'));
    return readOrRefuse("problem.A", [&] { return checkedMatrix(io::parseMatrixText(text, "problem.A")); });
}

std::string checkQps(std::string_view bytes) {
    return readOrRefuse("input.qps", [&] { return checkedProgram(io::parseQps(bytes, "input.qps")); });
}

} // namespace admm::fuzz
