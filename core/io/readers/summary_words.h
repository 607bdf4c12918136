#pragma once

#include <string_view>

namespace admm::io {

/// What a row's label says that the row holds. Only its numbers can prove it: Total is also a company.
enum class SummaryWord : unsigned char { none, total, mean, statistic };

SummaryWord summaryWordIn(std::string_view label);

/// Such as "Source: …" or "* provisional".
bool opensFootnote(std::string_view text);

} // namespace admm::io
