#pragma once

#include "ui/plots/label.h"
#include "ui/plots/series_plotter.h"

namespace admm::ui {

/// Where in a chart a label covers no line, no mark and no other label. Faint curves and contours do not
/// count.
class FreeSpace {
public:
    FreeSpace(const ChartRect& rect, const std::vector<PlottedSeries>& plotted)
        : rect_(rect), plotted_(plotted) {}

    const QRectF& area() const { return area_; }
    void addRule(QLineF line) { rules_.push_back(line); }
    bool touchesLabel(const QRectF& box) const;
    /// Add all rules first.
    bool holds(const QRectF& box);
    /// Draws it, and returns its box.
    QRectF put(Label label);
    /// Moves the label to a free place, at most so many rows from the top right or the bottom left corner.
    /// False if there is none.
    bool moveNear(Qt::Corner corner, Label& label, int rows = 100);
    /// Draws the label in a free corner, after a piece of its line. Empty if there is no such place.
    QRectF putAsKey(Label label, const QPen& pen);

    /// A label in the small type of remarks.
    Label remark(const std::string& text, Ink ink) const;
    QVector<QPointF> pixelsOf(const PlottedSeries& series) const;

private:
    void markAll();
    void markSegment(QPointF a, QPointF b, double reach);
    /// The cells that a box touches, of those that there are.
    QRect cellsOf(const QRectF& box) const;

    const ChartRect& rect_;
    const std::vector<PlottedSeries>& plotted_;
    QRectF area_ = rect_.area();
    double cell_ = 1.5 * rect_.settings().theme.scale;
    QSize grid_{int(area_.width() / cell_) + 1, int(area_.height() / cell_) + 1};
    std::vector<char> inked_; ///< column by column; empty until a label needs it
    std::vector<QLineF> rules_;
    std::vector<QRectF> labels_;
};

} // namespace admm::ui
