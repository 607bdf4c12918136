#pragma once

#include "core/figure/chart.h"

#include <map>

namespace admm::ui {

struct Sheet;

/// What an author changes in a figure for a paper. Its texts are markup.
struct SheetStyle {
    std::optional<std::string> title; ///< an empty one is left out, as is an empty caption
    std::optional<std::string> caption;
    std::map<std::string, std::string> names; ///< for the curves, by curveNamesOf
    /// Of the charts against k, or of all charts if there is none such.
    std::optional<Range> x;
    std::optional<Range> y;
    bool greyscale = false; ///< each line gets a mark or a dash of its own
};

/// In plain text, each once.
std::vector<std::string> curveNamesOf(const Sheet& sheet);

/// Throws an InputError for a name that no curve has, or a range that its axis cannot show.
Sheet styled(Sheet sheet, const SheetStyle& style);

/// From "LOW:HIGH". Throws an InputError at `where`.
Range rangeFrom(const std::string& text, const std::string& where);

} // namespace admm::ui
