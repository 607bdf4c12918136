#include "ui/window/run_bar.h"

#include "core/views/summary.h"
#include "ui/session/background.h"
#include "ui/session/document.h"
#include "ui/session/editor.h"
#include "ui/session/live_run.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/icons.h"
#include "ui/window/readout.h"
#include "ui/window/why_button.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>
#include <QToolButton>

#include <algorithm>

namespace admm::ui {
namespace {

/// Its handle jumps to a press, as in a media player.
class SeekSlider : public QSlider {
public:
    SeekSlider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() != Qt::LeftButton)
            return;
        setSliderDown(true);
        mouseMoveEvent(event);
    }
    void mouseMoveEvent(QMouseEvent* event) override {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        if (isSliderDown())
            setValue(QStyle::sliderValueFromPosition(0, maximum(), event->pos().x() - handle / 2,
                                                     width() - handle));
    }
    void mouseReleaseEvent(QMouseEvent* /*event*/) override { setSliderDown(false); }
};

/// The outcome is shown only at the last iteration, as it does not describe an earlier one.
std::string standingOf(const RunState& run, bool isAtEnd) {
    const std::string last = "$k = " + std::to_string(run.trace.size()) + "$";
    if (run.snapshot.status != Status::running)
        return isAtEnd ? outcomeOf(run) : "The run goes on to " + last;
    return run.snapshot.k < run.trace.size() ? "Rewound from " + last : outcomeOf(run);
}

} // namespace

RunBar::RunBar(const Document& document, const LiveRun& run, Playhead& playhead, Editor& editor,
               Background& background, QMenu& menu, QAction* exportFigure)
    : document_(document), run_(run), playhead_(playhead), editor_(editor), background_(background),
      export_(exportFigure) {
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
    addTimeline();
    iteration_ = new Readout("iteration");
    iteration_->setToolTip(tr("The iteration that the plots show"));
    outcome_ = new Readout("outcome");
    QSizePolicy roomy = outcome_->sizePolicy();
    roomy.setHorizontalStretch(1);
    outcome_->setSizePolicy(roomy);
    auto* gap = new QWidget;
    gap->setFixedWidth(8);
    for (QWidget* widget : std::initializer_list<QWidget*>{gap, iteration_, outcome_})
        addWidget(widget);
    why_ = new WhyButton(run, editor);
    whyPlace_ = addWidget(why_);
    whyPlace_->setVisible(false);
    addSteering(menu);
    addAction(export_);
    for (QAction* action : {reset_, back_, play_, step_, end_, steer_, export_})
        widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    for (QAction* action : {reset_, back_, step_, end_})
        static_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);

    connect(&playhead.playback(), &Playback::changed, this, &RunBar::showPlayback);
}

void RunBar::addTool(QAction* action, Qt::ToolButtonStyle style) {
    insertAction(export_, action);
    static_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(style);
    widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
}

void RunBar::addCommands(QMenu& menu) {
    reset_ = addCommand(menu, "reset", tr("&Reset"), {Qt::Key_Home, Qt::CTRL | Qt::Key_Home},
                        tr("Go back to the starting point"), [this] { playhead_.reset(); });
    play_ = addCommand(menu, "play", tr("&Play"), {Qt::Key_Space, Qt::CTRL | Qt::Key_Space},
                       tr("Watch the iterations one after another, or pause"),
                       [this] { playhead_.playback().isPlaying() ? playhead_.pause() : playhead_.play(); });
    play_->setAutoRepeat(false);
    step_ = addCommand(menu, "step", tr("&Step"), {Qt::Key_Right, Qt::CTRL | Qt::Key_Right},
                       tr("Do one iteration"), [this] { playhead_.step(); });
    back_ = addCommand(menu, "stepBack", tr("Step &Back"), {Qt::Key_Left, Qt::CTRL | Qt::Key_Left},
                       tr("Go back one iteration"), [this] { playhead_.stepBack(); });
    end_ = addCommand(menu, "runToEnd", tr("Run to the &End"), {Qt::Key_End, Qt::CTRL | Qt::Key_End},
                      tr("Iterate at full speed until the run stops"), [this] { playhead_.runToEnd(); });
    addCommand(menu, "cancel", tr("&Cancel"), {Qt::Key_Escape}, tr("Stop all work"),
               [this] { background_.cancel(); });
    addActions({reset_, back_, play_, step_, end_});
}

void RunBar::addSpeed(QMenu& menu) {
    speed_ = new QSlider(Qt::Horizontal);
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("How many iterations a second Play shows"));
    speed_->setRange(0, Playback::speeds.size() - 1);
    speed_->setPageStep(1);
    speed_->setFocusPolicy(Qt::TabFocus);
    connect(speed_, &QSlider::valueChanged, this,
            [this](int index) { playhead_.playback().setSpeed(Playback::speeds.at(index)); });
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

void RunBar::addTimeline() {
    timeline_ = new SeekSlider;
    timeline_->setObjectName("timeline");
    timeline_->setAccessibleName(tr("Timeline"));
    timeline_->setToolTip(tr("Go to any iteration of the run"));
    timeline_->setFocusPolicy(Qt::TabFocus);
    connect(timeline_, &QSlider::sliderPressed, &playhead_, &Playhead::pause);
    connect(timeline_, &QSlider::valueChanged, &playhead_, &Playhead::goTo);
    addWidget(timeline_);
}

