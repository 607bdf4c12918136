#include "ui/window/plot_grid.h"

#include "core/base/text.h"
#include "core/views/plots.h"
#include "ui/export/run_sheet.h"
#include "ui/plots/figure_view.h"
#include "ui/session/live_run.h"
#include "ui/window/plot_panel.h"
#include "ui/window/readout.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <algorithm>
#include <utility>

namespace admm::ui {
namespace {

using PlotNames = std::vector<std::string>;

/// `names` with the usual plots `from` replaced by `to`. They stay as they are if the user has chosen another
/// plot for one of the panels in which the two differ.
PlotNames withUsualPlots(const PlotNames& names, const PlotNames& from, const PlotNames& to) {
    PlotNames replaced = names;
    for (std::size_t i = 0; i < from.size(); ++i) {
        if (from[i] == to[i])
            continue;
        if (i >= names.size() || names[i] != from[i])
            return names;
        replaced[i] = to[i];
    }
    return replaced;
}

} // namespace

PlotGrid::PlotGrid(const LiveRun& run) : run_(run), notes_(new Readout("plotNotes")), usual_(defaultPlots()) {
    // The background shows between the panels as hairlines.
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::ClickFocus);
    connect(&run, &LiveRun::problemReplaced, this, &PlotGrid::resetZoom);
    connect(&run, &LiveRun::changed, this, &PlotGrid::followMethod);
    connect(&run, &LiveRun::changed, this, &PlotGrid::showRunSoon);
    connect(&run, &LiveRun::rateChanged, this, &PlotGrid::showRunSoon);
    redraw_.setSingleShot(true);
    connect(&redraw_, &QTimer::timeout, this, [this] {
        showRun();
        emit runShown();
    });
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(1, 0, 0, 0);
    rows->setSpacing(1);
    rows->addLayout(new QHBoxLayout);
    rows->addLayout(new QHBoxLayout);
    rows->addWidget(notes_);
    notes_->setBackgroundRole(QPalette::Base);
    notes_->setAutoFillBackground(true);
    notes_->setContentsMargins(10, 0, 6, 0);
    notes_->hide();
    for (int index = 0; index < mostPanels; ++index) {
        PlotPanel* panel = panels_.emplace_back(new PlotPanel(defaultPlots().front()));
        // No title or accessory may make its panel wider than the others.
        panel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        panel->setMinimumSize(160, 140);
        panel->setParent(this);
        connect(panel, &PlotPanel::plotChanged, this, &PlotGrid::arrange);
        connect(&panel->view(), &FigureView::clicked, this,
                [this, panel](Point point) { emit clicked(panel->plot(), point); });
        connect(panel, &PlotPanel::maximizeToggled, this,
                [this, index] { maximize(maximized_ == index ? all : index); });
        connect(panel, &PlotPanel::exportRequested, this, [this, index] { emit exportRequested(index); });
        connect(panel, &PlotPanel::copyRequested, this, [this, index] { emit copyRequested(index); });
    }
    setPlots(defaultPlots());
}

void PlotGrid::setPlots(const std::vector<std::string>& names) {
    if (names.empty())
        return;
    count_ = std::min(static_cast<int>(names.size()), mostPanels);
    maximized_ = all;
    for (int i = 0; i < count_; ++i) {
        const QSignalBlocker blocker(panels_[i]);
        panels_[i]->setPlot(names[i]);
    }
    arrange();
}

std::vector<std::string> PlotGrid::plotNames() const {
    std::vector<std::string> names;
    names.reserve(count_);
    for (int i = 0; i < count_; ++i)
        names.push_back(panels_[i]->plot());
    return names;
}

std::vector<std::string> PlotGrid::plotLayout() const {
    return withUsualPlots(plotNames(), usual_, defaultPlots());
}

void PlotGrid::setPlotLayout(const std::vector<std::string>& names) {
    setPlots(withUsualPlots(names, defaultPlots(), usual_));
}

void PlotGrid::followMethod() {
    const PlotNames before = std::exchange(usual_, defaultPlots(run_.state().snapshot.scenario));
    const PlotNames names = withUsualPlots(plotNames(), before, usual_);
    if (names == plotNames())
        return;
    const int alone = maximized_;
    setPlots(names);
    if (alone != all)
        maximize(alone);
}

void PlotGrid::showPlot(const std::string& name) {
    if (isShown(name))
        return;
    const std::vector<std::string> names = plotNames();
    if (std::ranges::find(names, name) == names.end())
        panels_[count_ - 1]->setPlot(name);
    if (!isShown(name))
        maximize(all);
}

bool PlotGrid::isShown(const std::string& name) const {
    for (int i = 0; i < count_; ++i)
        if (shows(i) && panels_[i]->plot() == name)
            return true;
    return false;
}

void PlotGrid::setAccessory(const std::string& name, QWidget* widget) {
    if (widget && !isAncestorOf(widget)) {
        widget->setParent(this);
        widget->hide();
    }
    accessories_[name] = widget;
    placeAccessories();
}

