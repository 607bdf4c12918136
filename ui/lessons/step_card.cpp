#include "ui/lessons/step_card.h"

#include <QEvent>
#include <QPainter>
#include <QScrollBar>

namespace admm::ui {

StepCard::StepCard() {
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setBackgroundRole(QPalette::Base);
    setWidget(new QWidget);
}

void StepCard::setText(const StepText& text) {
    text_ = text;
    setAccessibleName(text.plain());
    verticalScrollBar()->setValue(0);
    fit();
}

void StepCard::setTheme(Theme theme) {
    theme_ = theme;
    fit();
}

int StepCard::pixelsWithin(QSize room) const {
    return text_.fittingPixels(room, qRound(14 * theme_.scale), qRound(11.5 * theme_.scale));
}

int StepCard::heightWithin(QSize room) const {
    return std::min(room.height(), qCeil(text_.height(room.width(), pixelsWithin(room))));
}

void StepCard::fit() {
    pixels_ = pixelsWithin(size());
    const bool scrolls = text_.height(width(), pixels_) > height();
    const int wide = std::max(1, width() - (scrolls ? verticalScrollBar()->sizeHint().width() + 4 : 0));
    setFocusPolicy(scrolls ? Qt::TabFocus : Qt::NoFocus);
    widget()->resize(wide, qCeil(text_.height(wide, pixels_)));
    widget()->update();
}

void StepCard::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fit();
}

bool StepCard::eventFilter(QObject* watched, QEvent* event) {
    // A scroll area filters the events of its page.
    if (watched == widget() && event->type() == QEvent::Paint) {
        QPainter painter(widget());
        text_.paint(painter, {}, widget()->width(), pixels_, theme_);
        return true;
    }
    return QScrollArea::eventFilter(watched, event);
}

} // namespace admm::ui
