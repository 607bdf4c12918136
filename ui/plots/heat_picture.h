#pragma once

#include "ui/plots/trace.h"

#include <QImage>

#include <set>

namespace admm::ui {

/// The cells of a heat map that a frame shows, in colour.
struct HeatPicture {
    QImage cells;
    QRectF place; ///< of all `cells`, of which the outer ones may reach past the frame
};

/// Whether the values fill the rows and columns.
bool isComplete(const HeatMap& map);

/// The values at the two ends of the colour bar.
Range shadedRange(const HeatMap& map);

/// The colour of a share of the way up the colour bar.
QRgb shadeAt(Shading shading, double share);

/// Where the whole map lies, in pixels.
QRectF placeOf(const HeatMap& map, const Frame& frame);

/// Specials whose labels are `hidden` stay blank.
HeatPicture pictureOf(const HeatMap& map, Range shaded, const Frame& frame, const Theme& theme,
                      const std::set<std::string>& hidden);

void paintHeat(QPainter& painter, const QRectF& area, const HeatPicture& picture);

} // namespace admm::ui
