#include "ui/lessons/step_text.h"

#include "core/base/markup.h"
#include "ui/look/rich_text.h"

#include <QPainter>

namespace admm::ui {
namespace {

/// Returns the height. Without a painter it only measures.
double setStepText(const StepText& words, QPainter* painter, QPointF corner, int width, int pixels,
                   Theme theme) {
    const double gap = std::round(0.45 * pixels);
    double y = 0;
    const auto set = [&](const std::string& text, double indent, const TextStyle& style) {
        if (painter)
            drawMarkup(*painter, corner + QPointF(indent, y), Qt::AlignLeft | Qt::AlignTop, text, style);
        y += std::ceil(markupSize(text, style).height()) + gap;
    };
    const QColor ink = theme.color(Ink::strong);
    if (!words.title.empty())
        set(words.title, 0, {qRound(1.2 * pixels), ink, true, width});
    if (!words.text.empty())
        set(words.text, 0, {pixels, ink, false, width});
    if (words.tryThis.empty())
        return std::max(0.0, y - gap);

    const std::string line = "Try: " + words.tryThis;
    const TextStyle style{pixels, ink, false, std::max(1, qRound(width - 2.5 * gap))};
    if (painter) {
        QRectF box(corner + QPointF(0, y),
                   QSizeF(width, std::ceil(markupSize(line, style).height()) + 2 * gap));
        painter->fillRect(box, theme.tint(Ink::x, 0.12));
        box.setWidth(gap / 2);
        painter->fillRect(box, theme.color(Ink::x));
    }
    y += gap;
    set(line, 1.5 * gap, style);
    return y;
}

} // namespace

double StepText::height(int width, int pixels) const {
    return setStepText(*this, nullptr, {}, width, pixels, {});
}

int StepText::fittingPixels(QSize room, int pixels, int least) const {
    while (pixels > least && height(room.width(), pixels) > room.height())
        --pixels;
    return pixels;
}

void StepText::paint(QPainter& painter, QPointF corner, int width, int pixels, Theme theme) const {
    setStepText(*this, &painter, corner, width, pixels, theme);
}

QString StepText::plain() const {
    return QString::fromStdString(markup::toPlain(title) + "\n" + markup::toPlain(text) +
                                  (tryThis.empty() ? "" : "\nTry: " + markup::toPlain(tryThis)));
}

} // namespace admm::ui
