#include "ui/plots/free_space.h"

#include "ui/plots/clipping.h"
#include "ui/plots/typeset_text.h"

namespace admm::ui {

bool FreeSpace::touchesLabel(const QRectF& box) const {
    return std::ranges::any_of(labels_, [&](const QRectF& other) { return other.intersects(box); });
}

bool FreeSpace::holds(const QRectF& box) {
    if (!area_.adjusted(-0.5, -0.5, 0.5, 0.5).contains(box) || touchesLabel(box))
        return false;
    if (inked_.empty())
        markAll();
    const QRect cells = cellsOf(box);
    for (int column = cells.left(); column <= cells.right(); ++column)
        if (const auto first = inked_.begin() + std::ptrdiff_t{column} * grid_.height() + cells.top();
            std::any_of(first, first + cells.height(), std::identity()))
            return false;
    return true;
}

QRectF FreeSpace::put(Label label) {
    labels_.push_back(label.paddedBox());
    new TextItem(rect_.parentPlot(), std::move(label));
    return labels_.back();
}

bool FreeSpace::moveNear(Qt::Corner corner, Label& label, int rows) {
    constexpr int places = 8;
    const QRectF box = label.paddedBox();
    const QRectF room = area_.adjusted(2 * cell_, cell_, -cell_, -1);
    const double pitch = box.height() / 2 + 0.1;
    const int depths = std::min(2 * rows - 1, 1 + qFloor((room.height() - box.height()) / pitch));
    for (int attempt = 0; attempt < depths * (places + 1); ++attempt) {
        // Labels at the top stand in a column, and those at the bottom try all of a row first.
        const bool isTop = corner == Qt::TopRightCorner;
        const double depth = pitch * (isTop ? attempt % depths : attempt / (places + 1));
        const double share = double(isTop ? places - attempt / depths : attempt % (places + 1)) / places;
        const QPointF at(room.left() + share * (room.width() - box.width()),
                         isTop ? room.top() + depth : room.bottom() - depth - box.height());
        if (holds({at, box.size()})) {
            label.anchor += at - box.topLeft();
            return true;
        }
    }
    return false;
}

QRectF FreeSpace::putAsKey(Label label, const QPen& pen) {
    const double scale = rect_.settings().theme.scale;
    label.padding.setLeft(28 * scale);
    label.patch = QColor();
    if (!moveNear(Qt::BottomLeftCorner, label))
        return {};
    auto* piece = rect_.addItem<QCPItemLine>("overlay");
    const QPointF start(label.paddedBox().left(), label.box().center().y());
    piece->start->setPixelPosition(start + QPointF(pen.widthF() / 2, 0));
    piece->end->setPixelPosition(start + QPointF(24 * scale, 0));
    piece->setPen(pen);
    return put(std::move(label));
}

Label FreeSpace::remark(const std::string& text, Ink ink) const {
    const Theme& theme = rect_.settings().theme;
    Label label{{}, {}, text, typeOf(theme, ink, 0.92), theme.background()};
    label.style.width = std::max(1, qRound(area_.width() - 10 * theme.scale));
    label.style.lines = 1;
    label.patch.setAlphaF(0.82F);
    // A line of type has some room above and below its letters.
    label.padding = {2, -theme.scale, 2, -0.5 * theme.scale};
    return label;
}

QVector<QPointF> FreeSpace::pixelsOf(const PlottedSeries& series) const {
    QVector<QPointF> pixels;
    pixels.reserve(std::ssize(series.points));
    for (const Point& point : series.points)
        pixels.append(std::isnan(point.y) ? QPointF(qQNaN(), qQNaN()) : rect_.pixel(point));
    return pixels;
}

void FreeSpace::markAll() {
    inked_.assign(std::size_t(grid_.width()) * grid_.height(), 0);
    for (const QLineF& rule : rules_)
        markSegment(rule.p1(), rule.p2(), 0.5);
    for (const PlottedSeries& plotted : plotted_) {
        const Stroke stroke = plotted.series->stroke;
        if (plotted.series->weight == Weight::ghost ||
            (plotted.series->weight == Weight::thin && stroke == Stroke::line && rect_.chart().equalScales))
            continue;
        const QVector<QPointF> pixels = pixelsOf(plotted);
        const bool isLine = stroke <= Stroke::path || stroke == Stroke::region;
        for (const Polyline& part : isLine ? partsInside(pixels, area_) : std::vector<Polyline>())
            for (std::size_t i = 1; i < part.size(); ++i)
                markSegment(part[i - 1], part[i], plotted.reach);
        const bool isUpright = stroke == Stroke::stems || stroke == Stroke::bars;
        const double base = isUpright ? rect_.pixel({rect_.x->shown().low, 0}).y() : 0;
        for (const QPointF& pixel : pixels)
            if (!std::isnan(pixel.y()) && (!isLine || stroke == Stroke::path || pixels.size() == 1))
                markSegment(pixel, isUpright ? QPointF(pixel.x(), base) : pixel, plotted.reach);
    }
}

// Short pieces follow a slanted line closely, and an upright one is a single piece.
void FreeSpace::markSegment(QPointF a, QPointF b, double reach) {
    const int pieces = 1 + int(std::min(std::abs(b.x() - a.x()), area_.width()) / cell_);
    for (int piece = 0; piece < pieces; ++piece) {
        const QRectF box(a + (b - a) * piece / pieces, a + (b - a) * (piece + 1) / pieces);
        const QRect cells = cellsOf(box.normalized().adjusted(-reach, -reach, reach, reach));
        for (int column = cells.left(); column <= cells.right(); ++column)
            std::fill_n(inked_.begin() + std::ptrdiff_t{column} * grid_.height() + cells.top(),
                        cells.height(), 1);
    }
}

QRect FreeSpace::cellsOf(const QRectF& box) const {
    const auto cellAt = [&](QPointF point) {
        const QPointF at = (point - area_.topLeft()) / cell_;
        return QPoint(qFloor(std::clamp<double>(at.x(), -1, grid_.width())),
                      qFloor(std::clamp<double>(at.y(), -1, grid_.height())));
    };
    return QRect(cellAt(box.topLeft()), cellAt(box.bottomRight())) & QRect({}, grid_);
}

} // namespace admm::ui
