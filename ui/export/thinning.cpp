#include "ui/export/thinning.h"

#include "core/theory/record.h"
#include "ui/plots/ranges.h"

#include <cmath>
#include <optional>
#include <set>

namespace admm::ui {
namespace {

constexpr std::size_t fewPrintedPoints = 500; ///< are all kept
constexpr std::size_t enoughPrintedPoints = 2000;
constexpr int printedStrips = 200;

class Thinner {
public:
    Thinner(const Series& series, const Chart& chart, const Zoom& shown)
        : series_(series), chart_(chart), shown_(shown),
          size_(series.column ? columnLength(series) : series.points.size()) {}

    std::vector<Point> points() const {
        const Stroke stroke = series_.stroke;
        std::vector<Point> kept;
        if (size_ <= fewPrintedPoints || stroke == Stroke::arrows) {
            for (std::size_t i = 0; i < size_; ++i)
                kept.push_back(at(i));
            return kept;
        }
        const bool isMarks = stroke >= Stroke::dots && stroke <= Stroke::star;
        if (!isMarks && stroke != Stroke::region && isGraph())
            return extremesOfStrips();
        // The coarsest cells are about as large as a mark.
        for (const double cells : {800, 400, 200, 140, 100, 70}) {
            kept = isMarks ? oneInEachCell(cells) : stepsBetweenCells(cells);
            if (kept.size() <= enoughPrintedPoints)
                break;
        }
        return kept;
    }

private:
    using Cell = std::pair<double, double>;

    Point at(std::size_t i) const {
        return series_.column ? Point{double(i + 1), (*series_.column)[i]} : series_.points[i];
    }

    bool isDrawn(Point point) const {
        return std::isfinite(point.x) && std::isfinite(point.y) && (!chart_.x.log || point.x > 0) &&
               (!chart_.y.log || point.y > 0);
    }

    /// From 0 to 1 along the axis.
    static double shareOf(double value, Range range, bool log) {
        return log ? std::log(value / range.low) / std::log(range.high / range.low)
                   : (value - range.low) / (range.high - range.low);
    }

    Cell cellOf(Point point, double cells) const {
        return {std::floor(cells * shareOf(point.x, shown_.x, chart_.x.log)),
                std::floor(cells * shareOf(point.y, shown_.y, chart_.y.log))};
    }

    bool areNear(Point a, Point b, double cells) const {
        const auto gap = [](double from, double to, Range range, bool log) {
            return std::abs(shareOf(to, range, log) - shareOf(from, range, log));
        };
        return cells *
                   std::max(gap(a.x, b.x, shown_.x, chart_.x.log), gap(a.y, b.y, shown_.y, chart_.y.log)) <
               1;
    }

    /// Whether x never decreases.
    bool isGraph() const {
        double last = -std::numeric_limits<double>::infinity();
        for (const Point& point : series_.points) {
            if (point.x < last)
                return false;
            last = std::max(last, point.x);
        }
        return true;
    }

    /// Of each narrow strip, the first, the lowest, the highest and the last point.
    std::vector<Point> extremesOfStrips() const {
        struct Strip {
            double place;
            std::size_t first, low, high, last;
        };
        std::vector<Strip> strips;
        for (std::size_t i = 0; i < size_; ++i) {
            if (!isDrawn(at(i)))
                continue;
            const double place = std::clamp<double>(
                std::floor(printedStrips * shareOf(at(i).x, shown_.x, chart_.x.log)), -1, printedStrips + 1);
            if (strips.empty() || strips.back().place != place)
                strips.push_back({place, i, i, i, i});
            Strip& strip = strips.back();
            strip.low = at(i).y < at(strip.low).y ? i : strip.low;
            strip.high = at(i).y > at(strip.high).y ? i : strip.high;
            strip.last = i;
        }
        std::vector<Point> kept;
        std::size_t next = 0;
        for (const Strip& strip : strips)
            for (const std::size_t i : std::set{strip.first, strip.low, strip.high, strip.last}) {
                while (next < i && isDrawn(at(next)))
                    ++next;
                if (next < i && !kept.empty())
                    kept.push_back({absent, absent});
                kept.push_back(at(i));
                next = i + 1;
            }
        return kept;
    }

    std::vector<Point> oneInEachCell(double cells) const {
        // With equal scales, pgfplots widens one of the ranges.
        const double margin = chart_.equalScales ? cells : 1;
        const auto isShown = [&](double place) { return place >= -margin && place <= cells + margin; };
        std::vector<Point> kept;
        std::set<Cell> taken;
        for (std::size_t i = 0; i < size_; ++i)
            if (const Cell cell = cellOf(at(i), cells);
                isDrawn(at(i)) && isShown(cell.first) && isShown(cell.second) && taken.insert(cell).second)
                kept.push_back(at(i));
        return kept;
    }

    /// A line that goes round and round takes each step only once. A polygon needs them all.
    std::vector<Point> stepsBetweenCells(double cells) const {
        std::vector<Point> kept;
        std::set<std::pair<Cell, Cell>> taken;
        std::optional<Point> from;
        bool isJoined = false;
        for (std::size_t i = 0; i < size_; ++i) {
            const Point to = at(i);
            if (!isDrawn(to)) {
                from.reset();
                isJoined = false;
                continue;
            }
            const bool isLast = i + 1 == size_ || !isDrawn(at(i + 1));
            if (from && !isLast && areNear(*from, to, cells))
                continue;
            const std::pair step(cellOf(from.value_or(to), cells), cellOf(to, cells));
            const bool isNew =
                (from || isLast) && (series_.stroke == Stroke::region || taken.insert(step).second);
            if (isNew && !isJoined && !kept.empty())
                kept.push_back({absent, absent});
            if (isNew && !isJoined && from)
                kept.push_back(*from);
            if (isNew)
                kept.push_back(to);
            isJoined = isNew;
            from = to;
        }
        return kept;
    }

    const Series& series_;
    const Chart& chart_;
    const Zoom& shown_;
    std::size_t size_;
};

} // namespace

std::vector<Point> thinnedForPrint(const Series& series, const Chart& chart, const Zoom& shown) {
    return Thinner(series, chart, shown).points();
}

} // namespace admm::ui
