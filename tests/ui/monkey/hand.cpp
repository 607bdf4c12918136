#include "tests/ui/monkey/hand.h"

#include "ui/plots/figure_view.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QSlider>
#include <QTest>

namespace admm::test {
namespace {

const QStringList fairTexts{"0.5", "0,25", "1", "1.6", "1.62", "2", "3", "7", "40", "1e-3", "1e-6", "0"};
const QStringList oddTexts{"",    " ",     "-1",    "abc",     "1e",       "1..2",        "nan",
                           "inf", "1e999", "1e300", "1e-300",  "<b>x",     "a&b",         "=1+1",
                           "$_{", "%1 \\", "k + 1", "1/(5-k)", "2+sin(k)", "k<9 ? 1 : 3", "[[0, 1], [4, 3]]",
                           "[[",  "1 2",   "1;2;3", "γ̃ ≤ ½"};

bool isControl(const QWidget* widget) {
    return qobject_cast<const QSlider*>(widget) || qobject_cast<const QLineEdit*>(widget) ||
           qobject_cast<const QComboBox*>(widget) || qobject_cast<const QAbstractButton*>(widget) ||
           qobject_cast<const QPlainTextEdit*>(widget) || qobject_cast<const ui::FigureView*>(widget) ||
           (qobject_cast<const QAbstractItemView*>(widget) && !qobject_cast<const QHeaderView*>(widget));
}

QString nameOf(const QWidget& widget) {
    if (!widget.objectName().isEmpty())
        return widget.objectName();
    const QString text = widget.property("text").toString();
    return text.isEmpty() ? widget.accessibleName() : text;
}

/// Qt Test would remember a button as held when its widget goes in the middle of a drag.
void sendMouse(const QPointer<QWidget>& widget, QEvent::Type type, QPoint at) {
    if (!widget)
        return;
    QMouseEvent event(type, at, widget->mapToGlobal(at),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(widget, &event);
}

void sendClicks(const QPointer<QWidget>& widget, QPoint at, bool twice) {
    sendMouse(widget, QEvent::MouseButtonPress, at);
    sendMouse(widget, QEvent::MouseButtonRelease, at);
    if (twice) {
        sendMouse(widget, QEvent::MouseButtonDblClick, at);
        sendMouse(widget, QEvent::MouseButtonRelease, at);
    }
}

} // namespace

Hand::Hand(const QString& journal) : journal_(journal) {
    if (!journal_.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        qFatal("Cannot write %s.", qPrintable(journal));
}

void Hand::note(const QString& deed) {
    constexpr int remembered = 40;
    journal_.write(deed.toUtf8() + '\n');
    latest_ << deed;
    if (latest_.size() > remembered)
        latest_.removeFirst();
}

void Hand::linger() {
    if (chance(0.15))
        QTest::qWait(1 + below(30));
    else if (chance(0.6))
        QApplication::processEvents();
}

QWidget* Hand::pick(const QWidget& parent, const QString& pattern) {
    QList<QWidget*> controls = parent.findChildren<QWidget*>(QRegularExpression(pattern));
    controls.removeIf([&](const QWidget* widget) {
        return !isControl(widget) || !widget->isVisible() || !widget->isEnabled() ||
               widget->window() != parent.window();
    });
    return oneOf(controls);
}

void Hand::trigger(QAction* action) {
    if (!action || !action->isEnabled())
        return;
    note("  trigger " + action->objectName());
    action->trigger();
}

void Hand::use(QWidget* control, const std::function<void()>& meanwhile) {
    if (!control)
        return;
    note("  use " + nameOf(*control));
    // The box that loses the focus enters its text, which may take this control away.
    control->setFocus(Qt::MouseFocusReason);
    if (!control->isVisible() || !control->isEnabled())
        return;
    if (auto* slider = qobject_cast<QSlider*>(control))
        slide(*slider, meanwhile);
    else if (auto* line = qobject_cast<QLineEdit*>(control))
        type(*line);
    else if (auto* list = qobject_cast<QComboBox*>(control))
        choose(*list);
    else if (auto* button = qobject_cast<QAbstractButton*>(control))
        button->click();
    else if (auto* page = qobject_cast<QPlainTextEdit*>(control))
        page->setPlainText(oneOf(fairTexts + oddTexts));
    else if (auto* cells = qobject_cast<QAbstractItemView*>(control))
        useCells(*cells);
    else
        usePlot(*control, meanwhile);
}

QPoint Hand::pointIn(const QWidget& widget) {
    return {below(widget.width()), below(widget.height())};
}

void Hand::drag(const QPointer<QWidget>& widget, QPoint from, int moves,
                const std::function<void()>& meanwhile) {
    note(QString("    press at %1, %2").arg(from.x()).arg(from.y()));
    sendMouse(widget, QEvent::MouseButtonPress, from);
    QPoint at = from;
    for (int move = 0; move < moves && widget && widget->isVisible(); ++move) {
        at += (pointIn(*widget) - widget->rect().center()) / 2;
        note(QString("    drag to %1, %2").arg(at.x()).arg(at.y()));
        sendMouse(widget, QEvent::MouseMove, at);
        linger();
        if (meanwhile && chance(0.1))
            meanwhile();
    }
    sendMouse(widget, QEvent::MouseButtonRelease, at);
}

void Hand::press(QWidget& widget, const QList<Qt::Key>& keys) {
    const Qt::Key key = oneOf(keys);
    note("    key " + QKeySequence(key).toString());
    QTest::keyClick(&widget, key);
}

void Hand::slide(QSlider& slider, const std::function<void()>& meanwhile) {
    if (chance(0.3))
        press(slider, {Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_Home, Qt::Key_End});
    else
        drag(&slider, pointIn(slider), below(4), meanwhile);
}

void Hand::type(QLineEdit& box) {
    const QString text = oneOf(chance(0.5) ? fairTexts : oddTexts);
    note("    type '" + text + "'");
    const auto* table = qobject_cast<QAbstractItemView*>(box.parentWidget()->parentWidget());
    box.selectAll();
    box.insert(text);
    // Otherwise it is entered when the focus leaves.
    if (chance(0.85))
        press(box, {Qt::Key_Return, Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab, Qt::Key_Escape});
    // A table queues the closing of its editor. No user's next action can overtake that, so ours must not.
    if (table)
        QCoreApplication::sendPostedEvents(table->itemDelegate(), QEvent::MetaCall);
}

void Hand::choose(QComboBox& box) {
    QList<int> rows;
    for (int row = 0; row < box.count(); ++row)
        if (box.model()->flags(box.model()->index(row, 0)) & Qt::ItemIsEnabled)
            rows << row;
    const int row = oneOf(rows);
    note("    choose " + box.itemText(row));
    box.setCurrentIndex(row);
}

void Hand::useCells(QAbstractItemView& view) {
    const QPointer<QAbstractItemView> alive(&view);
    const QAbstractItemModel* model = view.model();
    if (!model)
        return;
    const QModelIndex cell = model->index(below(model->rowCount()), below(model->columnCount()));
    note(QString("    click cell %1, %2").arg(cell.row()).arg(cell.column()));
    sendClicks(view.viewport(), view.visualRect(cell).center(), chance(0.3));
    if (alive && view.isVisible() && chance(0.5))
        press(view, {Qt::Key_Space, Qt::Key_F2, Qt::Key_Return, Qt::Key_Delete, Qt::Key_Down});
    if (alive)
        use(pick(*view.viewport()));
}

void Hand::usePlot(QWidget& plot, const std::function<void()>& meanwhile) {
    const auto& view = static_cast<const ui::FigureView&>(plot);
    const std::vector<Chart>& charts = view.figure().charts;
    const QPoint at = pointIn(plot);
    if (!charts.empty() && charts[0].handle && chance(0.6)) {
        drag(&plot, view.pixelOf(charts[0].handle.value_or(Point{})), 1 + below(3), meanwhile);
    } else if (chance(0.35)) {
        note(QString("    click at %1, %2").arg(at.x()).arg(at.y()));
        sendClicks(&plot, at, chance(0.25));
    } else if (chance(0.3)) {
        drag(&plot, at, 1 + below(2), meanwhile);
    } else if (chance(0.5)) {
        const int notches = oneOf<int>({-400, -20, -2, 1, 5, 200});
        note(QString("    wheel by %1").arg(notches));
        QWheelEvent event(at, plot.mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&plot, &event);
    } else {
        press(plot, {Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Up, Qt::Key_0, Qt::Key_1, Qt::Key_2, Qt::Key_4});
    }
    sendMouse(&plot, QEvent::MouseMove, pointIn(plot));
}

} // namespace admm::test
