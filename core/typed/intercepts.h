#pragma once

#include "core/typed/names.h"

#include <functional>
#include <set>

namespace admm::typed {

using NodeSize = std::function<std::ptrdiff_t(const Node&)>;

/// The keys of the variables that are one number although they are added to a vector, as b is in X*w + b.
/// `sizeOf` takes them for vectors, and those in `certain` have their size from elsewhere. Throws a
/// ModelError where a number and a vector are both plausible.
std::vector<std::string> interceptsOf(const Names& names, const std::set<std::string>& certain,
                                      const NodeSize& sizeOf);

} // namespace admm::typed
