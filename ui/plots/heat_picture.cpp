#include "ui/plots/heat_picture.h"

#include "ui/look/rich_text.h"

#include <qcustomplot.h>

#include <array>

namespace admm::ui {
namespace {

using Shades = std::array<QRgb, 256>;

Shades shadesThrough(const std::vector<QRgb>& stops) {
    QCPColorGradient gradient;
    gradient.setLevelCount(256);
    for (std::size_t i = 0; i < stops.size(); ++i)
        gradient.setColorStopAt(double(i) / double(stops.size() - 1), QColor(stops[i]));
    Shades shades{};
    for (int level = 0; level < 256; ++level)
        shades[level] = gradient.color(level + 0.25, QCPRange(0, 255));
    return shades;
}

/// Both coloured scales change steadily in lightness, so they survive colour blindness and grey print.
const Shades& shadesOf(Shading shading) {
    static const std::array<Shades, 3> all{
        shadesThrough({0x000000, 0xFFFFFF}),
        shadesThrough(
            {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725}),
        shadesThrough({0x1A4F8F, 0x4393C3, 0xA7CFE4, 0xF7F7F7, 0xF7B799, 0xD6604D, 0x9B1127}),
    };
    return all.at(static_cast<std::size_t>(shading));
}

const HeatMap::Special* specialFor(const HeatMap& map, double value) {
    for (const HeatMap::Special& special : map.specials)
        if (special.value == value)
            return &special;
    return nullptr;
}

/// One rectangle for each stretch of equal cells in a row.
void paintCells(QPainter& painter, const QRectF& area, const HeatPicture& picture) {
    const QImage& cells = picture.cells;
    const QSizeF cell(picture.place.width() / cells.width(), picture.place.height() / cells.height());
    // Viewers of SVG and PDF show seams between rectangles that only touch.
    const double overlap = painter.paintEngine()->type() == QPaintEngine::Raster ? 0 : 0.6;
    for (int row = 0; row < cells.height(); ++row)
        for (int begin = 0, end = 1; begin < cells.width(); begin = end++) {
            const QRgb color = cells.pixel(begin, row);
            while (end < cells.width() && cells.pixel(end, row) == color)
                ++end;
            const QRectF box(picture.place.topLeft() + QPointF(begin * cell.width(), row * cell.height()),
                             QSizeF((end - begin) * cell.width() + overlap, cell.height() + overlap));
            if (qAlpha(color) > 0 && box.intersects(area))
                painter.fillRect(box & area, QColor(color));
        }
}

} // namespace

bool isComplete(const HeatMap& map) {
    return map.rows > 0 && map.columns > 0 &&
           map.values.size() == static_cast<std::size_t>(map.rows) * static_cast<std::size_t>(map.columns);
}

Range shadedRange(const HeatMap& map) {
    const bool log = map.scale.log;
    if (map.scale.range)
        return drawable(*map.scale.range, log);
    Extent extent;
    for (const double value : map.values)
        if ((value < extent.low || value > extent.high) && std::isfinite(value) && (!log || value > 0) &&
            !specialFor(map, value))
            extent.add(value);
    if (extent.empty())
        return log ? Range{1, 10} : Range{0, 1};
    if (map.shading == Shading::diverging && !log) {
        const double size = std::max(-extent.low, extent.high);
        extent = {-size, size};
    }
    if (extent.low == extent.high)
        return drawable(log ? Range{extent.low / 10, extent.low * 10} : Range{extent.low - 1, extent.low + 1},
                        log);
    return drawable({extent.low, extent.high}, log);
}

QRgb shadeAt(Shading shading, double share) {
    return shadesOf(shading)[qRound(255 * std::clamp(share, 0.0, 1.0))];
}

QRectF placeOf(const HeatMap& map, const Frame& frame) {
    const Range x = drawable(map.x, frame.x.log());
    const Range y = drawable(map.y, frame.y.log());
    return {frame.pixel({x.low, y.high}), frame.pixel({x.high, y.low})};
}

HeatPicture pictureOf(const HeatMap& map, Range shaded, const Frame& frame, const Theme& theme,
                      const std::set<std::string>& hidden) {
    const QRectF whole = placeOf(map, frame);
    const QRectF seen = (whole & frame.area).translated(-whole.topLeft());
    if (!isComplete(map) || seen.isEmpty())
        return {};
    const double width = whole.width() / map.columns;
    const double height = whole.height() / map.rows;
    const QRect window =
        QRectF(seen.x() / width, seen.y() / height, seen.width() / width, seen.height() / height)
            .toAlignedRect() &
        QRect(0, 0, map.columns, map.rows);
    HeatPicture picture{QImage(window.size(), QImage::Format_ARGB32_Premultiplied),
                        {whole.x() + window.x() * width, whole.y() + window.y() * height,
                         window.width() * width, window.height() * height}};

    const Shades& shades = shadesOf(map.shading);
    const bool log = map.scale.log;
    const double low = warped(shaded.low, log);
    const double levelsInUnit = 255 / (warped(shaded.high, log) - low);
    const bool plain = map.specials.empty();
    for (int row = 0; row < window.height(); ++row) {
        const double* values =
            &map.values[static_cast<std::size_t>(window.y() + row) * map.columns + window.x()];
        auto* pixels = reinterpret_cast<QRgb*>(picture.cells.scanLine(row));
        for (int i = 0, count = window.width(); i < count; ++i) {
            const double level = (warped(values[i], log) - low) * levelsInUnit + 0.5;
            if (const HeatMap::Special* special = plain ? nullptr : specialFor(map, values[i]))
                pixels[i] = hidden.contains(special->label) ? 0 : theme.color(special->ink).rgb();
            else
                pixels[i] = std::isnan(values[i]) ? 0 : shades[level > 0 ? int(std::min(level, 255.0)) : 0];
        }
    }
    return picture;
}

void paintHeat(QPainter& painter, const QRectF& area, const HeatPicture& picture) {
    if (picture.cells.isNull())
        return;
    const QSize count = picture.cells.size();
    const bool pixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (qint64{count.width()} * count.height() <= (pixels ? 256 : 4096)) {
        paintCells(painter, area, picture);
    } else if (!pixels) {
        // Viewers blur an image as they enlarge it, so each cell gets several of its pixels.
        const int factor = std::max(1, 1024 / std::max(count.width(), count.height()));
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(picture.place & area, picture.cells.scaled(count * factor));
    } else {
        // Zoomed far in, the picture has more pixels than an int can count.
        const QSizeF shown = painter.deviceTransform().mapRect(picture.place).size();
        const QSize averaged = shown.boundedTo(count).toSize().expandedTo({1, 1});
        painter.setClipRect(area, Qt::IntersectClip);
        painter.drawImage(picture.place,
                          picture.cells.scaled(averaged, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    painter.restore();
}

} // namespace admm::ui
