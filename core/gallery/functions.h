#pragma once

#include "core/base/fields.h"
#include "core/data/data_source.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

/// Convex functions as a scenario writes them. Each InputError names the field.
namespace admm {

/// A field such as `f`. Each kind has only some of these.
struct FunctionSettings {
    enum class Kind { zero, quadratic, l1, l2, box };

    Kind kind = Kind::zero;
    Given P;
    Given q;
    double r = 0;
    double weight = 1;
    Given lower;
    Given upper;
};

FunctionSettings functionField(const Fields& owner, const std::string& key);
/// `why` says where `size` comes from.
std::shared_ptr<const ConvexFunction> functionFrom(const FunctionSettings& function, Index size,
                                                   const std::string& why, Context& context);

/// Refuses a P with a negative eigenvalue, and warns of one so small that it is rounding in the data.
void checkConvex(const Operator& P, const std::string& where, Context& context);
/// Refuses a lower bound above its upper one.
std::shared_ptr<const Box> checkedBox(Vector lower, Vector upper, const std::string& where);

} // namespace admm
