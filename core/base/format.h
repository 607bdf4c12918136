#pragma once

#include "core/base/value.h"

namespace admm {

/// Throws an InputError unless `given` is an object whose `format` is `known`, such as "admm-lab/1". A later
/// version is refused as such. `noun` is what the object should be.
void checkFormat(const Value& given, std::string_view known, const std::string& noun);

} // namespace admm
