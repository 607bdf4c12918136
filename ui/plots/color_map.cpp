#include "ui/plots/color_map.h"

#include "ui/plots/ranges.h"
#include "ui/plots/recording.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace admm::ui {
namespace {

QCPColorGradient gradientThrough(const std::vector<QRgb>& stops) {
    QCPColorGradient gradient;
    gradient.setLevelCount(256);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    for (std::size_t i = 0; i < stops.size(); ++i)
        gradient.setColorStopAt(double(i) / double(stops.size() - 1), QColor(stops[i]));
    gradient.color(0, {0, 1}); // fills the table of colours, which copies then share
    return gradient;
}

/// One rectangle for each stretch of equal cells in a row.
void paintCells(QPainter& painter, const QImage& cells, const QRectF& place, const QRectF& area) {
    const QSizeF cell(place.width() / cells.width(), place.height() / cells.height());
    // Viewers of SVG and PDF show seams between rectangles that only touch.
    const double overlap = painter.paintEngine()->type() == QPaintEngine::Raster ? 0 : 0.6;
    for (int row = 0; row < cells.height(); ++row)
        for (int begin = 0, end = 1; begin < cells.width(); begin = end++) {
            const QRgb color = cells.pixel(begin, row);
            while (end < cells.width() && cells.pixel(end, row) == color)
                ++end;
            const QRectF box(place.topLeft() + QPointF(begin * cell.width(), row * cell.height()),
                             QSizeF((end - begin) * cell.width() + overlap, cell.height() + overlap));
            if (qAlpha(color) > 0 && box.intersects(area))
                painter.fillRect(box & area, QColor(color));
        }
}

QImage averagedTo(const QImage& cells, QSizeF pixels) {
    return cells.scaled(pixels.boundedTo(cells.size()).toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                        Qt::SmoothTransformation);
}

const double* rowOf(const HeatMap& map, const QRect& window, int row) {
    return &map.values[static_cast<std::size_t>(window.y() + row) * map.columns + window.x()];
}

/// Averages the values and then shades them, since colouring a million cells would stall the window. A pixel
/// with a blank cell is blank.
QImage averagedGrays(const HeatMap& map, const QRect& window, const QCPRange& shades, QSize size) {
    const auto edge = [](int pixel, int pixels, int cells) {
        return static_cast<int>(qint64{pixel} * cells / pixels);
    };
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    std::vector<double> sums(window.width());
    for (int y = 0; y < size.height(); ++y) {
        const int top = edge(y, size.height(), window.height());
        const int bottom = edge(y + 1, size.height(), window.height());
        std::ranges::fill(sums, 0);
        for (int row = top; row < bottom; ++row)
            std::transform(sums.begin(), sums.end(), rowOf(map, window, row), sums.begin(),
                           [low = shades.lower, high = shades.upper](double sum, double value) {
                               return sum + std::min(std::max(value, low), high);
                           });
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const int left = edge(x, size.width(), window.width());
            const int right = edge(x + 1, size.width(), window.width());
            const double mean = std::accumulate(sums.begin() + left, sums.begin() + right, 0.0) /
                                ((right - left) * (bottom - top));
            const int gray = std::isnan(mean) ? -1 : qRound(255 * (mean - shades.lower) / shades.size());
            pixels[x] = gray < 0 ? 0 : qRgb(gray, gray, gray);
        }
    }
    return image;
}

/// A few cells are drawn as rectangles, which stay exact at any zoom, unlike an image.
bool hasFewCells(QSize cells, int limit = 256) {
    return qint64{cells.width()} * cells.height() <= limit;
}

void paintCellsInFile(QPainter& painter, const QImage& cells, const QRectF& place, const QRectF& area) {
    const bool pixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    if (pixels ? hasFewCells(cells.size()) : hasFewCells(cells.size(), 4096))
        return paintCells(painter, cells, place, area);
    if (!pixels) {
        // Viewers blur an image as they enlarge it, so each cell gets several of its pixels.
        const int factor = std::max(1, 1024 / std::max(cells.width(), cells.height()));
        return painter.drawImage(place & area, cells.scaled(cells.size() * factor));
    }
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.drawImage(place, averagedTo(cells, painter.deviceTransform().mapRect(place).size()));
    painter.restore();
}

} // namespace

