#include "ui/plots/figure_view.h"

#include "core/base/markup.h"
#include "ui/plots/canvas.h"
#include "ui/plots/hover.h"

namespace admm::ui {
namespace {

constexpr double zoomStep = 0.8;

bool keepsZoom(const Figure& before, const Figure& after) {
    for (std::size_t i = 0; i < std::min(before.charts.size(), after.charts.size()); ++i)
        if (before.charts[i].x.log != after.charts[i].x.log ||
            before.charts[i].y.log != after.charts[i].y.log)
            return false;
    const bool first = before.title.empty() && before.charts.empty();
    // A plane stays the same plane while its title follows the sub-steps.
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
    enum class Gesture { none, press, pan, handle };

    const QWidget* view = nullptr;
    Canvas* canvas = nullptr;
    Figure figure;
    SceneSettings settings{.interactive = true};
    std::optional<double> cursor;
    std::optional<QPointF> pointer;
    bool tabbedTo = false; ///< has the focus, and got it from the keyboard

    Gesture gesture = Gesture::none;
    int chart = 0; ///< where the gesture began
    QPointF pressedAt;
    Frame pressedFrame;

    std::optional<Scene> laidOut;
    QSize size; ///< of `laidOut`

    /// Laid out when it is first needed after a change.
    const Scene& scene() {
        if (!laidOut || size != view->size() || settings.resolution != canvas->devicePixelRatioF()) {
            size = view->size();
            settings.resolution = canvas->devicePixelRatioF();
            laidOut = sceneOf(figure, view->rect(), settings);
        }
        return *laidOut;
    }

    void changed() {
        laidOut.reset();
        canvas->redrawSoon();
    }

    Frame frame(int index) {
        const auto& charts = scene().charts;
        return index >= 0 && index < std::ssize(charts) ? charts[index].frame : Frame{};
    }

    /// The index of the first that passes the test, or -1.
    template <class Part, class Test>
    static int indexIn(const std::vector<Part>& parts, const Test& test) {
        const auto found = std::find_if(parts.begin(), parts.end(), test);
        return found == parts.end() ? -1 : static_cast<int>(found - parts.begin());
    }

    int chartAt(QPointF at) {
        return indexIn(scene().charts, [at](const ChartScene& part) {
            return part.frame.area.adjusted(-3, -3, 3, 3).contains(at);
        });
    }

    int handleAt(QPointF at) {
        return indexIn(scene().charts, [&](const ChartScene& part) {
            return part.handle && QLineF(*part.handle, at).length() <= 12 * settings.theme.scale;
        });
    }

    int entryAt(QPointF at) {
        return indexIn(scene().legend, [at](const LegendEntry& entry) { return entry.box.contains(at); });
    }

    void switchEntry(int index) {
        if (index >= std::ssize(scene().legend))
            return;
        const std::string label = scene().legend[index].label;
        if (settings.view.hidden.erase(label) == 0)
            settings.view.hidden.insert(label);
        changed();
    }

    void zoom(int index, double factor, QPointF fixed) {
        const Frame before = frame(index);
        settings.view.zooms[index] = {before.x.stretched(factor, fixed.x()),
                                      before.y.stretched(factor, fixed.y())};
    }

    void pan(int index, const Frame& before, QPointF shift) {
        settings.view.zooms[index] = {before.x.shifted(shift.x()), before.y.shifted(shift.y())};
    }

    std::optional<Hover> hover() {
        const int index = pointer && gesture == Gesture::none ? chartAt(*pointer) : -1;
        if (!pointer || index < 0)
            return std::nullopt;
        return hoverAt(*pointer, figure.charts[index], frame(index), settings.view,
                       28 * settings.theme.scale);
    }

    void paintFigure(QPainter& painter) {
        painter.fillRect(view->rect(), settings.theme.background());
        paintScene(painter, scene());
    }

    void paintOverlay(QPainter& painter) {
        if (cursor)
            paintCursor(painter, scene(), *cursor);
        if (const auto near = hover())
            paintHover(painter, *near, view->rect(), settings.theme);
        if (tabbedTo) {
            painter.setPen(QPen(settings.theme.color(Ink::x), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(view->rect().adjusted(1, 1, -1, -1));
        }
    }
};

FigureView::FigureView(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>()) {
    state_->view = this;
    state_->canvas = new Canvas(
        this, [this](QPainter& painter) { state_->paintFigure(painter); },
        [this](QPainter& painter) { state_->paintOverlay(painter); });
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Plot"));
    setAccessibleDescription(tr("Plus and minus zoom, the arrows pan, 0 resets, and 1 to 9 switch curves."));
}

FigureView::~FigureView() {
    delete state_->canvas; // it paints from the state
}

void FigureView::setFigure(Figure figure) {
    if (!keepsZoom(state_->figure, figure)) {
        state_->settings.view.zooms.clear();
        state_->settings.frozen.clear();
    }
    if (figure.title != state_->figure.title)
        setAccessibleName(tr("Plot: %1").arg(QString::fromStdString(markup::toPlain(figure.title))));
    state_->figure = std::move(figure);
    state_->changed();
}

const Figure& FigureView::figure() const {
    return state_->figure;
}

void FigureView::setTheme(Theme theme) {
    state_->settings.theme = theme;
    state_->changed();
}

void FigureView::setTitleShown(bool shown) {
    state_->settings.titleShown = shown;
    state_->changed();
}

void FigureView::setCursorAt(std::optional<double> x) {
    if (std::exchange(state_->cursor, x) != x && state_->laidOut)
        state_->canvas->redrawOverlay();
}

void FigureView::resetZoom() {
    state_->settings.view.zooms.clear();
    state_->changed();
}

void FigureView::redrawNow() {
    state_->canvas->redraw(QCustomPlot::rpImmediateRefresh);
}

ViewState FigureView::viewState() const {
    return state_->settings.view;
}

void FigureView::setViewState(ViewState state) {
    state.hidden.erase("");
    state_->settings.view = std::move(state);
    state_->changed();
}

Range FigureView::shownX(int chart) const {
    return state_->frame(chart).x.range();
}

Range FigureView::shownY(int chart) const {
    return state_->frame(chart).y.range();
}

QPoint FigureView::pixelOf(Point point, int chart) const {
    const Frame frame = state_->frame(chart);
    if (!frame.canShow(point))
        return {-1, -1};
    const QPointF pixel = frame.pixel(point);
    return QPointF(std::clamp(pixel.x(), -1e6, 1e6), std::clamp(pixel.y(), -1e6, 1e6)).toPoint();
}

QRect FigureView::legendRect(const std::string& label) const {
    for (const LegendEntry& entry : state_->scene().legend)
        if (entry.label == label)
            return entry.box.toRect();
    return {};
}

std::string FigureView::hoverText() const {
    return state_->hover().value_or(Hover{}).text;
}

QSize FigureView::sizeHint() const {
    return {470, 270};
}

QSize FigureView::minimumSizeHint() const {
    return {160, 110};
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    state_->canvas->setGeometry(rect());
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    State& state = *state_;
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    state.pressedAt = event->position();
    if (const int entry = state.entryAt(state.pressedAt); entry >= 0)
        return state.switchEntry(entry);
    const int handle = state.handleAt(state.pressedAt);
    state.chart = handle >= 0 ? handle : state.chartAt(state.pressedAt);
    if (state.chart < 0)
        return;
    state.pressedFrame = state.frame(state.chart);
    state.gesture = handle >= 0 ? State::Gesture::handle : State::Gesture::press;
    state.settings.frozen.clear();
    if (handle >= 0)
        for (const ChartScene& chart : state.scene().charts)
            state.settings.frozen.push_back(chart.frame);
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    State& state = *state_;
    const QPointF at = event->position();
    state.pointer = at;
    if (state.gesture == State::Gesture::handle) {
        const QRectF area = state.pressedFrame.area;
        emit handleDragged(state.pressedFrame.point(
            {std::clamp(at.x(), area.left(), area.right()), std::clamp(at.y(), area.top(), area.bottom())}));
    } else if (state.gesture == State::Gesture::none) {
        setCursor(state.entryAt(at) >= 0    ? Qt::PointingHandCursor
                  : state.handleAt(at) >= 0 ? Qt::SizeAllCursor
                                            : Qt::ArrowCursor);
        state.canvas->redrawOverlay();
    } else if (state.gesture == State::Gesture::pan || (at - state.pressedAt).manhattanLength() > 4) {
        state.gesture = State::Gesture::pan;
        setCursor(Qt::ClosedHandCursor);
        state.pan(state.chart, state.pressedFrame, at - state.pressedAt);
        state.changed();
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    const State::Gesture gesture = std::exchange(state_->gesture, State::Gesture::none);
    if (gesture == State::Gesture::press) {
        emit clicked(state_->pressedFrame.point(state_->pressedAt));
    } else if (gesture == State::Gesture::handle) {
        state_->settings.frozen.clear();
        state_->changed();
        emit handleReleased();
    } else if (gesture == State::Gesture::pan) {
        unsetCursor();
    }
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (state_->entryAt(event->position()) >= 0 || event->button() != Qt::LeftButton)
        mousePressEvent(event);
    else
        resetZoom();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    const int chart = state_->chartAt(event->position());
    if (chart < 0 || event->angleDelta().y() == 0 || state_->gesture != State::Gesture::none)
        return event->ignore();
    state_->zoom(chart, std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position());
    state_->changed();
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!isPlotKey(*event))
        return QWidget::keyPressEvent(event);
    if (key == Qt::Key_0)
        return resetZoom();
    if (key >= Qt::Key_1 && key <= Qt::Key_9)
        return state_->switchEntry(key - Qt::Key_1);
    const QPointF shift(int(key == Qt::Key_Left) - int(key == Qt::Key_Right),
                        int(key == Qt::Key_Up) - int(key == Qt::Key_Down));
    for (int chart = 0; chart < std::ssize(state_->figure.charts); ++chart) {
        const Frame frame = state_->frame(chart);
        if (shift.isNull())
            state_->zoom(chart, key == Qt::Key_Minus ? 1 / zoomStep : zoomStep, frame.area.center());
        else
            state_->pan(chart, frame, shift * frame.area.height() / 8);
    }
    state_->changed();
}

bool FigureView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Leave)
        state_->pointer.reset();
    if (type == QEvent::FocusIn || type == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        state_->tabbedTo =
            type == QEvent::FocusIn && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason);
    }
    if (type == QEvent::Leave || type == QEvent::FocusIn || type == QEvent::FocusOut)
        state_->canvas->redrawOverlay();
    // After a mere click on a plot, the window's shortcuts on the same keys keep working.
    if (type == QEvent::ShortcutOverride && state_->tabbedTo && isPlotKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

} // namespace admm::ui
