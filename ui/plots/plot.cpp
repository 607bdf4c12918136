#include "ui/plots/plot.h"

#include "ui/plots/page_element.h"
#include "ui/plots/remarks.h"
#include "ui/plots/series_plotter.h"
#include "ui/plots/typeset_text.h"

namespace admm::ui {

Plot::Plot(QWidget* parent) : QCustomPlot(parent), row_(new QCPLayoutGrid) {
    setBackground(QBrush(Qt::NoBrush));
    setAutoAddPlottableToLegend(false);
    plotLayout()->clear();
    plotLayout()->setRowSpacing(0);
    plotLayout()->addElement(row_);
}

/// The plottables and the charts refer to `settings`, which is destroyed before the base class deletes them.
Plot::~Plot() {
    clearPlottables();
    row_->clear();
}

void Plot::changed() {
    laidOutSize_ = {};
    update();
}

const std::vector<ChartRect*>& Plot::charts() {
    updateLayout();
    return charts_;
}

std::vector<Legend::Entry> Plot::legendEntries() {
    updateLayout();
    std::vector<Legend::Entry> found =
        legend ? static_cast<const Legend*>(legend)->entries() : std::vector<Legend::Entry>();
    found.insert(found.end(), names_.placed.begin(), names_.placed.end());
    std::vector<Legend::Entry> ordered;
    for (const LegendSample& sample : legendSamples(figure, settings))
        if (const auto entry = std::ranges::find(found, sample.label, &Legend::Entry::label);
            entry != found.end())
            ordered.push_back(*entry);
    return ordered;
}

bool Plot::omitsNote() {
    updateLayout();
    return omitsNote_;
}

void Plot::thaw() {
    for (ChartRect* chart : charts_)
        chart->setFrozen(false);
}

void Plot::updateLayout() {
    // A panel that has never been shown may have no size.
    const QSize whole = size().expandedTo({1, 1});
    if (std::exchange(laidOutSize_, whole) == whole)
        return;
    setViewport({{}, whole});
    setAntialiasedElements(settings.sharp ? QCP::aeNone : QCP::aeAll);
    // A label that finds no place at its line goes into a legend, which takes room from the others.
    names_ = {};
    do {
        names_.inLegend.merge(names_.withoutPlace);
        names_ = {std::move(names_.inLegend)};
        clearPlottables();
        clearItems();
        arrange();
        QCustomPlot::updateLayout();
        addContents();
    } while (!names_.withoutPlace.empty());
}

void Plot::addContents() {
    for (const ChartRect* chart : charts_)
        addRemarks(*chart, plotSeries(*chart, figure), names_);
}

bool Plot::namesLines() const {
    return !figure.charts.empty() && std::ranges::all_of(figure.charts, &Chart::namesLines);
}

/// What the axes can give up of their height, beyond all that is in the layout so far.
int Plot::spareHeight() const {
    const QCPLayoutGrid& grid = *plotLayout();
    int taken =
        grid.margins().top() + grid.margins().bottom() + ChartRect::usualMargins(figure.charts[0], settings);
    for (int i = 0; i < grid.elementCount(); ++i)
        taken += grid.elementAt(i) ? grid.elementAt(i)->minimumOuterSizeHint().height() : 0;
    return height() - taken - qCeil(PlotSettings::leastShare * (height() + settings.header.value_or(0)));
}

void Plot::arrange() {
    QCPLayoutGrid& grid = *plotLayout();
    if (row_->layout())
        grid.take(row_);
    grid.clear();
    grid.setMargins(settings.bare ? QMargins() : QMargins(6, 3, 6, 2) * settings.theme.scale);
    QSize room = grid.rect().size();
    // A note of two lines is a formula with its numbers, which is what the plot is about.
    const bool mayOmitNote = settings.header && !figure.charts.empty() && !figure.note.empty() &&
                             figure.note.find('\n') == std::string::npos;
    omitsNote_ = mayOmitNote;
    addHeadings(room);
    addLegend(room);
    if (mayOmitNote && !namesLines()) {
        TextStyle style = typeOf(settings.theme, Ink::bound);
        style.width = std::max(1, room.width());
        auto note =
            std::make_unique<TextElement>(this, Label{{}, {}, figure.note, style}, settings.pixels(2));
        omitsNote_ = note->minimumOuterSizeHint().height() > spareHeight();
        if (!omitsNote_) {
            grid.insertRow(0);
            grid.addElement(0, 0, note.release());
            grid.simplify();
        }
    }
    arrangeCharts();
    if (!charts_.empty())
        grid.addElement(grid.rowCount(), 0, row_);
}

void Plot::addLegend(QSize room) {
    std::vector<LegendSample> samples = legendSamples(figure, settings);
    if (namesLines())
        std::erase_if(samples,
                      [&](const LegendSample& sample) { return !names_.inLegend.contains(sample.label); });
    if (samples.empty())
        return;
    room.setHeight(settings.header ? spareHeight()
                                   : std::max(settings.pixels(37), qRound(0.35 * room.height())));
    auto* entries = new Legend;
    plotLayout()->addElement(plotLayout()->rowCount(), 0, entries);
    entries->fill(samples, room, settings);
}

void Plot::addHeadings(QSize& room) {
    const Theme& theme = settings.theme;
    const auto add = [&](const Label& label) {
        auto* element = new TextElement(this, label, settings.pixels(2));
        plotLayout()->addElement(plotLayout()->rowCount(), 0, element);
        room.rheight() -= element->minimumOuterSizeHint().height();
    };
    const auto addHeading = [&](const std::string& text, TextStyle style) {
        style.width = std::max(1, room.width());
        style.lines = room.height() > settings.pixels(300) ? 3 : 2;
        add({{}, {}, text, style});
    };
    if (settings.titleShown && !figure.title.empty()) {
        TextStyle style = typeOf(theme, Ink::strong, 1.15);
        style.bold = true;
        addHeading(figure.title, style);
    }
    if (!figure.page.empty()) {
        plotLayout()->addElement(plotLayout()->rowCount(), 0, new PageElement(this, figure.page, theme));
    } else if (figure.charts.empty()) {
        TextStyle style = typeOf(theme, Ink::bound, 1.1);
        style.width = std::max(1, std::min(qRound(0.85 * room.width()), settings.pixels(440)));
        style.lines = std::max(1, static_cast<int>(room.height() / (1.4 * style.pixels)));
        add({{}, Qt::AlignCenter, figure.note, style});
    } else if (const std::size_t end = figure.note.find('\n'); end != std::string::npos) {
        // A note of two lines is a formula and its numbers. They grow with the plot, to be read from afar.
        const double growth = std::min(width() / 420.0, height() / 260.0) / theme.scale;
        const double size = std::clamp(growth, figure.charts[0].handle ? 1.0 : 1.1, 2.2);
        addHeading(figure.note.substr(0, end), typeOf(theme, Ink::strong, size));
        addHeading(figure.note.substr(end + 1), typeOf(theme, Ink::strong, std::max(1.0, 0.8 * size)));
    } else if (!figure.note.empty() && !omitsNote_) {
        addHeading(figure.note, typeOf(theme, Ink::bound));
    }
}

void Plot::arrangeCharts() {
    const std::size_t count = settings.legendOnly ? 0 : figure.charts.size();
    const bool isCramped = count > 0 && settings.header && spareHeight() < 0;
    for (; charts_.size() > count; charts_.pop_back())
        row_->remove(charts_.back());
    row_->simplify();
    row_->setColumnSpacing(settings.pixels(8));
    for (int i = 0; i < static_cast<int>(count); ++i) {
        if (i == std::ssize(charts_)) {
            charts_.push_back(new ChartRect(this, settings, i, [this, i](Zoom zoom) {
                settings.view.zooms[i] = zoom;
                changed();
            }));
            row_->addElement(0, i, charts_.back());
        }
        charts_[i]->setChart(figure.charts[i], isCramped);
    }
}

} // namespace admm::ui
