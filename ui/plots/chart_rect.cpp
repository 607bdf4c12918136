#include "ui/plots/chart_rect.h"

#include "ui/plots/color_map.h"
#include "ui/plots/line_names.h"
#include "ui/plots/ranges.h"

namespace admm::ui {
namespace {

int marginAbove(const Chart& chart, const PlotSettings& settings) {
    return 1 + settings.pixels(chart.title.empty() ? 6 : 21);
}

Axis withFittingLabel(Axis axis, double length, const PlotSettings& settings) {
    if (!axis.shortLabel.empty() &&
        (settings.hasShortLabels || markupSize(axis.label, typeOf(settings.theme)).width() > length))
        axis.label = axis.shortLabel;
    return axis;
}

} // namespace

int ChartRect::usualMargins(const Chart& chart, const PlotSettings& settings) {
    return marginAbove(chart, settings) + settings.pixels(chart.x.hidden          ? 4
                                                          : chart.x.label.empty() ? 20
                                                                                  : 35);
}

ChartRect::ChartRect(QCustomPlot* plot, const PlotSettings& settings, int index,
                     std::function<void(Zoom)> zoomed)
    : QCPAxisRect(plot, false), x(new TypesetAxis(this, QCPAxis::atBottom, settings)),
      y(new TypesetAxis(this, QCPAxis::atLeft, settings)), settings_(settings), index_(index) {
    setLayer("background");
    // Charts side by side get equal shares, whatever their margins.
    setSizeConstraintRect(scrOuterRect);
    setMinimumSize(1, 1);
    setRangeDragAxes(x, y);
    setRangeZoomAxes(x, y);
    setRangeZoomFactor(0.8);
    const auto report = [this, zoomed = std::move(zoomed)] {
        if (!isFitting_)
            zoomed({x->shown(), y->shown()});
    };
    for (QCPAxis* axis : {x, y})
        connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, report);
}

ChartRect::~ChartRect() = default;

void ChartRect::zoomIn(int steps) {
    const Point middle = point(area().center());
    x->scaleRange(std::pow(mRangeZoomFactorHorz, steps), middle.x);
    y->scaleRange(std::pow(mRangeZoomFactorVert, steps), middle.y);
}

void ChartRect::panBy(QPointF pixels) {
    zoom(area().translated(-pixels));
}

/// The ticks depend on the size, and the margins on the ticks. So all phases wait until the size is known.
void ChartRect::update(UpdatePhase phase) {
    if (phase != upLayout)
        return;
    const QScopedValueRollback fitting(isFitting_, true);
    describeAxes();
    describeColorBar();
    const QRect box = outerRect();
    if (frozen_) {
        setMargins({frozen_->left() - box.left(), frozen_->top() - box.top(), box.right() - frozen_->right(),
                    box.bottom() - frozen_->bottom()});
        return fitAxes({x->shown(), y->shown()});
    }
    if (settings_.bare) {
        setMargins(QMargins(2, 2, 2, 2) * settings_.theme.scale);
        return fitAxes(automaticRanges(*chart_, {}, 0));
    }
    const auto chosen = settings_.view.zooms.find(index_);
    const double headroom = 17.0 / std::max(1.0, box.height() / settings_.theme.scale - 45);
    const Zoom ranges = chosen != settings_.view.zooms.end()
                            ? chosen->second
                            : automaticRanges(*chart_, settings_.view.hidden, headroom);
    setMinimumMargins({0, marginAbove(*chart_, settings_), 0, 0});
    setMargins({settings_.pixels(56), minimumMargins().top(), settings_.pixels(8), x->calculateMargin()});
    fitAxes(ranges);
    fitMargins();
    if (chart_->equalScales || !chart_->x.names.empty()) {
        fitAxes(ranges);
        fitMargins();
    }
    fitAxes(ranges);
}

void ChartRect::describeAxes() {
    const QRect box = outerRect();
    const bool isCrowded = chart_->heatMap || !chart_->x.names.empty();
    const int nameWidth = isCrowded ? qRound(0.3 * std::min(box.width(), box.height())) : box.width() / 2;
    Axis across = withFittingLabel(chart_->x, box.width(), settings_);
    if (isCramped_ && (chart_->namesLines || chart_->equalScales))
        across.label.clear();
    x->describe(across, box, nameWidth);
    y->describe(withFittingLabel(chart_->y, box.height() - usualMargins(*chart_, settings_), settings_), box,
                nameWidth);
    x->grid()->setVisible(!isCrowded);
    y->grid()->setVisible(!chart_->heatMap);
}

void ChartRect::describeColorBar() {
    const std::optional<HeatMap>& map = chart_->heatMap;
    if (map)
        shades_ = shadedRange(*map);
    if (!map || map->scale.hidden)
        return colorBar_.reset();
    if (!colorBar_) {
        colorBar_ = std::make_unique<QCPColorScale>(parentPlot());
        // Its own axes show only plain text, so a typeset axis replaces them.
        QCPAxisRect* bar = colorBar_->axis()->axisRect();
        for (QCPAxis* axis : bar->axes())
            axis->setVisible(false);
        colorAxis_ = new TypesetAxis(bar, QCPAxis::atRight, settings_);
    }
    colorBar_->setGradient(gradientOf(map->shading));
    colorAxis_->describe(map->scale, outerRect(), outerRect().width() / 4);
    colorAxis_->setShown(shades_);
}

void ChartRect::fitMargins() {
    QMargins least = minimumMargins();
    least.setRight(colorBar_ ? settings_.pixels(20) + colorAxis_->calculateMargin()
                             : std::max(settings_.pixels(chart_->x.hidden ? 0 : 8),
                                        marginForNames(*chart_, settings_.theme)));
    setMinimumMargins(least);
    QCPAxisRect::update(upMargins);
    // The left margin only grows, so that the passes cannot alternate between two sets of ticks.
    least.setLeft(margins().left());
    setMinimumMargins(least);
}

void ChartRect::fitAxes(const Zoom& ranges) {
    constexpr int leastSide = 8;
    setMargins(margins() -
               QMargins(0, 0, std::max(0, leastSide - width()), std::max(0, leastSide - height())));
    x->setShown(drawable(ranges.x, x->isLog()));
    y->setShown(drawable(ranges.y, y->isLog()));
    if (chart_->equalScales && !x->isLog() && !y->isLog() && !frozen_)
        equalizeScales();
    x->fitTicks();
    y->fitTicks();
    if (colorBar_) {
        colorBar_->setOuterRect({right() + 1 + settings_.pixels(8), top(), settings_.pixels(11), height()});
        colorBar_->update(upLayout);
        colorAxis_->fitTicks();
    }
}

void ChartRect::equalizeScales() {
    // How many times longer a unit is on x than on y.
    const double excess = double(width()) / height() * (y->range().size() / x->range().size());
    if (!chart_->heatMap)
        return excess > 1 ? x->setScaleRatio(y) : y->setScaleRatio(x);
    const QSize image = QSizeF(width() / std::max(1.0, excess), height() * std::min(1.0, excess)).toSize();
    const QSize spare = size() - image.expandedTo({8, 8});
    setMargins(margins() + QMargins(spare.width() / 2, spare.height() / 2, (spare.width() + 1) / 2,
                                    (spare.height() + 1) / 2));
}

} // namespace admm::ui
