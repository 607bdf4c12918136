#pragma once

#include "ui/plots/plot_settings.h"
#include "ui/plots/series_style.h"

#include <qcustomplot.h>

namespace admm::ui {

struct LegendSample {
    std::string label;
    SeriesStyle style;
};

/// One for each distinct label, in the style of the first series that has it.
std::vector<LegendSample> legendSamples(const Figure& figure, const PlotSettings& settings);

/// A legend whose entries are typeset, and wrap into rows like the words of a paragraph.
class Legend : public QCPLegend {
public:
    struct Entry {
        std::string label;
        QRect place;
    };

    /// Call it once, when the legend is in a layout. Entries beyond `room`, which always has one row, are
    /// replaced by "…".
    void fill(const std::vector<LegendSample>& samples, QSize room, const PlotSettings& settings);
    std::vector<Entry> entries() const;

    void updateLayout() override;
    QSize minimumOuterSizeHint() const override { return {1, places_.back().bottom() + 1}; }
    QSize maximumOuterSizeHint() const override { return {QWIDGETSIZE_MAX, places_.back().bottom() + 1}; }

private:
    std::vector<std::string> labels_;
    std::vector<QRect> places_; ///< of the elements, from the legend's corner
};

} // namespace admm::ui
