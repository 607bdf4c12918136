#include "ui/plots/ticker.h"

#include "core/formula/markup.h"

namespace admm::ui {
namespace {

QString tickMarkup(const std::string& mathematics) {
    return QString::fromStdString("$" + mathematics + "$");
}

/// If one label needs a power of ten, all get the same one: 500000 beside 10⁶ is hard to compare.
QVector<QString> evenTickLabels(const QVector<double>& ticks, double step) {
    const double largest = std::max({std::abs(ticks.front()), std::abs(ticks.back()), step});
    const int digits = std::clamp(static_cast<int>(std::log10(largest / step)) + 2, 1, 15);
    QVector<QString> labels;
    for (const double tick : ticks)
        labels.append(tickMarkup(markup::number(tick, digits)));
    if (labels.filter("^").isEmpty())
        return labels;
    const double power = std::floor(std::log10(largest) + 1e-12);
    for (int i = 0; i < ticks.size(); ++i)
        if (ticks[i] != 0)
            labels[i] = tickMarkup(markup::number(ticks[i] / std::pow(10.0, power), digits) + "×10^{" +
                                   markup::number(power) + "}");
    return labels;
}

} // namespace

void NumberTicker::generate(const QCPRange& range, const QLocale& locale, QChar format, int precision,
                            QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) {
    // Round-off must not drop a tick at an end of the range.
    const double slack = 1e-9 * range.size();
    const QCPRange wider(range.lower - (log_ ? std::min(slack, 1e-9 * range.lower) : slack),
                         range.upper + slack);
    writesOut_ = (horizontal_ || whole_) && range.lower >= 1e-3;
    QCPAxisTicker::generate(wider, locale, format, precision, ticks, subTicks, labels);
}

double NumberTicker::getTickStep(const QCPRange& range) {
    double magnitude = 1;
    const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
    // QCustomPlot takes the closest step, which can crowd the axis. This rounds up.
    const double factor = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    step_ = std::max(factor * magnitude, whole_ ? 1.0 : 0.0);
    return step_;
}

QVector<double> NumberTicker::multiplesIn(const QCPRange& range,
                                          std::initializer_list<double> factors) const {
    QVector<double> ticks;
    for (int power = qFloor(std::log10(range.lower)); power <= std::log10(range.upper); ++power)
        for (const double factor : factors)
            if (const double value = factor * std::pow(10.0, power);
                range.contains(value) && (!whole_ || power >= 0))
                ticks.append(value);
    return ticks;
}

QVector<double> NumberTicker::createTickVector(double step, const QCPRange& range) {
    hasEachDecade_ = false;
    if (log_ && range.upper > 80 * range.lower) {
        spacing_ = Spacing::powers;
        QVector<double> ticks = QCPAxisTickerLog::createTickVector(step, range);
        hasEachDecade_ = ticks.size() > 1 && ticks[1] < 11 * ticks[0];
        return ticks;
    }
    if (log_) {
        spacing_ = Spacing::multiples;
        if (auto ticks = multiplesIn(range, {1, 2, 5}); ticks.size() >= 3 && ticks.size() <= tickCount() + 1)
            return ticks;
        spacing_ = Spacing::powers;
        if (auto ticks = multiplesIn(range, {1}); ticks.size() >= 2)
            return ticks;
    }
    spacing_ = Spacing::even;
    return QCPAxisTicker::createTickVector(step, range); // NOLINT(bugprone-parent-virtual-call)
}

QVector<QString> NumberTicker::createLabelVector(const QVector<double>& ticks, const QLocale& /*locale*/,
                                                 QChar /*format*/, int /*precision*/) {
    if (spacing_ == Spacing::even && !ticks.isEmpty())
        return evenTickLabels(ticks, step_);
    QVector<QString> labels;
    for (const double tick : ticks)
        labels.append(tickMarkup(spacing_ == Spacing::multiples || (writesOut_ && tick < 2000)
                                     ? markup::number(tick)
                                     : "10^{" + markup::number(qRound(std::log10(tick))) + "}"));
    return labels;
}

} // namespace admm::ui
