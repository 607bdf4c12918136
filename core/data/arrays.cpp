#include "core/data/arrays.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/linalg/spectrum.h"

namespace admm {
namespace {

Matrix matrixFromRows(const Value::List& rows, const std::string& where) {
    if (rows.empty() || rows[0].items().empty())
        throw InputError(where, "must be a list of rows, such as [[1, 2], [3, 4]], or a file's name");
    const std::size_t width = rows[0].items().size();
    checkDenseSize(rows.size(), width, where);
    Matrix matrix(rows.size(), width);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Value::List& row = rows[i].items();
        if (row.size() != width)
            throw InputError(where, "row " + std::to_string(i + 1) + " has " + std::to_string(row.size()) +
                                        " entries, but row 1 has " + std::to_string(width));
        for (std::size_t j = 0; j < width; ++j) {
            if (!row[j].isNumber())
                throw InputError(where, "row " + std::to_string(i + 1) + ", column " + std::to_string(j + 1) +
                                            " must be a number, but is " + row[j].describe());
            matrix(i, j) = row[j].number();
        }
    }
    return matrix;
}

Vector vectorFromFile(const std::string& path, const std::string& where, const Context& context) {
    return std::visit(
        [&](const auto& matrix) -> Vector {
            if (matrix.rows() != 1 && matrix.cols() != 1)
                throw InputError(where, "must be one row or one column, but " + path + " is " +
                                            shapeText(matrix.rows(), matrix.cols()));
            return Matrix(matrix).reshaped();
        },
        *context.files().matrix(path, context.progress));
}

Vector vectorFromList(const Value::List& items, const std::string& where, double missing) {
    Vector vector(items.size());
    for (Index i = 0; i < vector.size(); ++i) {
        const Value& item = items[i].items().size() == 1 ? items[i]["0"] : items[i];
        if (!item.isNumber() && !(item.isNull() && std::isinf(missing)))
            throw InputError(where, "entry " + std::to_string(i + 1) + " must be a number, but is " +
                                        item.describe());
        vector[i] = item.isNull() ? missing : item.number();
    }
    return vector;
}

} // namespace

Operator operatorFrom(const Value& value, const std::string& where, const Context& context,
                      std::optional<Index> identitySize) {
    if (value.isNumber() && identitySize)
        return Operator::identity(*identitySize, value.number());
    if (!value.isText())
        return Operator::of(matrixFromRows(value.items(), where));
    Operator read = std::visit([](const auto& matrix) { return Operator::of(matrix); },
                               *context.files().matrix(value.text(), context.progress));
    if (!std::isfinite(read.largestEntry()) || read.rows() == 0 || read.columns() == 0)
        throw InputError(where, value.text() + " must hold finite numbers, and at least one");
    return read;
}

Operator symmetricFrom(const Value& value, const std::string& where, const Context& context, Index size,
                       const std::string& why) {
    const Operator matrix = operatorFrom(value, where, context, size);
    if (matrix.rows() != size || matrix.columns() != size)
        throw InputError(where, "is " + shapeText(matrix.rows(), matrix.columns()) + ", but must be " +
                                    shapeText(size, size) + " to match " + why);
    return symmetrized(matrix, where);
}

Vector vectorFrom(const Value& value, const std::string& where, const Context& context, Index size,
                  const std::string& why, double missing) {
    if (value.isNull() || value.isNumber())
        return Vector::Constant(size, value.isNull() ? missing : value.number());
    Vector vector = value.isText() ? vectorFromFile(value.text(), where, context)
                                   : vectorFromList(value.items(), where, missing);
    if (vector.size() != size)
        throw InputError(where, "has " + std::to_string(vector.size()) + " entries, but must have " +
                                    std::to_string(size) + " to match " + why);
    for (Index i = 0; i < size; ++i)
        if (!std::isfinite(vector[i]) && vector[i] != missing)
            throw InputError(where, "entry " + std::to_string(i + 1) + " may not be " + shortText(vector[i]));
    return vector;
}

Value valueOf(const Vector& vector) {
    Value::List items;
    for (const double entry : vector)
        items.push_back(std::isfinite(entry) ? Value(entry) : Value());
    return Value::list(std::move(items));
}

Value rowsOf(const Matrix& matrix) {
    Value::List rows;
    for (Index i = 0; i < matrix.rows(); ++i)
        rows.push_back(valueOf(matrix.row(i)));
    return Value::list(std::move(rows));
}

} // namespace admm
