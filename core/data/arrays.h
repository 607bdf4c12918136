#pragma once

#include "core/base/value.h"
#include "core/data/data_source.h"
#include "core/linalg/operator.h"

#include <optional>

/// Matrices and vectors from the fields of a scenario. Each error names `where`.
namespace admm {

/// From a list of rows or a file's name. Where the size is known, a number gives that multiple of I.
Operator operatorFrom(const Value& value, const std::string& where, const Context& context,
                      std::optional<Index> identitySize = std::nullopt);

/// A symmetric matrix that is `size` × `size`. `why` says where that size comes from.
Operator symmetricFrom(const Value& value, const std::string& where, const Context& context, Index size,
                       const std::string& why);

/// From a list, a file's name, or a number for all entries. null stands for `missing`, and only where that is
/// infinite may single entries be null or infinite.
Vector vectorFrom(const Value& value, const std::string& where, const Context& context, Index size,
                  const std::string& why, double missing = 0);

Value valueOf(const Vector& vector);
Value rowsOf(const Matrix& matrix);

} // namespace admm
