#pragma once

#include "ui/plots/scene.h"

namespace admm::ui {

/// What the pointer is near.
struct Hover {
    QPointF pixel;
    Ink ink = Ink::strong;
    std::string text; ///< markup
};

/// The nearest point of a visible series within `reach` pixels, or else the cell of the heat map.
std::optional<Hover> hoverAt(QPointF pointer, const Chart& chart, const Frame& frame, const ViewState& view,
                             double reach);

/// A dot with the text beside it, inside `room`.
void paintHover(QPainter& painter, const Hover& hover, const QRectF& room, const Theme& theme);

/// A line at `x` on the charts that show columns, with a veil over what follows it.
void paintCursor(QPainter& painter, const Scene& scene, double x);

} // namespace admm::ui
