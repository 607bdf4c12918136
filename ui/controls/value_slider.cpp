#include "ui/controls/value_slider.h"

#include "core/base/text.h"
#include "ui/look/rich_text.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace admm::ui {

ValueSlider::ValueSlider(const Parameter& field, Theme theme, Ink ink)
    : QSlider(Qt::Horizontal), theme_(theme), ink_(ink) {
    setField(field);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, [this](int position) {
        hasMoved_ = true;
        moved(numberAt(position));
        if (!isSliderDown() && !keyHeld_)
            finish();
    });
    connect(this, &QSlider::sliderReleased, this, [this] { finish(); });
}

void ValueSlider::setField(const Parameter& field) {
    const QSignalBlocker quiet(this);
    span_ = field.slider;
    whole_ = field.type == Parameter::Type::integer;
    quantum_ = 0.01;
    first_ = 0;
    if (!span_.log) {
        quantum_ = std::pow(10, std::floor(std::log10((span_.high - span_.low) / 200) + 1e-9));
        quantum_ = whole_ ? std::max(quantum_, 1.0) : quantum_;
        if (field.allowed.leastExcluded && span_.low <= field.allowed.least)
            span_.low = field.allowed.least + quantum_;
        if (field.allowed.mostExcluded && span_.high >= field.allowed.most)
            span_.high = field.allowed.most - quantum_;
    }
    first_ = std::floor(positionOf(span_.low) + 1e-6);
    setRange(0, std::max(1, static_cast<int>(std::ceil(positionOf(span_.high) - 1e-6))));
    setSingleStep(maximum() > 300 ? 10 : 1);
    setPageStep(maximum() > 30 ? 10 * singleStep() : 2);
}

double ValueSlider::numberAt(int position) const {
    if (position == minimum() || position == maximum())
        return position == minimum() ? span_.low : span_.high;
    const double along = (first_ + position) * quantum_;
    const double number = span_.log ? std::pow(10, along) : along;
    const double rounded = shortNumber(number, span_.log ? 3 : 10);
    return std::clamp(whole_ ? std::round(rounded) : rounded, span_.low, span_.high);
}

double ValueSlider::positionOf(double number) const {
    return (span_.log ? std::log10(std::max(number, span_.low)) : number) / quantum_ - first_;
}

double ValueSlider::xOf(double position) const {
    return inset() + (width() - 2 * inset()) * position / maximum();
}

void ValueSlider::display(double number) {
    if (isSliderDown() || numberAt(value()) == number)
        return;
    const QSignalBlocker quiet(this);
    setValue(qRound(positionOf(std::clamp(number, span_.low, span_.high))));
}

void ValueSlider::markLimit(double number, std::string symbol, std::string beyond, Beyond side,
                            std::optional<double> least) {
    setLimit(Limit{number, std::move(symbol), std::move(beyond), side, least});
}

void ValueSlider::clearLimit() {
    setLimit(std::nullopt);
}

void ValueSlider::setLimit(std::optional<Limit> limit) {
    if (limit == limit_)
        return;
    limit_ = std::move(limit);
    setMinimumHeight(sizeHint().height());
    updateGeometry();
    update();
}

QSize ValueSlider::sizeHint() const {
    return QSize(60, limit_ ? 36 : 24) * theme_.scale;
}

void ValueSlider::paintLimit(QPainter& painter, const QRectF& groove) const {
    const double scale = theme_.scale;
    const double x = xOf(positionOf(std::clamp(limit_->number, span_.low, span_.high)));
    const bool isAbove = limit_->side == Beyond::above;
    painter.setBrush(theme_.tint(Ink::warning, 0.45));
    painter.drawRoundedRect(isAbove ? QRectF(QPointF(x, groove.top()), groove.bottomRight())
                                    : QRectF(groove.topLeft(), QPointF(x, groove.bottom())),
                            2 * scale, 2 * scale);
    if (const double least = limit_->least.value_or(span_.low); least > span_.low)
        painter.drawRoundedRect(
            QRectF(groove.topLeft(), QPointF(xOf(positionOf(std::min(least, span_.high))), groove.bottom())),
            2 * scale, 2 * scale);
    painter.fillRect(QRectF(x - 0.75 * scale, groove.top() - 5 * scale, 1.5 * scale, 14 * scale),
                     theme_.color(Ink::bound));
    const double y = height() - 8 * scale;
    const TextStyle symbol{qRound(12 * scale), theme_.color(Ink::strong)};
    const TextStyle words{qRound(9 * scale), theme_.color(Ink::warning)};
    const double wordsWidth = markupSize(limit_->beyond, words).width();
    const double half = markupSize(limit_->symbol, symbol).width() / 2 + 4 * scale;
    const double left = isAbove ? half : wordsWidth + half;
    const double right = isAbove ? width() - wordsWidth - half : width() - half;
    drawMarkup(painter, {std::max(left, std::min(x, right)), y}, Qt::AlignCenter, limit_->symbol, symbol);
    drawMarkup(painter, {isAbove ? width() - wordsWidth : 0, y + scale}, Qt::AlignLeft | Qt::AlignVCenter,
               limit_->beyond, words);
}

void ValueSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const double scale = theme_.scale;
    const QPointF handle(xOf(value()), limit_ ? 12 * scale : height() / 2.0);
    const QRectF groove(inset(), handle.y() - 2 * scale, width() - 2 * inset(), 4 * scale);
    painter.setBrush(palette().mid());
    painter.drawRoundedRect(groove, 2 * scale, 2 * scale);
    painter.setBrush(theme_.color(ink_));
    painter.drawRoundedRect(QRectF(groove.topLeft(), QPointF(handle.x(), groove.bottom())), 2 * scale,
                            2 * scale);
    if (limit_)
        paintLimit(painter, groove);

    const QColor color = theme_.color(limit_ && limit_->isPassedBy(numberAt(value())) ? Ink::warning : ink_);
    if (hasFocus()) {
        painter.setBrush(QColor(color.red(), color.green(), color.blue(), 70));
        painter.drawEllipse(handle, 9 * scale, 9 * scale);
    }
    painter.setPen(QPen(color, 2 * scale));
    painter.setBrush(isSliderDown() ? color : theme_.background());
    painter.drawEllipse(handle, 5.5 * scale, 5.5 * scale);
}

void ValueSlider::dragTo(double x) {
    setValue(qRound((x - grip_ - inset()) / std::max(1.0, width() - 2 * inset()) * maximum()));
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const double offset = event->position().x() - xOf(value());
    grip_ = std::abs(offset) <= 6 * theme_.scale ? offset : 0;
    setSliderDown(true);
    dragTo(event->position().x());
    update();
}

void ValueSlider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown())
        dragTo(event->position().x());
}

void ValueSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        setSliderDown(false);
    update();
}

void ValueSlider::keyPressEvent(QKeyEvent* event) {
    keyHeld_ = true;
    const double before = numberAt(value());
    // Neighbouring positions may round to the same whole number.
    for (int position = -1; position != value() && numberAt(value()) == before;) {
        position = value();
        QSlider::keyPressEvent(event);
    }
    keyHeld_ = hasMoved_;
}

void ValueSlider::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && !isSliderDown())
        finish();
    QSlider::keyReleaseEvent(event);
}

void ValueSlider::focusOutEvent(QFocusEvent* event) {
    if (keyHeld_)
        finish();
    QSlider::focusOutEvent(event);
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QSlider::wheelEvent(event);
    else
        event->ignore();
}

void ValueSlider::finish() {
    keyHeld_ = false;
    if (std::exchange(hasMoved_, false))
        finished();
}

} // namespace admm::ui
