#include "ui/compare/compare_strip.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/run/preset_pins.h"
#include "ui/compare/pin_table.h"
#include "ui/look/rich_text.h"
#include "ui/session/background.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/window/actions.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/plot_grid.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace admm::ui {
namespace {

QIcon pinIcon(Theme theme) {
    QPixmap picture(80, 80);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(40, 40);
    painter.rotate(40);
    painter.setPen(QPen(theme.color(Ink::strong), 6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(theme.color(Ink::strong));
    painter.drawPolygon(
        QPolygon({{-11, -30}, {11, -30}, {7, -24}, {7, -6}, {17, 6}, {-17, 6}, {-7, -6}, {-7, -24}}));
    painter.drawLine(0, 6, 0, 34);
    painter.end();
    return {picture};
}

} // namespace

CompareStrip::CompareStrip(Document& document, const LiveRun& run, Background& background, Notices& notices,
                           FileDialogs& dialogs, PlotGrid& plots, QMenu& menu)
    : document_(document), run_(run), background_(background), notices_(notices), dialogs_(dialogs),
      runs_(document, run, background.tasks()), table_(new PinTable), key_(new QLabel),
      fold_(new QToolButton) {
    setObjectName("compareStrip");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    addCommands(menu);
    connectTable();
    key_->setObjectName("pinKey");
    key_->setTextFormat(Qt::RichText);
    key_->setWordWrap(true);
    key_->setIndent(6);
    fold_->setObjectName("foldPins");
    fold_->setAccessibleName(tr("Fold or unfold the table"));
    fold_->setToolTip(unfolded_->toolTip());
    connect(fold_, &QToolButton::clicked, unfolded_, &QAction::trigger);
    auto* more = new QToolButton;
    more->setText("⋯");
    more->setAccessibleName(tr("Commands for the pins"));
    more->setToolTip(tr("Pin, remove, copy or export"));
    connect(more, &QToolButton::clicked, this, [more, &menu] { menu.popup(more->mapToGlobal(QPoint())); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(1, 1, 0, 0);
    row->setSpacing(0);
    row->addWidget(table_, 1);
    row->addWidget(key_, 1);
    for (QToolButton* button : {more, fold_}) {
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button, 0, Qt::AlignTop);
    }

    plots.addOptions([this](PlotOptions& options) { options.pinned = overlayOf(runs_.states()); });
    connect(&runs_, &PinRuns::changed, this, &CompareStrip::showPins);
    connect(&runs_, &PinRuns::changed, this, &CompareStrip::showCurrent);
    connect(&runs_, &PinRuns::changed, &plots, &PlotGrid::showRunSoon);
    connect(&run, &LiveRun::changed, this, &CompareStrip::showCurrent);
    showPins();
}

void CompareStrip::addCommands(QMenu& menu) {
    pin_ = addCommand(menu, "pin", tr("&Pin This Run"), {Qt::CTRL | Qt::Key_P},
                      tr("Keep this run in the plots, to compare others with it"), [this] { pin(); });
    pin_->setIconText(tr("Pin"));
    addCommand(menu, "pinPresets", tr("Pin &All Presets"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
               tr("Add every named variant of the method to the pins"), [this] { pinPresets(); });
    needPins_ << addCommand(menu, "removePins", tr("&Remove All Pins"), {}, tr("Leave only the current run"),
                            [this] { document_.editOnce(withPins(document_.scenario(), {})); });
    menu.addSeparator();
    unfolded_ = addCommand(menu, "pinTableShown", tr("Show the &Table"), {Qt::CTRL | Qt::Key_B},
                           tr("Show the table of the pins, or only their names"), [this] {
                               showPins();
                               if (table_->isVisible())
                                   table_->setFocus();
                           });
    unfolded_->setCheckable(true);
    unfolded_->setChecked(true);
    needPins_ << unfolded_
              << addCommand(menu, "copyPins", tr("&Copy the Table"), {}, tr("For a spreadsheet"),
                            [this] { copyTable(); })
              << addCommand(menu, "exportPins", tr("&Export the Table as CSV…"), {},
                            tr("Save the table with exact numbers"), [this] {
                                const QString path = dialogs_.askToSave(window(), tr("Export Comparison"),
                                                                        tr("Tables"), "csv", "-comparison");
                                if (!path.isEmpty())
                                    exportTable(path);
                            });
}

void CompareStrip::connectTable() {
    connect(table_, &PinTable::toggled, this, [this](int index) {
        changePins([index](std::vector<Pin>& pins) { pins.at(index).hidden = !pins.at(index).hidden; });
    });
    connect(table_, &PinTable::renamed, this, [this](int index, const QString& name) {
        changePins([&](std::vector<Pin>& pins) {
            if (index >= 0 && index < std::ssize(pins))
                pins[index].name = name.toStdString();
        });
    });
    connect(table_, &PinTable::removeRequested, this, [this](int index) {
        changePins([index](std::vector<Pin>& pins) { pins.erase(pins.begin() + index); });
    });
    connect(table_, &PinTable::restoreRequested, this,
            [this](int index) { document_.editOnce(restored(document_.scenario(), index)); });
    connect(table_, &PinTable::copyRequested, this, &CompareStrip::copyTable);
}

bool CompareStrip::isUnfolded() const {
    return unfolded_->isChecked();
}

void CompareStrip::setUnfolded(bool unfolded) {
    unfolded_->setChecked(unfolded);
    showPins();
}

void CompareStrip::setTheme(Theme theme) {
    theme_ = theme;
    pin_->setIcon(pinIcon(theme));
    table_->setTheme(theme);
    key_->setFont(table_->font());
    showPins();
}

bool CompareStrip::canPin() {
    if (document_.error())
        notices_.tell(tr("These settings cannot be run, so they cannot be pinned"));
    return !document_.error();
}

void CompareStrip::pin() {
    if (!canPin())
        return;
    const Scenario run = withPins(document_.scenario(), {});
    const std::vector<PinState>& states = runs_.states();
    if (std::ranges::any_of(states, [&](const PinState& state) { return state.pin.scenario == run; }))
        notices_.tell(tr("This run is pinned already. Change a setting to compare another with it."));
    else if (states.size() >= mostPins)
        notices_.tell(tr("At most %1 runs can be pinned. Remove one first.").arg(mostPins));
    else
        document_.editOnce(pinned(document_.scenario()));
}

void CompareStrip::pinPresets() {
    background_.tasks().start(
        "Trying the presets",
        [scenario = document_.scenario(), cache = runs_.cache()](const Progress& progress) {
            cache->model(scenario.problem(),
                         progress); // so that a fault of the problem is not reported for each preset
            return presetPins(scenario, cache, progress);
        },
        [this](const PresetPins& found) {
            if (!found.pins.empty())
                document_.editOnce(withPins(document_.scenario(), found.pins));
            if (!found.remarks.empty())
                notices_.tell(QString::fromStdString(joined(found.remarks, "\n")));
        },
        [this](const Failure& failure) {
            notices_.fail(tr("The presets cannot be pinned."), failure.message());
        });
}

void CompareStrip::copyTable() {
    if (!run_.hasResults())
        return;
    auto* table = new QMimeData;
    table->setText(QString::fromStdString(comparisonCsv(run_.state(), runs_.states(), '\t')));
    table->setData("text/csv", QByteArray::fromStdString(comparisonCsv(run_.state(), runs_.states())));
    QGuiApplication::clipboard()->setMimeData(table);
    notices_.tell(tr("Copied the table to the clipboard"));
}

void CompareStrip::exportTable(const QString& path) {
    if (!run_.hasResults())
        return;
    background_.exportFile(shownName(path), [&] {
        return [text = comparisonCsv(run_.state(), runs_.states()),
                file = path.toStdString()](const Progress&) { io::writeAtomically(file, text); };
    });
}

void CompareStrip::changePins(const std::function<void(std::vector<Pin>&)>& change) {
    std::vector<Pin> pins = document_.scenario().pins();
    change(pins);
    document_.editOnce(withPins(document_.scenario(), pins));
}

void CompareStrip::showCurrent() {
    if (!isHidden() && run_.hasResults())
        table_->showCurrent(run_.state());
}

void CompareStrip::showPins() {
    const std::vector<PinState>& states = runs_.states();
    const bool unfolded = unfolded_->isChecked();
    table_->showPins(states);
    QStringList entries;
    for (const PinnedRun& pin : overlayOf(states))
        entries << QString("<nobr><b style='color:%1'>%2</b>&nbsp;%3</nobr>")
                       .arg(theme_.color(pin.ink).name(), QString::fromStdString(pinTag(pin.ink)),
                            toHtml(pin.label));
    key_->setText(entries.isEmpty() ? tr("No pinned run is shown.") : entries.join(" &nbsp; "));
    key_->setVisible(!unfolded);
    table_->setVisible(unfolded);
    fold_->setArrowType(unfolded ? Qt::DownArrow : Qt::UpArrow);
    for (QAction* action : needPins_)
        action->setEnabled(!states.empty());
    setHidden(states.empty());
}

} // namespace admm::ui
