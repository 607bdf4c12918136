#include "ui/persistence/preferences.h"

#include "core/views/plots.h"
#include "ui/lessons/lesson_player.h"
#include "ui/look/rich_text.h"
#include "ui/window/plot_grid.h"

#include <QAction>
#include <QEvent>
#include <QWidget>

#include <algorithm>
#include <array>
#include <utility>

namespace admm::ui {
namespace {

/// The checkable commands that no lesson touches. Their names are their keys.
constexpr std::array rememberedSwitches{"dark", "ghost", "learner"};

/// The stored plots, or none if one of them is unknown to this version.
std::vector<std::string> storedPlots(const Value& names) {
    std::vector<std::string> plots;
    for (const Value& name : names.items()) {
        if (!name.isText() || std::ranges::count(plotKinds(), name.text(), &PlotKind::name) == 0)
            return {};
        plots.push_back(name.text());
    }
    return plots;
}

} // namespace

Preferences::Preferences(QWidget& window, PlotGrid& plots, LessonPlayer& player, SettingsFile settings)
    : QObject(&window), window_(window), plots_(plots), player_(player), settings_(std::move(settings)),
      filed_(settings_.read("view")) {
    restoreView(filed_);
    shown_ = shownView();

    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Preferences::store);
    const auto storeSoon = [this] { delay_.start(); };
    connect(&plots, &PlotGrid::plotsChanged, this, storeSoon);
    for (const char* name :
         {"dark", "ghost", "semilog", "pinTableShown", "learner", "notation:boyd", "notation:scaled"})
        connect(window.findChild<QAction*>(name), &QAction::toggled, this, storeSoon);
    window.installEventFilter(this);
}

void Preferences::restoreView(const Value& view) {
    for (const char* name : rememberedSwitches)
        if (view[name].isFlag())
            window_.findChild<QAction*>(name)->setChecked(view[name].flag());
    if (view["notation"].isText() && notationNamed(view["notation"].text()) != shownNotation())
        window_
            .findChild<QAction*>(QString("notation:") +
                                 notationNames.at(std::size_t(notationNamed(view["notation"].text()))))
            ->trigger();
    player_.arrange({storedPlots(view["plots"]), view["semilog"] == true, view["pin_table"] != false});
    for (int i = 0; i < plots_.count(); ++i)
        if (view["maximized"] == i)
            plots_.maximize(i);
}

bool Preferences::restoreGeometry() const {
    const Value stored = settings_.read("geometry");
    const QByteArray geometry = QByteArray::fromBase64(stored.isText() ? stored.text().c_str() : "");
    // Qt moves the window onto a present screen. It accepts a truncated record, so the size is checked.
    return geometry.size() == window_.saveGeometry().size() && window_.restoreGeometry(geometry);
}

Value Preferences::shownView() const {
    const LessonPlayer::Workspace own = player_.ownWorkspace();
    Value view = Value::object({{"plots", Value::list({own.plots.begin(), own.plots.end()})},
                                {"maximized", player_.isPlaying() ? PlotGrid::all : plots_.maximized()},
                                {"semilog", own.semilog},
                                {"notation", notationNames.at(std::size_t(shownNotation()))},
                                {"pin_table", own.pinTable}});
    for (const char* name : rememberedSwitches)
        view = view.with(name, window_.findChild<QAction*>(name)->isChecked());
    return view;
}

void Preferences::store() {
    delay_.stop();
    const Value before = std::exchange(shown_, shownView());
    const Value inFile = settings_.read("view");
    Value::Object view;
    Value::Object filed;
    for (const auto& [key, value] : shown_.members()) {
        const bool isTheirs = value == before[key] && inFile.find(key) && inFile[key] != filed_[key];
        view.emplace_back(key, isTheirs ? inFile[key] : value);
        filed.emplace_back(key, isTheirs ? filed_[key] : value);
    }
    filed_ = Value::object(std::move(filed));
    settings_.write("view", Value::object(std::move(view)));
    // The next start is not in lecture mode, so its size is not stored.
    const QByteArray geometry = window_.saveGeometry();
    if (!window_.isFullScreen() && std::exchange(geometry_, geometry) != geometry)
        settings_.write("geometry", geometry.toBase64().toStdString());
}

bool Preferences::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Move || event->type() == QEvent::Resize)
        delay_.start();
    return false;
}

} // namespace admm::ui
