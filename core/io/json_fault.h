#pragma once

#include <string>
#include <string_view>

namespace admm::io {

/// What a person got wrong in `text`, when the parser gave up with `complaint` after reading `read` bytes.
std::string jsonFault(std::string_view text, std::size_t read, std::string_view complaint);

} // namespace admm::io
