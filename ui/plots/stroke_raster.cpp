#include "ui/plots/stroke_raster.h"

#include "ui/plots/blending.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace admm::ui {
namespace {

struct Pixels {
    int first;
    int end;
};

/// Those among `count` whose centres lie between two places.
inline Pixels pixelsBetween(double low, double high, int count) {
    return {std::max(0, qRound(low)), std::min(count, qRound(high))};
}

// How much of a pixel a segment covers, where 255 and more is all. The pixel's centre lies so far across and
// along it. `reach` is half a pixel more than the pen's radius.
Q_ALWAYS_INLINE int roundCover(double reach, double across, double along, double length) {
    const double beyond = std::max(-along, along - length);
    const double distance = beyond > 0 ? std::sqrt(across * across + beyond * beyond) : std::abs(across);
    return static_cast<int>(255 * (reach - distance));
}

Q_ALWAYS_INLINE int flatCover(double reach, double across, double along, double length) {
    const double inside = std::min(along + 0.5, length) - std::max(along - 0.5, 0.0);
    return inside > 0 ? static_cast<int>(255.9 * inside * std::min(1.0, reach - std::abs(across))) : 0;
}

/// In pixels of the image.
struct Segment {
    QPointF from;
    QPointF direction; ///< of length 1
    double length;
};

/// How much of each pixel a pen has covered. It is inked afterwards, and so only once where segments meet.
class Stencil {
public:
    Stencil(const QImage& image, QPointF shift, const QPen& pen)
        : size_(image.size()), ratio_(image.devicePixelRatio()), shift_(shift),
          radius_(pen.widthF() * ratio_ / 2), hasFlatCaps_(pen.capStyle() == Qt::FlatCap) {
        // Clearing so many bytes for each line would take longer than drawing it.
        static std::vector<std::uint8_t> zeros;
        zeros.resize(std::max(zeros.size(), static_cast<std::size_t>(size_.width()) * size_.height()));
        covered_ = zeros.data();
        touched_.reserve(256);
    }

    ~Stencil() {
        for (const int index : touched_)
            covered_[index] = 0;
    }
    Q_DISABLE_COPY_MOVE(Stencil)

    void coverLine(const Polyline& line, const QList<double>& dashes);

    void ink(QImage& image, QRgb color) const {
        auto* pixels = reinterpret_cast<QRgb*>(image.bits());
        for (const int index : touched_) {
            const unsigned share = covered_[index] + 1U;
            pixels[index] = inkedPixel(pixels[index], scaledPixel(color, share), share);
        }
    }

private:
    void cover(const Segment& segment);

    QSize size_;
    double ratio_;
    QPointF shift_;
    double radius_;
    bool hasFlatCaps_;
    std::uint8_t* covered_ = nullptr;
    std::vector<int> touched_;
};

/// `dashes` are lengths of ink and gap in turn, in widths of the pen.
void Stencil::coverLine(const Polyline& line, const QList<double>& dashes) {
    qsizetype dash = 0;
    double left = 2 * radius_ * dashes[0];
    for (std::size_t i = 1; i < line.size(); ++i) {
        const QPointF from = (line[i - 1] + shift_) * ratio_;
        const QPointF step = (line[i] - line[i - 1]) * ratio_;
        const double length = std::sqrt(QPointF::dotProduct(step, step));
        for (double rest = length; rest > 0;) {
            const double piece = std::min(left, rest);
            if (dash % 2 == 0)
                cover({from + step * (1 - rest / length), step / length, piece});
            rest -= piece;
            left -= piece;
            if (left == 0) {
                dash = (dash + 1) % dashes.size();
                left = 2 * radius_ * dashes[dash];
            }
        }
    }
}

void Stencil::cover(const Segment& segment) {
    // A steep segment is treated as its mirror image in the diagonal, so that u is its longer side.
    const bool isSteep = std::abs(segment.direction.y()) > std::abs(segment.direction.x());
    const QPointF from = isSteep ? segment.from.transposed() : segment.from;
    const QPointF direction = isSteep ? segment.direction.transposed() : segment.direction;
    const QSize size = isSteep ? size_.transposed() : size_;
    const int uStride = isSteep ? size_.width() : 1;
    const int vStride = isSteep ? 1 : size_.width();
    const double fromU = from.x();
    const double fromV = from.y();
    const double du = direction.x();
    const double dv = direction.y();

    // Copies, because a store to a byte would make the compiler load each member again.
    const bool isFlat = hasFlatCaps_;
    std::uint8_t* const covered = covered_;
    const double length = segment.length;
    const double reach = radius_ + 0.5;
    const double slope = dv / du;
    const double halfHeight = reach / std::abs(du);
    const double lowU = fromU + std::min(0.0, length * du) - reach;
    const double highU = fromU + std::max(0.0, length * du) + reach;
    const Pixels us = pixelsBetween(lowU, highU, size.width());
    for (int u = us.first; u < us.end; ++u) {
        const double offsetU = u + 0.5 - fromU;
        const double centre = fromV + slope * offsetU;
        const Pixels vs = pixelsBetween(centre - halfHeight, centre + halfHeight, size.height());
        for (int v = vs.first; v < vs.end; ++v) {
            const double offsetV = v + 0.5 - fromV;
            const double along = offsetU * du + offsetV * dv;
            const double across = offsetV * du - offsetU * dv;
            const int index = u * uStride + v * vStride;
            // Flat pieces lie end to end, so their shares add up. Round ones overlap.
            const int level = std::min(255, isFlat ? covered[index] + flatCover(reach, across, along, length)
                                                   : roundCover(reach, across, along, length));
            if (level <= covered[index])
                continue;
            if (covered[index] == 0)
                touched_.push_back(index);
            covered[index] = static_cast<std::uint8_t>(level);
        }
    }
}

} // namespace

void rasterStrokes(QImage& image, QPointF shift, const std::vector<Polyline>& lines, const QPen& pen) {
    QList<double> dashes = pen.dashPattern();
    if (dashes.isEmpty())
        dashes = {std::numeric_limits<double>::infinity()};
    Stencil stencil(image, shift, pen);
    for (const Polyline& line : lines)
        stencil.coverLine(line, dashes);
    stencil.ink(image, pen.color().rgb());
}

} // namespace admm::ui
