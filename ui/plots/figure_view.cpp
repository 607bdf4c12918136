#include "ui/plots/figure_view.h"

#include "ui/look/rich_text.h"
#include "ui/plots/remarks.h"
#include "ui/plots/screen_plot.h"

#include <QToolTip>

namespace admm::ui {
namespace {

bool keepsZoom(const Figure& before, const Figure& after) {
    for (std::size_t i = 0; i < std::min(before.charts.size(), after.charts.size()); ++i)
        if (before.charts[i].x.log != after.charts[i].x.log ||
            before.charts[i].y.log != after.charts[i].y.log)
            return false;
    const bool first = before.title.empty() && before.charts.empty();
    // The title of a plane changes with each sub-step, but its axes do not.
    const auto isPlane = [](const Figure& figure) {
        return !figure.charts.empty() && figure.charts[0].handle;
    };
    return first || before.title == after.title || (isPlane(before) && isPlane(after));
}

bool isPlotKey(const QKeyEvent& event) {
    const int key = event.key();
    return !(event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) &&
           ((key >= Qt::Key_0 && key <= Qt::Key_9) || (key >= Qt::Key_Left && key <= Qt::Key_Down) ||
            key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus);
}

} // namespace

struct FigureView::State {
    enum class Gesture { none, press, pan, handle, stroke };

    const QWidget* view = nullptr;
    ScreenPlot* child = nullptr;

    Gesture gesture = Gesture::none;
    int grip = -1;               ///< that is dragged in place of the handle
    QPointer<ChartRect> pressed; ///< where the gesture began
    QPointF pressedAt;
    Point pressedPoint;

    /// A hidden view gets no event when it is resized.
    ScreenPlot& plot() const {
        child->resize(view->size());
        if (std::optional<int>& header = child->settings.header;
            header && std::exchange(*header, view->y()) != view->y())
            child->changed();
        return *child;
    }

    const ChartRect* chart(int index) const {
        const auto& charts = plot().charts();
        return index >= 0 && index < std::ssize(charts) ? charts[index] : nullptr;
    }

    ChartRect* handleAt(QPointF at) const {
        for (ChartRect* chart : plot().charts())
            if (const auto handle = handleOf(*chart);
                handle && QLineF(*handle, at).length() <= 12 * child->settings.theme.scale)
                return chart;
        return nullptr;
    }

    /// Its index in its chart, or −1.
    int gripAt(QPointF at) const {
        const ChartRect* chart = plot().chartAt(at);
        for (int i = 0; chart && i < std::ssize(chart->chart().grips); ++i)
            if (QLineF(chart->pixel(chart->chart().grips[i]), at).length() <=
                10 * plot().settings.theme.scale)
                return i;
        return -1;
    }

    /// Empty if there is none.
    std::string entryAt(QPointF at) const {
        for (const Legend::Entry& entry : plot().legendEntries())
            if (entry.place.contains(at.toPoint()))
                return entry.label;
        return {};
    }

