#pragma once

#include "core/figure/column.h"
#include "core/figure/passage.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

/// What a plot shows, as plain values. Problems and theory describe their pictures here, and the window and
/// the exports draw them. Every text is markup (core/formula/markup.h).
namespace admm {

/// A colour by its meaning. The theme chooses the actual one.
enum class Ink {
    x,
    y,
    gamma,
    strong, ///< the quantity that a theorem bounds; the colour of text
    bound,  ///< neutral
    data,   ///< given data, in the background
    accent,
    good,
    warning,
    run1, ///< the first of eight colours for runs and agents
};

inline Ink runInk(std::size_t index) {
    return static_cast<Ink>(static_cast<std::size_t>(Ink::run1) + index % 8);
}

enum class Stroke {
    line,
    dashed,
    dotted,
    path, ///< a line with a dot at each point
    dots,
    rings,
    crosses,
    star,
    stems,  ///< from y = 0, with a dot
    bars,   ///< from y = 0
    region, ///< translucent polygons with an outline
    arrows, ///< each pair of points is a tail and a head
};

enum class Weight {
    ghost, ///< faint and behind everything, with no value on hover. Such a region has no outline
    thin,
    normal,
    bold,
};

/// How a series bears on the automatic range of the axes.
enum class Reach {
    inside, ///< the range holds it
    bound,  ///< held if the rest stays readable; otherwise a labelled arrow at the top edge gives its value
    any,    ///< clipped
};

struct Point {
    double x = 0;
    double y = 0;
};

struct Range {
    double low = 0;
    double high = 1;

    bool operator==(const Range&) const = default;
};

struct Series {
    /// The legend has one entry for each distinct label, which switches all series that carry it. Ghosts
    /// follow that switch too. Without a label there is no entry.
    std::string label;
    Ink ink = Ink::strong;
    Stroke stroke = Stroke::line;
    Weight weight = Weight::normal;
    Reach reach = Reach::inside;
    std::vector<Point> points; ///< NaN ends a line or polygon and starts the next

    /// In place of `points`: the first `count` values, at x = 1, 2, …
    std::shared_ptr<const Column> column;
    std::size_t count = 0;

    std::string help;       ///< shown when the pointer rests on its entry in the legend
    bool startsOff = false; ///< hidden until the user switches it on
    int pattern = 0;        ///< from 1: a mark or dash of its own, for print without colour
};

struct Axis {
    std::string label;
    bool log = false;
    bool whole = false;             ///< ticks only at whole numbers
    std::optional<Range> range;     ///< automatic when absent
    std::vector<std::string> names; ///< shown at 1, 2, … in place of numbers
    bool hidden = false;            ///< for images
    std::string shortLabel{};       ///< if it has one, for a paper and where the other does not fit
};

enum class Shading { gray, sequential, diverging };

/// Numbers that never change, so that copies of a large picture share them.
class SharedValues {
public:
    SharedValues(std::vector<double> values = {})
        : values_(std::make_shared<const std::vector<double>>(std::move(values))) {}

    std::size_t size() const { return values_->size(); }
    const double& operator[](std::size_t index) const { return (*values_)[index]; }
    auto begin() const { return values_->begin(); }
    auto end() const { return values_->end(); }

private:
    std::shared_ptr<const std::vector<double>> values_;
};

/// Equal cells (as the axes show them, so also on log axes) that fill `x` × `y`.
struct HeatMap {
    /// Cells that hold `value`, which may be infinite, get this colour and an entry in the legend.
    struct Special {
        double value = 0;
        std::string label;
        Ink ink = Ink::warning;
    };

    int rows = 0;
    int columns = 0;
    SharedValues values; ///< row by row, from the top; NaN is blank
    Range x;
    Range y;
    Shading shading = Shading::sequential;
    Axis scale; ///< the colour bar
    std::vector<Special> specials;
};

/// A thin labelled line across the plot.
struct Rule {
    double at = 0;
    std::string label;
    Ink ink = Ink::bound;
    bool vertical = true;
};

/// A few words at a point. They are left out where others already stand.
struct Tag {
    Point at;
    std::string text;
    Ink ink = Ink::bound;
};

struct Chart {
    std::string title; ///< for a figure of several charts
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::optional<HeatMap> heatMap;
    std::vector<Rule> rules;
    bool equalScales = false;    ///< a unit is as long on both axes; the ranges grow, or an image shrinks
    double roundOff = 0;         ///< on a log y axis, values below this are noise: shaded, and cut short
    std::optional<Point> handle; ///< a point that the user can drag
    std::vector<Point> grips{};  ///< more of those; see Model::grips
    std::vector<Tag> tags{};
    std::string footnote{};      ///< in a lower corner
    bool namesLines = false;     ///< the labels stand at their lines, and not in a legend
    bool namesAllOrNone = false; ///< among many runs: unless each fits at its line, all go into a legend
    bool takesStrokes = false;   ///< a drag draws on it, and does not pan
};

/// Whether it plots records against k.
inline bool showsTrace(const Chart& chart) {
    return std::ranges::any_of(chart.series, [](const Series& series) { return series.column != nullptr; });
}

/// One panel of the window or of an export: charts side by side, under one title and one legend.
struct Figure {
    std::string title;
    std::vector<Chart> charts; ///< with none, the note stands in the middle
    std::string note;          ///< a sentence under the title, such as why a curve is missing
    Page page{};               ///< typeset text, in place of charts
    /// Sentences that several plots of a run share. They stand once, under all of them.
    std::vector<std::string> remarks{};
};

} // namespace admm