void RunBar::addSteering(QMenu& menu) {
    menu.addSeparator();
    steer_ =
        addCommand(menu, "steer", tr("S&teer"), {Qt::CTRL | Qt::Key_T},
                   tr("Let the sliders of H, R and S, or of M, change the metric in the course of the run"),
                   [this] { editor_.switchSteering(steer_->isChecked()); });
    steer_->setCheckable(true);
    connect(&editor_, &Editor::steeringSwitched, this, &RunBar::showPlayback);
    addAction(steer_);

    QAction* spread = addCommand(menu, "spread", tr("Spread &Large Moves"), {},
                                 tr("Change the metric by at most a factor of 2 in an iteration"), [] {});
    spread->setCheckable(true);
    spread->setChecked(true);
    connect(spread, &QAction::toggled, &editor_, &Editor::setSpread);

    QAction* clear =
        addCommand(menu, "clearMoves", tr("Clear the M&oves"), {Qt::CTRL | Qt::SHIFT | Qt::Key_T},
                   tr("Run again as if it had never been steered"), [this] { editor_.clearMoves(); });
    clear->setEnabled(false);
    connect(&document_, &Document::scenarioChanged, clear,
            [this, clear] { clear->setEnabled(document_.scenario().isSteered()); });
}

void RunBar::setTheme(Theme theme) {
    theme_ = theme;
    const auto scaled = [&](int pixels) { return qRound(pixels * theme.scale); };
    QFont type = QApplication::font(this);
    if (theme.scale > 1)
        type.setPixelSize(scaled(12));
    setFont(type);
    why_->setTheme(theme);
    // A tool button has a font of its own class, which its parent's does not replace.
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setFont(type);
    setIconSize({scaled(20), scaled(20)});
    reset_->setIcon(iconOf(Symbol::reset, theme));
    step_->setIcon(iconOf(Symbol::step, theme));
    back_->setIcon(iconOf(Symbol::back, theme));
    end_->setIcon(iconOf(Symbol::end, theme));
    export_->setIcon(iconOf(Symbol::save, theme));
    // Wide enough for "Pause", so that its neighbours do not move.
    widgetForAction(play_)->setFixedWidth(fontMetrics().horizontalAdvance(tr("Pause")) + scaled(46));
    speed_->setFixedWidth(scaled(70));
    timeline_->setMinimumWidth(scaled(90));
    outcome_->setMinimumWidth(scaled(110));
    outcome_->setMaximumWidth(scaled(300));
    // Large type needs the room for the outcome.
    static_cast<QToolButton*>(widgetForAction(export_))
        ->setToolButtonStyle(theme.scale > 1 ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    rate_->setFixedWidth(scaled(52));
    rate_->setTextStyle({scaled(12), theme.color(Ink::bound)});
    iteration_->setFixedWidth(scaled(104));
    iteration_->setTextStyle({scaled(16), theme.color(Ink::strong), true});
    showPlayback();
    showRun();
}

void RunBar::showPlayback() {
    const Playback& playback = playhead_.playback();
    play_->setText(playback.isPlaying() ? tr("&Pause") : tr("&Play"));
    play_->setIcon(iconOf(playback.isPlaying() ? Symbol::pause : Symbol::play, theme_, Ink::x));
    steer_->setChecked(editor_.isSteering());
    steer_->setIcon(iconOf(Symbol::steer, theme_, editor_.isSteering() ? Ink::accent : Ink::strong));
    const QSignalBlocker blocker(speed_);
    speed_->setValue(std::ranges::lower_bound(Playback::speeds, playback.speed()) - Playback::speeds.begin());
    rate_->setMarkup("\u00A0\u00A0" + std::to_string(playback.speed()) + "/s");
}

void RunBar::showNoRun() {
    whyPlace_->setVisible(false);
    iteration_->setMarkup({});
    outcome_->setMarkup({});
    outcome_->setToolTip({});
}

void RunBar::showRun() {
    if (!run_.hasResults())
        return;
    const Status status = run_.state().snapshot.status;
    const bool alarming = status == Status::diverged || hasNoSolution(status);
    const Ink ink = !playhead_.isAtEnd() ? Ink::bound : alarming ? Ink::warning : Ink::strong;
    iteration_->setMarkup("$k = " + std::to_string(run_.k()) + "$");
    if (!timeline_->isSliderDown()) {
        const QSignalBlocker blocker(timeline_);
        timeline_->setRange(0, run_.state().trace.size());
        timeline_->setPageStep(std::max(1, timeline_->maximum() / 10));
        timeline_->setValue(run_.k());
    }
    outcome_->setMarkup(standingOf(run_.state(), playhead_.isAtEnd()));
    outcome_->setTextStyle({qRound(14 * theme_.scale), theme_.color(ink)});
    outcome_->setToolTip(toHtml(outcome_->markup()));
    whyPlace_->setVisible(playhead_.isAtEnd() && fellShort(run_.state().snapshot));
}

} // namespace admm::ui