/// Both coloured scales change steadily in lightness, so they suit colour-blind readers and grey print.
const QCPColorGradient& gradientOf(Shading shading) {
    static const std::array<QCPColorGradient, 3> all{
        gradientThrough({0x000000, 0xFFFFFF}),
        gradientThrough(
            {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725}),
        gradientThrough({0x1A4F8F, 0x4393C3, 0xA7CFE4, 0xF7F7F7, 0xF7B799, 0xD6604D, 0x9B1127}),
    };
    return all.at(static_cast<std::size_t>(shading));
}

bool isComplete(const HeatMap& map) {
    return map.rows > 0 && map.columns > 0 &&
           map.values.size() == static_cast<std::size_t>(map.rows) * static_cast<std::size_t>(map.columns);
}

QRectF placeOf(const HeatMap& map, const ChartRect& rect) {
    const Range x = drawable(map.x, rect.x->isLog());
    const Range y = drawable(map.y, rect.y->isLog());
    return {rect.pixel({x.low, y.high}), rect.pixel({x.high, y.low})};
}

ColorMap::ColorMap(const ChartRect& rect, const HeatMap& map)
    : QCPColorMap(rect.x, rect.y), area_(rect.area()), map_(map) {
    const QRectF whole = placeOf(map, rect);
    const QRectF seen = (whole & area_).translated(-whole.topLeft());
    if (!isComplete(map) || seen.isEmpty())
        return;
    const QTransform cellsToPixels =
        QTransform::fromScale(whole.width() / map.columns, whole.height() / map.rows);
    window_ = cellsToPixels.inverted().mapRect(seen).toAlignedRect() & QRect(0, 0, map.columns, map.rows);
    place_ = cellsToPixels.mapRect(QRectF(window_)).translated(whole.topLeft());
    setAntialiased(false);
    setInterpolate(false);
    setGradient(gradientOf(map.shading));
    setDataScaleType(map.scale.log ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    setDataRange({rect.shades().low, rect.shades().high});
    const PlotSettings& settings = rect.settings();
    for (const HeatMap::Special& special : map.specials)
        specialColors_.push_back(
            settings.view.hidden.contains(special.label) ? 0 : settings.theme.color(special.ink).rgb());

    // QCPColorMap stretches its image over the ranges of its data, so one cell of data is enough.
    const Point low = rect.point(place_.bottomLeft());
    const Point high = rect.point(place_.topRight());
    data()->setSize(1, 1);
    data()->setRange({low.x, high.x}, {low.y, high.y});
}

QImage ColorMap::coloredCells() {
    QImage cells(window_.size(), QImage::Format_ARGB32_Premultiplied);
    const QRgb top = mGradient.color(2, {0, 1});
    const double high = mDataRange.upper;
    const int count = cells.width();
    for (int row = 0; row < cells.height(); ++row) {
        const double* values = rowOf(map_, window_, row);
        auto* pixels = reinterpret_cast<QRgb*>(cells.scanLine(row));
        mGradient.colorize(values, mDataRange, pixels, count, 1, map_.scale.log);
        // QCustomPlot's index of a colour overflows for values far above the range.
        for (int i = 0; i < count; ++i)
            if (values[i] >= high)
                pixels[i] = top;
        for (std::size_t special = 0; special < specialColors_.size(); ++special)
            for (int i = 0; i < count; ++i)
                if (values[i] == map_.specials[special].value)
                    pixels[i] = specialColors_[special];
    }
    return cells;
}

void ColorMap::updateMapImage() {
    const QSizeF pixels = place_.size() * parentPlot()->bufferDevicePixelRatio();
    const bool isLargePhoto = map_.shading == Shading::gray && !map_.scale.log && map_.specials.empty() &&
                              window_.width() > 2 * pixels.width() && window_.height() > 2 * pixels.height();
    mMapImage = isLargePhoto ? averagedGrays(map_, window_, mDataRange, pixels.toSize().expandedTo({1, 1}))
                             : averagedTo(coloredCells(), pixels);
}

void ColorMap::draw(QCPPainter* painter) {
    if (window_.isEmpty())
        return;
    if (auto* recording = dynamic_cast<Recording*>(painter->device())) {
        recording->heatMaps.emplace_back([cells = coloredCells(), place = place_, area = area_](
                                             QPainter& file) { paintCellsInFile(file, cells, place, area); });
        return;
    }
    if (hasFewCells(window_.size()))
        paintCells(*painter, coloredCells(), place_, area_);
    else
        QCPColorMap::draw(painter);
}

} // namespace admm::ui
