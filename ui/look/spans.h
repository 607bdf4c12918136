#pragma once

#include <QString>

#include <string>
#include <string_view>
#include <vector>

namespace admm::ui {

/// A stretch of markup in one style.
struct Span {
    enum class Kind { text, space, newline };

    QString text;
    Kind kind = Kind::text; ///< a line may end at a `space`; other spaces are part of the text
    bool math = false;
    bool italic = false;
    std::string scripts; ///< '_' and '^', from the outermost
};

/// Accepts anything: what is left open ends with the text.
std::vector<Span> spansOf(std::string_view markup);

} // namespace admm::ui
