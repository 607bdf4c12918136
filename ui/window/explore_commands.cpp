#include "ui/window/explore_commands.h"

#include "core/views/geometry.h"
#include "core/views/schedule_plot.h"
#include "ui/plots/figure_view.h"
#include "ui/session/document.h"
#include "ui/session/editor.h"
#include "ui/session/live_run.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>

#include <algorithm>
#include <cmath>

namespace admm::ui {
namespace {

QWidget* geometryRow(QAction* substeps) {
    auto* box = new QCheckBox(QObject::tr("Sub-steps"));
    box->setObjectName("substeps:flag");
    box->setToolTip(substeps->toolTip());
    box->setFocusPolicy(Qt::TabFocus);
    auto* hint = new QLabel;
    hint->setForegroundRole(QPalette::PlaceholderText);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto show = [box, hint](bool on) {
        box->setChecked(on);
        hint->setText(on ? QObject::tr("← and → go through the three steps.")
                         : QObject::tr("Drag the ring or a square."));
    };
    show(false);
    QObject::connect(substeps, &QAction::toggled, box, show);
    QObject::connect(box, &QCheckBox::clicked, substeps, &QAction::trigger);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(12, 0, 6, 0);
    layout->addWidget(box);
    layout->addWidget(hint, 1);
    return row;
}

} // namespace

void addHistoryCommands(Document& document, QMenu& menu) {
    QAction* undo = addCommand(menu, "undo", QObject::tr("&Undo"), {Qt::CTRL | Qt::Key_Z},
                               QObject::tr("Take back the latest change"), [&document] { document.undo(); });
    QAction* redo = addCommand(menu, "redo", QObject::tr("&Redo"),
                               {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                               QObject::tr("Make that change again"), [&document] { document.redo(); });
    const auto enable = [&document, undo, redo] {
        undo->setEnabled(document.history().canUndo());
        redo->setEnabled(document.history().canRedo());
    };
    enable();
    QObject::connect(&document, &Document::historyChanged, undo, enable);
}

void addSubstepCommand(const LiveRun& run, Playhead& playhead, PlotGrid& plots, QMenu& menu) {
    QAction* substeps =
        addCommand(menu, "substeps", QObject::tr("S&ub-steps"), {Qt::CTRL | Qt::Key_U},
                   QObject::tr("Show the x-step, the y-step and the multiplier step one at a time"), [&] {
                       playhead.setSubsteps(!playhead.inSubsteps());
                       if (playhead.inSubsteps())
                           plots.showPlot(hasPlane(run.state().snapshot) ? "solution" : "algorithm");
                   });
    substeps->setCheckable(true);
    substeps->setEnabled(false);
    QWidget* row = geometryRow(substeps);
    row->setParent(&plots);
    row->hide();
    const auto follow = [&run, &playhead, &plots, substeps, row, hasRow = std::make_shared<bool>()] {
        const bool plane = hasPlane(run.state().snapshot);
        if (std::exchange(*hasRow, plane) != plane)
            plots.setAccessory("solution", plane ? row : nullptr);
        substeps->setEnabled(hasSubsteps(run.state().snapshot));
        substeps->setChecked(playhead.inSubsteps());
    };
    QObject::connect(&run, &LiveRun::changed, row, follow);
    QObject::connect(&playhead, &Playhead::substepsSwitched, row, [&playhead, &plots, follow] {
        follow();
        // Switching sub-steps on requests new results, which cause their own redraw.
        if (!playhead.inSubsteps())
            plots.showRunSoon();
    });
    plots.addOptions([&playhead](PlotOptions& options) { options.substep = playhead.substep(); });
}

void addStartDragging(Document& document, const LiveRun& run, Editor& editor, PlotGrid& plots) {
    for (FigureView* view : plots.findChildren<FigureView*>()) {
        QObject::connect(view, &FigureView::handleDragged, &editor, [&document, &run, &editor](Point point) {
            const Snapshot& shown = run.state().snapshot;
            // While another problem is being set up, the picture still shows the old one.
            if (shown.model && (hasPlane(shown) || shown.model->display.hasPlanarPath) &&
                shown.scenario.problem() == document.scenario().problem())
                editor.adjust(startedAt(editor.inForce(), *shown.model, point));
        });
        QObject::connect(
            view, &FigureView::gripDragged, &editor, [&document, &run, &editor](int index, Point point) {
                const Snapshot& shown = run.state().snapshot;
                if (shown.model && index < std::ssize(shown.model->display.grips) &&
                    shareProblem(shown.scenario, document.scenario()))
                    editor.adjust(grippedAt(editor.inForce(), shown.model->display.grips[index], point));
            });
        QObject::connect(view, &FigureView::handleReleased, &document, &Document::endGesture);
    }
}

void addScheduleDrawing(const Document& document, const LiveRun& run, Editor& editor, PlotGrid& plots) {
    const auto sketch = std::make_shared<std::optional<ScheduleSketch>>();
    for (FigureView* view : plots.findChildren<FigureView*>()) {
        QObject::connect(view, &FigureView::strokeBegan, &editor, [&document, &run, sketch](Point point) {
            sketch->reset();
            if (!document.error() && run.state().trace.size() > 0)
                sketch->emplace(run.state(), point);
        });
        QObject::connect(view, &FigureView::strokeMoved, &editor, [&editor, sketch](Point point) {
            if (*sketch)
                editor.adjust((*sketch)->drawnTo(point, editor.inForce()));
        });
    }
}

ClickToRewind::ClickToRewind(const LiveRun& run, Playhead& playhead, PlotGrid& plots)
    : QObject(&plots), run_(run), playhead_(playhead) {
    for (FigureView* view : plots.findChildren<FigureView*>()) {
        connect(view, &FigureView::clicked, this,
                [this, view](Point point) { rewind(view->figure(), point); });
        view->installEventFilter(this);
    }
}

void ClickToRewind::rewind(const Figure& figure, Point point) {
    if (!std::ranges::any_of(figure.charts, showsTrace) || !std::isfinite(point.x))
        return;
    before_ = run_.k();
    wasPlaying_ = playhead_.playback().isPlaying();
    playhead_.goTo(qRound(std::clamp<double>(point.x, 0, run_.state().trace.size())));
}

bool ClickToRewind::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A double click resets the zoom, so the rewind of its first click is taken back.
    if (event->type() == QEvent::MouseButtonDblClick && before_) {
        playhead_.goTo(*before_);
        playhead_.playback().setPlaying(wasPlaying_);
    }
    if (event->type() == QEvent::MouseButtonDblClick || event->type() == QEvent::MouseButtonPress)
        before_.reset();
    return false;
}

} // namespace admm::ui
