#include "ui/window/explore_commands.h"

#include "core/views/plots.h"
#include "ui/plots/figure_view.h"
#include "ui/window/actions.h"
#include "ui/window/lab.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>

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
                         : QObject::tr("Drag the start point to move it."));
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

void addHistoryCommands(Lab& lab, QMenu& menu) {
    QAction* undo = addCommand(menu, "undo", QObject::tr("&Undo"), {Qt::CTRL | Qt::Key_Z},
                               QObject::tr("Take back the latest change"), [&lab] { lab.undo(); });
    QAction* redo = addCommand(menu, "redo", QObject::tr("&Redo"),
                               {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                               QObject::tr("Make that change again"), [&lab] { lab.redo(); });
    const auto enable = [&lab, undo, redo] {
        undo->setEnabled(lab.history().canUndo());
        redo->setEnabled(lab.history().canRedo());
    };
    enable();
    QObject::connect(&lab, &Lab::historyChanged, undo, enable);
}

void addGeometryCommands(Lab& lab, PlotGrid& plots, QMenu& menu) {
    QAction* substeps =
        addCommand(menu, "substeps", QObject::tr("S&ub-steps"), {Qt::CTRL | Qt::Key_U},
                   QObject::tr("Show the x-step, the y-step and the multiplier step one at a time"), [&] {
                       lab.setSubsteps(!lab.inSubsteps());
                       if (lab.inSubsteps())
                           plots.showPlot("solution");
                   });
    substeps->setCheckable(true);
    substeps->setEnabled(false);
    QWidget* row = geometryRow(substeps);
    row->setParent(&plots);
    row->hide();
    const auto follow = [&lab, &plots, substeps, row] {
        const bool plane = hasPlane(lab.run().snapshot);
        if (plane != substeps->isEnabled())
            plots.setAccessory("solution", plane ? row : nullptr);
        substeps->setEnabled(plane);
        substeps->setChecked(lab.inSubsteps());
    };
    QObject::connect(&lab, &Lab::runChanged, row, follow);
    QObject::connect(&lab, &Lab::modeChanged, row, follow);
    plots.addOptions([&lab](PlotOptions& options) { options.substep = lab.substep(); });

    for (FigureView* view : plots.findChildren<FigureView*>()) {
        QObject::connect(view, &FigureView::handleDragged, &lab, [&lab](Point point) {
            const Snapshot& shown = lab.run().snapshot;
            // While another problem is on its way, the picture is of the old one.
            if (shown.model && (hasPlane(shown) || shown.model->inclusion) &&
                shown.scenario["problem"] == lab.scenario()["problem"])
                lab.adjust(startedAt(lab.inForce(), *shown.model, point));
        });
        QObject::connect(view, &FigureView::handleReleased, &lab, &Lab::endGesture);
    }
}

ClickToRewind::ClickToRewind(Lab& lab, PlotGrid& plots) : QObject(&plots), lab_(lab) {
    for (FigureView* view : plots.findChildren<FigureView*>()) {
        connect(view, &FigureView::clicked, this,
                [this, view](Point point) { rewind(view->figure(), point); });
        view->installEventFilter(this);
    }
}

void ClickToRewind::rewind(const Figure& figure, Point point) {
    if (!std::ranges::any_of(figure.charts, showsTrace) || !std::isfinite(point.x))
        return;
    before_ = lab_.k();
    wasPlaying_ = lab_.playback().isPlaying();
    lab_.goTo(qRound(std::clamp<double>(point.x, 0, lab_.run().trace.size())));
}

bool ClickToRewind::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A double click resets the zoom, so its first half was not meant to rewind.
    if (event->type() == QEvent::MouseButtonDblClick && before_) {
        lab_.goTo(*before_);
        lab_.playback().setPlaying(wasPlaying_);
    }
    if (event->type() == QEvent::MouseButtonDblClick || event->type() == QEvent::MouseButtonPress)
        before_.reset();
    return false;
}

} // namespace admm::ui
