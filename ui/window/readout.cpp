#include "ui/window/readout.h"

#include "ui/look/rich_text.h"

#include <QPainter>
#include <QtMath>

namespace admm::ui {

Readout::Readout(const QString& name, QWidget* parent) : QWidget(parent) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void Readout::setMarkup(const std::string& markup) {
    if (markup == markup_)
        return;
    markup_ = markup;
    setAccessibleName(toPlainText(markup));
    update();
}

void Readout::setTextStyle(const TextStyle& style) {
    style_ = style;
    update();
}

int Readout::naturalWidth() const {
    return qCeil(markupSize(markup_, style_).width()) + 1;
}

void Readout::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    TextStyle style = style_;
    // A width limit reserves room for the "…", so it is set only for text that does not fit.
    if (naturalWidth() > contentsRect().width()) {
        style.width = contentsRect().width();
        const int smallest = style.pixels * 2 / 3;
        while (style.pixels > smallest && markupSize(markup_, style).height() > height() - 4)
            --style.pixels;
        if (markupSize(markup_, style).height() > height())
            style.lines = std::max(1, static_cast<int>(height() / markupSize("x", style).height()));
    }
    drawMarkup(painter, {double(contentsRect().left()), height() / 2.0}, Qt::AlignLeft | Qt::AlignVCenter,
               markup_, style);
}

} // namespace admm::ui
