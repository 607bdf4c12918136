#include "core/gallery/beyond/blocks_picture.h"

#include "core/formula/markup.h"

namespace admm {
namespace {

std::string blockAxisLabel(const Blocks& blocks, std::size_t i) {
    return (blocks.parts[i].A.columns() > 1 ? "first entry of $x_{" : "block $x_{") + std::to_string(i + 1) +
           "}$";
}

/// Of the last two blocks, since a cyclic pass never reads the first. A lone block is shown against γ.
Chart blockPathChart(const Blocks& blocks, const Frame& frame) {
    const std::size_t last = blocks.parts.size() - 1;
    const std::size_t across = last == 0 ? 0 : last - 1;
    const auto place = [&](const Iterate& z) -> Point {
        return {z.x[blocks.parts[across].first], last == 0 ? z.gamma[0] : z.x[blocks.parts[last].first]};
    };
    Series path{"path", Ink::x, Stroke::line, Weight::thin};
    for (const Iterate& z : frame.trail)
        path.points.push_back(place(z));
    Chart chart{.x = {.label = blockAxisLabel(blocks, across)},
                .y = {.label = last == 0 ? "first entry of " + markup::byNotation("$γ$", "$−y$", "$−Hu$")
                                         : blockAxisLabel(blocks, last)},
                .series = {std::move(path)}};
    if (frame.reference)
        chart.series.push_back(
            {.label = "solution", .stroke = Stroke::star, .points = {place(frame.reference->z)}});
    chart.series.push_back({"$x_k$", Ink::x, Stroke::dots, Weight::bold, Reach::inside, {place(frame.z)}});
    return chart;
}

/// The Euclidean length of each step of (x, γ), until they are lost in round-off or overflow.
std::vector<Point> blockStepLengths(const std::vector<Iterate>& trail) {
    std::vector<Point> lengths;
    for (std::size_t k = 1; k < trail.size(); ++k) {
        const Iterate& z = trail[k];
        const double length =
            std::hypot((z.x - trail[k - 1].x).norm(), (z.gamma - trail[k - 1].gamma).norm());
        if (!(length > 1e-13 * std::hypot(z.x.norm(), z.gamma.norm()) && std::isfinite(length)))
            break;
        lengths.push_back({static_cast<double>(k), length});
    }
    return lengths;
}

/// From the slope of the logarithms over the later half. The weights fade at both ends, so that the swing
/// of a spiral does not tilt the fit.
double fittedFactor(const std::vector<Point>& lengths) {
    const std::size_t first = lengths.size() / 2;
    const double middle = (lengths[first].x + lengths.back().x) / 2;
    const double half = middle - lengths[first].x + 1;
    double moment = 0;
    double spread = 0;
    for (std::size_t i = first; i < lengths.size(); ++i) {
        const double offset = lengths[i].x - middle;
        const double weight = std::pow(1 - offset * offset / (half * half), 2);
        moment += weight * offset * std::log(lengths[i].y);
        spread += weight * offset * offset;
    }
    return std::exp(moment / spread);
}

std::string factorNote(const std::vector<Point>& lengths) {
    constexpr std::size_t fewestSteps = 20;
    if (lengths.size() < fewestSteps)
        return {};
    const int digits = lengths.size() < 200 ? 3 : lengths.size() < 900 ? 4 : 5;
    return "Measured up to $k = " + std::to_string(lengths.size()) + "$: each step is on average $" +
           markup::number(fittedFactor(lengths), digits) + "$ times as long as the last.";
}

} // namespace

Figure blocksFigure(const Blocks& blocks, const Frame& frame) {
    const std::vector<Point> lengths = blockStepLengths(frame.trail);
    Chart steps{.x = {.label = "iteration $k$", .whole = true},
                .y = {.log = true},
                .series = {{.label = "Euclidean step of $(x, γ)$", .points = lengths}}};
    return {"The path of the blocks", {blockPathChart(blocks, frame), std::move(steps)}, factorNote(lengths)};
}

} // namespace admm
