#include "ui/plots/graph_raster.h"

#include "ui/plots/blending.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace admm::ui {
namespace {

constexpr int stripsInPixel = 3;
constexpr float nowhere = 1e9F;

bool liesInGap(double x, const QList<double>& dashes) {
    if (dashes.isEmpty())
        return false;
    x = std::fmod(x, std::accumulate(dashes.begin(), dashes.end(), 0.0));
    qsizetype i = 0;
    for (; i + 1 < dashes.size() && x >= dashes[i]; ++i)
        x -= dashes[i];
    return i % 2 == 1;
}

} // namespace

GraphRaster::GraphRaster(QImage& image, QPointF shift)
    : ratio_(image.devicePixelRatio()), shift_(shift), size_(image.size()),
      pixels_(reinterpret_cast<QRgb*>(image.bits())),
      centre_(static_cast<std::size_t>(image.width()) * stripsInPixel, {nowhere, -nowhere}) {}

QPointF GraphRaster::inStrips(QPointF point) const {
    return {(point.x() + shift_.x()) * ratio_ * stripsInPixel, (point.y() + shift_.y()) * ratio_};
}

void GraphRaster::followCentre(const Polyline& line, int first, int last) {
    QPointF from = inStrips(line.front());
    for (const QPointF& point : line) {
        const QPointF to = inStrips(point);
        const int begin = std::clamp(static_cast<int>(from.x()), first, last);
        const int end = std::clamp(static_cast<int>(to.x()), begin, last);
        const double slope = end > begin ? (to.y() - from.y()) / (to.x() - from.x()) : 0;
        auto entry = static_cast<float>(from.y());
        for (int strip = begin; strip <= end; ++strip) {
            const auto exit =
                static_cast<float>(strip == end ? to.y() : from.y() + slope * (strip + 1 - from.x()));
            Interval& centre = centre_[strip];
            centre.top = std::min(centre.top, std::min(entry, exit));
            centre.bottom = std::max(centre.bottom, std::max(entry, exit));
            entry = exit;
        }
        from = to;
    }
}

void GraphRaster::draw(const Polyline& line, QColor color, double width, const QList<double>& dashes) {
    const auto strips = static_cast<int>(centre_.size());
    if (line.empty() || strips == 0)
        return;
    const auto stripOf = [&](QPointF point) {
        return std::clamp(static_cast<int>(inStrips(point).x()), 0, strips - 1);
    };
    const int first = stripOf(line.front());
    const int last = std::max(first, stripOf(line.back()));
    followCentre(line, first, last);

    // The line is what a round pen covers on its way along the centre.
    const double radius = width * ratio_ / 2;
    const auto reach = static_cast<int>(radius * stripsInPixel);
    std::vector<float> pen;
    for (int offset = -reach; offset <= reach; ++offset)
        pen.push_back(static_cast<float>(
            std::sqrt(std::max(0.0, radius * radius - std::pow(double(offset) / stripsInPixel, 2)))));

    const QRgb rgb = color.rgb();
    const int lastColumn = std::min(last + reach, strips - 1) / stripsInPixel;
    for (int column = std::max(first - reach, 0) / stripsInPixel; column <= lastColumn; ++column) {
        if (liesInGap(column / ratio_, dashes))
            continue;
        std::array<Interval, stripsInPixel> covered{};
        for (int i = 0; i < stripsInPixel; ++i) {
            const int strip = column * stripsInPixel + i;
            const int end = std::min(strip + reach, last);
            float top = nowhere;
            float bottom = -nowhere;
            for (int near = std::max(strip - reach, first); near <= end; ++near) {
                const float height = pen[near - strip + reach];
                top = std::min(top, centre_[near].top - height);
                bottom = std::max(bottom, centre_[near].bottom + height);
            }
            covered[i] = {top, bottom};
        }
        fillColumn(column, covered.data(), rgb);
    }
    std::fill(centre_.begin() + first, centre_.begin() + last + 1, Interval{nowhere, -nowhere});
}

void GraphRaster::fillColumn(int column, const Interval* strips, QRgb color) {
    // In 256ths of a pixel.
    std::array<int, stripsInPixel> tops{};
    std::array<int, stripsInPixel> bottoms{};
    const auto height = static_cast<float>(size_.height());
    int row = size_.height();
    int end = 0;
    for (int i = 0; i < stripsInPixel; ++i) {
        if (strips[i].top >= strips[i].bottom)
            continue;
        tops[i] = static_cast<int>(256 * std::clamp(strips[i].top, 0.0F, height));
        bottoms[i] = static_cast<int>(256 * std::clamp(strips[i].bottom, 0.0F, height));
        row = std::min(row, tops[i] >> 8);
        end = std::max(end, (bottoms[i] + 255) >> 8);
    }
    const qsizetype stride = size_.width();
    QRgb* pixel = pixels_ + row * stride + column;
    while (row < end) {
        // The share that is covered changes only at a row where a strip starts or ends.
        int covered = 0;
        int change = end;
        for (int i = 0; i < stripsInPixel; ++i) {
            covered += std::max(0, std::min(bottoms[i], (row + 1) << 8) - std::max(tops[i], row << 8));
            const int edge = (tops[i] >> 8 >= row ? tops[i] : bottoms[i]) >> 8;
            change = std::min(change, edge >= row ? std::max(edge, row + 1) : end);
        }
        const auto share = static_cast<unsigned>(covered / stripsInPixel);
        const QRgb ink = scaledPixel(color, share);
        if (share == 256)
            for (; row < change; ++row, pixel += stride)
                *pixel = color;
        else
            for (; row < change; ++row, pixel += stride)
                *pixel = inkedPixel(*pixel, ink, share);
    }
}

} // namespace admm::ui
