#include "ui/plots/scale.h"

#include "core/base/markup.h"
#include "ui/look/rich_text.h"

namespace admm::ui {
namespace {

/// 1, 2, 5, 10, 20, …, also below 1.
double roundStepFrom(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least)
            return factor * power;
    return 10 * power;
}

std::string tickLabel(double value, int digits) {
    return "$" + markup::number(value, digits) + "$";
}

/// If one label needs a power of ten, all get the same one: 500000 beside 10⁶ is hard to compare.
void sharePowerOfTen(std::vector<Tick>& ticks, int digits) {
    if (std::ranges::none_of(ticks,
                             [](const Tick& tick) { return tick.label.find('^') != std::string::npos; }))
        return;
    const double largest = std::max(std::abs(ticks.front().value), std::abs(ticks.back().value));
    const double power = std::floor(std::log10(largest) + 1e-12);
    for (Tick& tick : ticks)
        if (tick.value != 0)
            tick.label = "$" + markup::number(tick.value / std::pow(10.0, power), digits) + "×10^{" +
                         markup::number(power) + "}$";
}

class Ticker {
public:
    Ticker(const Axis& axis, const Scale& scale, bool horizontal, int pixels)
        : axis_(axis), scale_(scale), range_(scale.range()), horizontal_(horizontal), style_{pixels} {}

    std::vector<Tick> names() const {
        const double last = std::min<double>(range_.high, axis_.names.size());
        const double first = std::ceil(std::max(1.0, range_.low));
        const double room = scale_.length() / (range_.high - range_.low);
        const double stride = std::max(1.0, std::ceil(1.1 * style_.pixels / room));
        std::vector<Tick> ticks;
        for (int i = 0; first + i * stride <= last; ++i)
            ticks.push_back(
                {first + i * stride, axis_.names[static_cast<std::size_t>(first + i * stride) - 1]});
        return ticks;
    }

    std::vector<Tick> even() const {
        const double count = std::max(2.5, scale_.length() / (style_.pixels * (horizontal_ ? 3.4 : 2.0)));
        double step = roundStepFrom(std::max((range_.high - range_.low) / count, axis_.whole ? 1.0 : 0.0));
        const double largest = std::max(std::abs(range_.low), std::abs(range_.high));
        for (;; step = roundStepFrom(1.5 * step)) {
            const int digits = std::clamp(static_cast<int>(std::log10(largest / step)) + 2, 1, 15);
            const double first = std::ceil(range_.low / step - 1e-9);
            std::vector<Tick> ticks;
            for (int i = 0; first + i <= range_.high / step + 1e-9; ++i)
                ticks.push_back({(first + i) * step, tickLabel((first + i) * step, digits)});
            sharePowerOfTen(ticks, digits);
            if (haveRoom(ticks))
                return ticks;
        }
    }

    std::vector<Tick> logarithmic() const {
        const double low = std::log10(range_.low) - 1e-9;
        const double high = std::log10(range_.high) + 1e-9;
        if (high - low < 1.9) {
            auto ticks = multiples({1, 2, 5}, true);
            if (ticks.size() >= 3 && haveRoom(ticks))
                return ticks;
            if (std::floor(high) - std::ceil(low) < 1)
                return even();
        }
        const double decade = scale_.length() / (high - low);
        const double least = std::max(1.0, 1.7 * style_.pixels / decade);
        auto stride = static_cast<int>(least > 2 && least <= 4 ? std::ceil(least) : roundStepFrom(least));
        for (;; stride = static_cast<int>(roundStepFrom(stride + 1))) {
            std::vector<Tick> ticks;
            for (int power = stride * static_cast<int>(std::ceil(low / stride)); power <= high;
                 power += stride)
                ticks.push_back({std::pow(10.0, power), powerLabel(power)});
            if (!haveRoom(ticks))
                continue;
            if (stride == 1 && decade > 4 * style_.pixels)
                for (const Tick& minor : multiples({2, 3, 4, 5, 6, 7, 8, 9}, false))
                    ticks.push_back(minor);
            return ticks;
        }
    }

private:
    /// Counts, and other modest numbers along the bottom, are written out.
    std::string powerLabel(int power) const {
        if ((horizontal_ || axis_.whole) && range_.low >= 1e-3 && power <= 3)
            return tickLabel(std::pow(10.0, power), 4);
        return "$10^{" + markup::number(power) + "}$";
    }

    std::vector<Tick> multiples(std::initializer_list<double> factors, bool labelled) const {
        std::vector<Tick> ticks;
        const double last = std::log10(range_.high) + 1e-9;
        for (int power = static_cast<int>(std::floor(std::log10(range_.low))); power <= last; ++power)
            for (const double factor : factors) {
                const double value = factor * std::pow(10.0, power);
                if (scale_.holds(value) && (!axis_.whole || power >= 0))
                    ticks.push_back({value, labelled ? tickLabel(value, 4) : ""});
            }
        return ticks;
    }

    bool haveRoom(const std::vector<Tick>& ticks) const {
        const auto reach = [this](const Tick& tick) {
            return horizontal_ ? (markupSize(tick.label, style_).width() + style_.pixels) / 2
                               : 0.65 * style_.pixels;
        };
        return std::adjacent_find(ticks.begin(), ticks.end(), [&](const Tick& a, const Tick& b) {
                   return std::abs(scale_.pixel(a.value) - scale_.pixel(b.value)) < reach(a) + reach(b);
               }) == ticks.end();
    }

    const Axis& axis_;
    const Scale& scale_;
    Range range_;
    bool horizontal_;
    TextStyle style_;
};

} // namespace

Range drawable(Range range, bool log) {
    if (range.low > range.high)
        std::swap(range.low, range.high);
    if (std::isnan(range.low) || std::isnan(range.high) || (log && range.high <= 0))
        return log ? Range{1, 10} : Range{0, 1};
    const double least = log ? 1 / largestShown : -largestShown;
    range.high = std::clamp(range.high, least, largestShown);
    range.low = std::clamp(log && range.low <= 0 ? range.high / 1e6 : range.low, least, largestShown);
    const double gap = std::max(1e-11 * std::abs(range.high), log ? 0 : 1e-300);
    if (range.high - range.low >= gap)
        return range;
    return {range.low - gap, range.high + gap};
}

Scale::Scale(Range range, bool log, double from, double to)
    : range_(drawable(range, log)), log_(log), from_(from), to_(to), low_(warped(range_.low, log)),
      span_(warped(range_.high, log) - low_) {}

Range Scale::stretched(double factor, double fixed) const {
    return drawable({value(fixed + factor * (from_ - fixed)), value(fixed + factor * (to_ - fixed))}, log_);
}

Range Scale::shifted(double pixels) const {
    return drawable({value(from_ - pixels), value(to_ - pixels)}, log_);
}

std::vector<Tick> ticksOf(const Axis& axis, const Scale& scale, bool horizontal, int pixels) {
    if (axis.hidden)
        return {};
    const Ticker ticker(axis, scale, horizontal, pixels);
    return !axis.names.empty() ? ticker.names() : scale.log() ? ticker.logarithmic() : ticker.even();
}

} // namespace admm::ui
