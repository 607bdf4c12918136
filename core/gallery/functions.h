#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

/// Convex functions as a scenario writes them. Each InputError names the field under `where`.
namespace admm {

/// The description of a field such as `f`.
Parameter functionParameter(const std::string& key);
/// `why` says where `size` comes from.
std::shared_ptr<const ConvexFunction> functionFrom(const Value& spec, const std::string& where, Index size,
                                                   const std::string& why, Context& context);

/// Refuses a P with a negative eigenvalue, and warns of one so small that it is rounding in the data.
void checkConvex(const Operator& P, const std::string& where, Context& context);
/// Refuses a lower bound above its upper one.
std::shared_ptr<const Box> checkedBox(Vector lower, Vector upper, const std::string& where);

Parameter vectorField(const std::string& key, Value fallback, std::string help);
Parameter matrixField(const std::string& key, Value fallback, std::string help);

} // namespace admm
