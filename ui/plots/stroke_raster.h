#pragma once

#include "ui/plots/clipping.h"

#include <QImage>
#include <QPainter>

namespace admm::ui {

/// The image that a plot in the window is drawn on. Null in an export.
inline QImage* screenOf(const QPainter& painter) {
    return dynamic_cast<QImage*>(painter.device());
}

/// Draws antialiased lines of any direction from each pixel's distance to them. That is about twice as fast
/// as QPainter, which fills their outline. The cost grows with their length, unlike that of GraphRaster.
///
/// The image is RGB32. A point is drawn at the pixel `(point + shift) * devicePixelRatio`. The pen is opaque
/// and at least a pixel wide, and caps that are not flat are round. Only the window's thread may call it.
void rasterStrokes(QImage& image, QPointF shift, const std::vector<Polyline>& lines, const QPen& pen);

} // namespace admm::ui