void PlotGrid::placeAccessories() {
    auto unplaced = accessories_;
    for (int i = 0; i < mostPanels; ++i)
        panels_[i]->setAccessory(shows(i) ? std::exchange(unplaced[panels_[i]->plot()], nullptr) : nullptr);
}

void PlotGrid::addOptions(std::function<void(PlotOptions&)> contribute) {
    contributors_.push_back(std::move(contribute));
}

PlotOptions PlotGrid::options() const {
    PlotOptions options;
    options.logK = logK_;
    options.ghost = ghostShown_ ? run_.ghost() : nullptr;
    for (const auto& contribute : contributors_)
        contribute(options);
    return options;
}

void PlotGrid::maximize(int index) {
    maximized_ = index < count_ ? index : all;
    arrange();
}

void PlotGrid::arrange() {
    const int inFirstRow = count_ <= 2 ? count_ : (count_ + 1) / 2;
    const auto row = [this](int index) { return layout()->itemAt(index)->layout(); };
    for (int i = 0; i < mostPanels; ++i) {
        row(0)->removeWidget(panels_[i]);
        row(1)->removeWidget(panels_[i]);
        if (shows(i))
            row(i < inFirstRow ? 0 : 1)->addWidget(panels_[i]);
        panels_[i]->setMaximized(i == maximized_);
        panels_[i]->setVisible(shows(i));
    }
    for (const int index : {0, 1})
        static_cast<QVBoxLayout*>(layout())->setStretch(index, row(index)->count() > 0 ? 1 : 0);
    placeAccessories();
    emit plotsChanged();
    showRun();
}

void PlotGrid::setLogK(bool logK) {
    if (std::exchange(logK_, logK) == logK)
        return;
    emit logKChanged(logK);
    showRun();
}

void PlotGrid::setGhostShown(bool shown) {
    ghostShown_ = shown;
    showRun();
}

void PlotGrid::resetZoom() {
    for (PlotPanel* panel : panels_)
        panel->view().resetZoom();
}

void PlotGrid::setTheme(Theme theme) {
    for (PlotPanel* panel : panels_)
        panel->setTheme(theme);
    scale_ = theme.scale;
    notes_->setTextStyle({qRound(12 * scale_), theme.color(Ink::bound)});
    showRunSoon();
    // Fusion outlines a box in a darker shade of the window, which is lost on a dark plot.
    QPalette outlined = theme.palette();
    if (theme.dark)
        outlined.setColor(QPalette::Window, theme.color(Ink::bound));
    for (QCheckBox* box : findChildren<QCheckBox*>())
        box->setPalette(outlined);
    emit themeChanged(theme);
}

void PlotGrid::showRun() {
    if (!run_.hasResults())
        return;
    const PlotOptions shared = options();
    for (int i = 0; i < count(); ++i)
        if (shows(i))
            panels_[i]->showRun(run_.state(), shared);
    showNotes();
}

void PlotGrid::showNotes() {
    std::vector<std::string> notes;
    for (int i = 0; i < count_; ++i) {
        const FigureView& view = panels_[i]->view();
        if (!shows(i))
            continue;
        if (const std::string note = view.omittedNote(); !note.empty())
            notes.push_back(count_ > 1 && maximized_ == all ? view.figure().title + ": " + note : note);
        for (const std::string& remark : view.figure().remarks)
            if (std::ranges::count(notes, remark) == 0)
                notes.push_back(remark);
    }
    const std::string text = joined(notes, "  ");
    if (text != notes_->markup())
        notes_->setToolTip(toHtml(joined(notes, "\n")));
    notes_->setMarkup(text);
    notes_->setFixedHeight(qRound((notes_->naturalWidth() > width() - 20 ? 36 : 20) * scale_));
    notes_->setVisible(!notes.empty());
}

void PlotGrid::resizeEvent(QResizeEvent* /*event*/) {
    showNotes();
}

void PlotGrid::showRunSoon() {
    if (run_.hasResults() && !redraw_.isActive())
        redraw_.start(0);
}

void PlotGrid::whenComplete(const Request& request) const {
    if (prepare_)
        prepare_(request);
    else
        request.proceed();
}

std::vector<std::string> PlotGrid::plotsOfSheet(int index) const {
    if (index == all)
        return plotNames();
    return index < count_ ? PlotNames{panels_[index]->plot()} : PlotNames();
}

Sheet PlotGrid::sheet(int index) const {
    std::vector<ViewState> views;
    for (int i = 0; i < count(); ++i)
        if (index == all || index == i)
            views.push_back(panels_[i]->view().viewState());
    // The previous run's curves are left out, because the caption does not describe them.
    PlotOptions exported = options();
    exported.ghost = nullptr;
    Sheet sheet = sheetOf(run_.state(), plotsOfSheet(index), exported);
    sheet.views = std::move(views);
    return sheet;
}

} // namespace admm::ui