    void switchEntry(const std::string& label) const {
        if (child->settings.view.hidden.erase(label) == 0)
            child->settings.view.hidden.insert(label);
        child->changed();
    }
};

FigureView::FigureView(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>()) {
    state_->view = this;
    state_->child = new ScreenPlot(this);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Plot"));
    setAccessibleDescription(tr("Plus and minus zoom, the arrows pan, 0 resets, and 1 to 9 switch curves."));
}

FigureView::~FigureView() = default;

void FigureView::setFigure(Figure figure) {
    Plot& plot = *state_->child;
    if (!keepsZoom(plot.figure, figure)) {
        plot.settings.view.zooms.clear();
        plot.thaw();
        if (state_->gesture == State::Gesture::pan)
            state_->pressed.clear();
    }
    if (figure.title != plot.figure.title)
        setAccessibleName(tr("Plot: %1").arg(toPlainText(figure.title)));
    plot.settings.view.meet(figure);
    plot.figure = std::move(figure);
    plot.changed();
}

const Figure& FigureView::figure() const {
    return state_->child->figure;
}

void FigureView::setTheme(Theme theme) {
    state_->child->settings.theme = theme;
    state_->child->changed();
}

void FigureView::joinPanel() {
    state_->child->settings.titleShown = false;
    state_->child->settings.header = y();
    state_->child->changed();
}

std::string FigureView::omittedNote() const {
    return !figure().note.empty() && state_->plot().omitsNote() ? figure().note : std::string();
}

void FigureView::setCursorAt(std::optional<double> x) {
    state_->child->setCursorAt(x);
}

void FigureView::resetZoom() {
    state_->child->settings.view.zooms.clear();
    state_->child->changed();
}

void FigureView::redrawNow() {
    state_->plot().replot(QCustomPlot::rpImmediateRefresh);
}

ViewState FigureView::viewState() const {
    return state_->child->settings.view;
}

void FigureView::setViewState(ViewState state) {
    state.hidden.erase("");
    state_->child->settings.view = std::move(state);
    state_->child->changed();
}

Range FigureView::shownX(int chart) const {
    const ChartRect* rect = state_->chart(chart);
    return rect ? rect->x->shown() : Range{};
}

Range FigureView::shownY(int chart) const {
    const ChartRect* rect = state_->chart(chart);
    return rect ? rect->y->shown() : Range{};
}

QPoint FigureView::pixelOf(Point point, int chart) const {
    const ChartRect* rect = state_->chart(chart);
    if (!rect || !rect->canShow(point))
        return {-1, -1};
    const QPointF pixel = rect->pixel(point);
    return QPointF(std::clamp(pixel.x(), -1e6, 1e6), std::clamp(pixel.y(), -1e6, 1e6)).toPoint();
}

QRect FigureView::axesRect(int chart) const {
    const ChartRect* rect = state_->chart(chart);
    return rect ? rect->rect() : QRect();
}

QRect FigureView::legendRect(const std::string& label) const {
    for (const Legend::Entry& entry : state_->plot().legendEntries())
        if (entry.label == label)
            return entry.place;
    return {};
}

std::string FigureView::hoverText() const {
    return state_->plot().hover().value_or(Hover{}).text;
}

std::string FigureView::helpAt(QPoint at) const {
    std::string label = state_->entryAt(at);
    if (label.empty())
        label = state_->plot().hover().value_or(Hover{}).label;
    for (const Chart& chart : figure().charts)
        for (const Series& series : chart.series)
            if (!label.empty() && series.label == label)
                return series.help;
    std::string words = omittedNote();
    for (const std::string& remark : figure().remarks)
        words += (words.empty() ? "" : " ") + remark;
    return words;
}

QSize FigureView::sizeHint() const {
    return {470, 270};
}

QSize FigureView::minimumSizeHint() const {
    return {160, 110};
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    state_->plot();
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    State& state = *state_;
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    state.pressedAt = event->position();
    if (const std::string entry = state.entryAt(state.pressedAt); !entry.empty())
        return state.switchEntry(entry);
    ChartRect* withHandle = state.handleAt(state.pressedAt);
    state.pressed = withHandle ? withHandle : state.plot().chartAt(state.pressedAt);
    if (!state.pressed)
        return;
    state.pressedPoint = state.pressed->point(state.pressedAt);
    state.grip = withHandle ? -1 : state.gripAt(state.pressedAt);
    state.gesture = withHandle || state.grip >= 0 ? State::Gesture::handle : State::Gesture::press;
    state.child->setPointer(std::nullopt);
    for (ChartRect* chart : state.plot().charts())
        chart->setFrozen(withHandle != nullptr);
    state.pressed->mousePressEvent(event, {});
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    State& state = *state_;
    const QPointF at = event->position();
    if (state.gesture == State::Gesture::none) {
        const ChartRect* chart = state.plot().chartAt(at);
        setCursor(!state.entryAt(at).empty()                    ? Qt::PointingHandCursor
                  : state.handleAt(at) || state.gripAt(at) >= 0 ? Qt::SizeAllCursor
                  : chart && chart->chart().takesStrokes        ? Qt::CrossCursor
                                                                : Qt::ArrowCursor);
        return state.child->setPointer(at);
    }
    // Its chart is that of the last layout, and the figure may have changed since.
    state.plot().charts();
    if (!state.pressed)
        return;
    const bool hasMoved = (at - state.pressedAt).manhattanLength() > 4;
    if (state.gesture == State::Gesture::press && hasMoved && state.pressed->chart().takesStrokes) {
        state.gesture = State::Gesture::stroke;
        state.pressed->setFrozen(true);
        emit strokeBegan(state.pressedPoint);
    }
    if (state.gesture == State::Gesture::handle || state.gesture == State::Gesture::stroke) {
        const QRectF area = state.pressed->area();
        const Point to = state.pressed->point(
            {std::clamp(at.x(), area.left(), area.right()), std::clamp(at.y(), area.top(), area.bottom())});
        if (state.gesture == State::Gesture::stroke)
            emit strokeMoved(to);
        else if (state.grip >= 0)
            emit gripDragged(state.grip, to);
        else
            emit handleDragged(to);
    } else if (state.gesture == State::Gesture::pan || hasMoved) {
        state.gesture = State::Gesture::pan;
        setCursor(Qt::ClosedHandCursor);
        state.pressed->mouseMoveEvent(event, state.pressedAt);
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    State& state = *state_;
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    if (state.pressed)
        state.pressed->mouseReleaseEvent(event, state.pressedAt);
    state.child->setPointer(event->position());
    const State::Gesture gesture = std::exchange(state.gesture, State::Gesture::none);
    if (gesture == State::Gesture::press) {
        emit clicked(state.pressedPoint);
    } else if (gesture == State::Gesture::handle || gesture == State::Gesture::stroke) {
        state.child->thaw();
        state.child->changed();
        emit handleReleased();
    } else if (gesture == State::Gesture::pan) {
        unsetCursor();
    }
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!state_->entryAt(event->position()).empty() || event->button() != Qt::LeftButton)
        mousePressEvent(event);
    else
        resetZoom();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    ChartRect* chart = state_->plot().chartAt(event->position());
    if (!chart || event->angleDelta().y() == 0 || state_->gesture != State::Gesture::none)
        return event->ignore();
    chart->wheelEvent(event);
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!isPlotKey(*event))
        return QWidget::keyPressEvent(event);
    if (key == Qt::Key_0)
        return resetZoom();
    if (key >= Qt::Key_1 && key <= Qt::Key_9) {
        if (const auto entries = state_->plot().legendEntries(); key - Qt::Key_1 < std::ssize(entries))
            state_->switchEntry(entries[key - Qt::Key_1].label);
        return;
    }
    const QPointF shift(int(key == Qt::Key_Left) - int(key == Qt::Key_Right),
                        int(key == Qt::Key_Up) - int(key == Qt::Key_Down));
    for (ChartRect* chart : state_->plot().charts()) {
        if (shift.isNull())
            chart->zoomIn(key == Qt::Key_Minus ? -1 : 1);
        else
            chart->panBy(shift * chart->height() / 8);
    }
}

bool FigureView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::ToolTip) {
        const auto& asked = *static_cast<QHelpEvent*>(event);
        const std::string help = helpAt(asked.pos());
        QToolTip::showText(asked.globalPos(), help.empty() ? QString() : "<p>" + toHtml(help) + "</p>", this);
        return true;
    }
    if (type == QEvent::Leave)
        state_->child->setPointer(std::nullopt);
    if (type == QEvent::FocusIn || type == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        state_->child->setFocusShown(type == QEvent::FocusIn &&
                                     (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason));
    }
    // The plot takes keys from the window's shortcuts only if it got the focus by Tab, not by a click.
    if (type == QEvent::ShortcutOverride && state_->child->isFocusShown() &&
        isPlotKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

} // namespace admm::ui
