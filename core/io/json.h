#pragma once

#include "core/base/value.h"

namespace admm::io {

/// Any bytes are safe. An InputError names `name`, the line and the cause.
Value parseJson(std::string_view utf8, const std::string& name);
/// Numbers read back exactly. What is short stays on one line.
std::string jsonText(const Value& value);

} // namespace admm::io
