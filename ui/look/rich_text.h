#pragma once

#include "core/formula/notation.h"

#include <QColor>
#include <QRectF>
#include <QString>

#include <string_view>
#include <vector>

class QPainter;

/// Shows markup (core/formula/markup.h). Everything here works on any thread.
namespace admm::ui {

/// The notation of all that is typeset, in the whole program.
Notation shownNotation();
void showNotation(Notation notation);

/// For widgets that take no rich text.
QString toPlainText(std::string_view markup);

/// For labels and tooltips. Qt recognizes the result as rich text.
QString toHtml(std::string_view markup);

struct TextStyle {
    int pixels = 12;
    QColor color = Qt::black;
    bool bold = false;
    int width = 0;       ///< lines wrap at this length; 0 for no limit
    int lines = 0;       ///< what needs more lines ends in "…"; 0 for no limit
    bool upward = false; ///< turned to read from bottom to top
};

QSizeF markupSize(std::string_view markup, const TextStyle& style);

struct PlacedWord {
    QString text;
    QRectF box; ///< from the top left corner of the whole text
};

/// The words of the text, without the punctuation around them.
std::vector<PlacedWord> placedWords(std::string_view markup, const TextStyle& style);

/// For a single line: shrinks the font, to three quarters at most, so that the text fits without "…".
TextStyle shrunkToFit(std::string_view markup, TextStyle style);

/// The box of the text when the side or corner that `align` names lies at `anchor`.
QRectF markupBox(QPointF anchor, Qt::Alignment align, std::string_view markup, const TextStyle& style);

/// Whether the painter draws unscaled on pixels, as on a screen, so that cached pictures will look right.
bool paintsPixelForPixel(const QPainter& painter);

/// Draws into markupBox. Layouts are cached, and so are their pixels. In SVG and PDF the text stays text.
void drawMarkup(QPainter& painter, QPointF anchor, Qt::Alignment align, std::string_view markup,
                const TextStyle& style);

} // namespace admm::ui
