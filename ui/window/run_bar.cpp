#include "ui/window/run_bar.h"

#include "core/views/summary.h"
#include "ui/window/actions.h"
#include "ui/window/icons.h"
#include "ui/window/lab.h"
#include "ui/window/readout.h"

#include <QLabel>
#include <QMenu>
#include <QSlider>

#include <array>

namespace admm::ui {
namespace {

constexpr std::array playSpeeds{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000};

} // namespace

RunBar::RunBar(Lab& lab, QMenu& menu, QAction* exportFigure) : lab_(lab), export_(exportFigure) {
    setObjectName("runBar");
    setWindowTitle(tr("Run"));
    setMovable(false);
    setIconSize({20, 20});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggleViewAction()->setVisible(false);
    setContentsMargins(4, 0, 4, 0);

    addCommands(menu);
    addSeparator();
    addSpeed(menu);
    addSeparator();
    iteration_ = new Readout("iteration");
    iteration_->setToolTip(tr("The iteration that the plots show"));
    outcome_ = new Readout("outcome");
    auto* gap = new QWidget;
    gap->setFixedWidth(8);
    for (QWidget* widget : std::initializer_list<QWidget*>{gap, iteration_, outcome_})
        addWidget(widget);
    addAction(export_);
    for (QAction* action : {reset_, play_, step_, end_, export_})
        widgetForAction(action)->setFocusPolicy(Qt::TabFocus);

    connect(&lab.playback(), &Playback::changed, this, &RunBar::showPlayback);
}

void RunBar::addTool(QAction* action) {
    insertAction(export_, action);
    widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
}

void RunBar::addCommands(QMenu& menu) {
    reset_ = addCommand(menu, "reset", tr("&Reset"), {Qt::Key_Home, Qt::CTRL | Qt::Key_Home},
                        tr("Go back to the starting point"), [this] { lab_.reset(); });
    play_ = addCommand(menu, "play", tr("&Play"), {Qt::Key_Space, Qt::Key_F5},
                       tr("Watch the iterations one after another, or pause"),
                       [this] { lab_.playback().isPlaying() ? lab_.pause() : lab_.play(); });
    play_->setAutoRepeat(false);
    step_ = addCommand(menu, "step", tr("&Step"), {Qt::Key_Right, Qt::CTRL | Qt::Key_Right},
                       tr("Do one iteration"), [this] { lab_.step(); });
    end_ = addCommand(menu, "runToEnd", tr("Run to the &End"), {Qt::Key_End, Qt::CTRL | Qt::Key_End},
                      tr("Iterate at full speed until the run stops"), [this] { lab_.runToEnd(); });
    end_->setIconText(tr("To the end"));
    addCommand(menu, "cancel", tr("&Cancel"), {Qt::Key_Escape}, tr("Stop all work"),
               [this] { lab_.cancel(); });
    addActions({reset_, play_, step_, end_});
}

void RunBar::addSpeed(QMenu& menu) {
    speed_ = new QSlider(Qt::Horizontal);
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("How many iterations a second Play shows"));
    speed_->setRange(0, playSpeeds.size() - 1);
    speed_->setPageStep(1);
    speed_->setFocusPolicy(Qt::TabFocus);
    connect(speed_, &QSlider::valueChanged, this,
            [this](int index) { lab_.playback().setSpeed(playSpeeds.at(index)); });
    auto* label = new QLabel(tr("Speed"));
    label->setContentsMargins(8, 0, 8, 0);
    rate_ = new Readout("rate");
    addWidget(label);
    addWidget(speed_);
    addWidget(rate_);

    menu.addSeparator();
    addCommand(menu, "faster", tr("&Faster"), {Qt::Key_BracketRight}, tr("Play faster"),
               [this] { speed_->setValue(speed_->value() + 1); });
    addCommand(menu, "slower", tr("Slo&wer"), {Qt::Key_BracketLeft}, tr("Play slower"),
               [this] { speed_->setValue(speed_->value() - 1); });
}

void RunBar::setTheme(Theme theme) {
    theme_ = theme;
    const auto scaled = [&](int pixels) { return qRound(pixels * theme.scale); };
    reset_->setIcon(iconOf(Symbol::reset, theme));
    step_->setIcon(iconOf(Symbol::step, theme));
    end_->setIcon(iconOf(Symbol::end, theme));
    export_->setIcon(iconOf(Symbol::save, theme));
    // Wide enough for "Pause", so that its neighbours stand still.
    widgetForAction(play_)->setFixedWidth(fontMetrics().horizontalAdvance(tr("Pause")) + scaled(46));
    speed_->setFixedWidth(scaled(110));
    rate_->setFixedWidth(scaled(64));
    rate_->setTextStyle({scaled(12), theme.color(Ink::bound)});
    iteration_->setFixedWidth(scaled(128));
    iteration_->setTextStyle({scaled(16), theme.color(Ink::strong), true});
    showPlayback();
    showRun();
}

void RunBar::showPlayback() {
    const Playback& playback = lab_.playback();
    play_->setText(playback.isPlaying() ? tr("&Pause") : tr("&Play"));
    play_->setIcon(iconOf(playback.isPlaying() ? Symbol::pause : Symbol::play, theme_, Ink::x));
    const QSignalBlocker blocker(speed_);
    speed_->setValue(std::ranges::lower_bound(playSpeeds, playback.speed()) - playSpeeds.begin());
    rate_->setMarkup("\u00A0\u00A0" + std::to_string(playback.speed()) + "/s");
}

void RunBar::showRun() {
    if (!lab_.hasRun())
        return;
    const Status status = lab_.run().snapshot.status;
    const bool alarming = status == Status::diverged || hasNoSolution(status);
    const Ink ink = !lab_.isAtEnd() ? Ink::bound : alarming ? Ink::warning : Ink::strong;
    iteration_->setMarkup("$k = " + std::to_string(lab_.k()) + "$");
    outcome_->setMarkup(outcomeOf(lab_.run()));
    outcome_->setTextStyle({qRound(14 * theme_.scale), theme_.color(ink)});
    outcome_->setToolTip(toHtml(outcome_->markup()));
}

} // namespace admm::ui
