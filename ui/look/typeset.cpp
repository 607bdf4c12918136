#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"
#include "ui/look/spans.h"
#include "ui/look/text_cache.h"

#include <QFontMetricsF>
#include <QImage>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>
#include <QTextBoundaryFinder>

#include <cmath>
#include <memory>
#include <tuple>

namespace admm::ui {
namespace {

constexpr double lineSpacing = 1.34;
constexpr double firstBaseline = 1.02;
constexpr int overhang = 4; ///< room for accents and slanted letters around a picture of text

struct TextRun {
    QString text;
    int pixels = 0;
    bool italic = false;
    QPointF at; ///< the start of its baseline
    bool math = false;
    bool bold = false;
};

struct TextBlock {
    std::vector<TextRun> runs;
    QSizeF size;
    std::vector<QRectF> rules{}; ///< of fractions
};

/// Unhinted type has the same proportions at every scale and on every device.
QFont fontOf(const TextRun& run) {
    QFont font(run.math ? QStringList{mathFamily(), textFamily()} : QStringList{textFamily()});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(std::max(1, run.pixels));
    font.setBold(run.bold);
    font.setItalic(run.italic);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

class Typesetter {
public:
    explicit Typesetter(const TextStyle& style) : style_(style) {}

    TextBlock set(const std::vector<Span>& spans) {
        for (std::size_t i = 0; i < spans.size() && !full_; ++i) {
            const bool wraps =
                spans[i].kind == Span::Kind::space && !onLastLine() && !fits(wordWidth(spans, i));
            if (wraps || spans[i].kind == Span::Kind::newline)
                newLine();
            else if (spans[i].kind == Span::Kind::fraction)
                placeFraction(spans[i]);
            else
                placeText(spans[i]);
        }
        block_.size.setHeight(spans.empty() ? 0 : (line_ + 1) * lineSpacing * style_.pixels);
        return std::move(block_);
    }

private:
    int pixelsOf(const Span& span) const {
        return qRound(style_.pixels * (span.scripts.empty() ? 1 : span.scripts.size() == 1 ? 0.76 : 0.62));
    }

    TextRun runOf(const Span& span, QPointF at = {}) const {
        return {span.text, pixelsOf(span), span.italic, at, span.math, span.bold || style_.bold};
    }

    TextBlock halfOf(const Span& fraction, std::size_t index) const {
        return Typesetter({qRound(0.76 * style_.pixels), {}, style_.bold}).set(fraction.halves[index]);
    }

    /// Cached, because shaping is slow, and a text that changes with a slider keeps most of its words.
    double widthOf(const Span& span) const {
        if (span.kind == Span::Kind::fraction)
            return std::max(halfOf(span, 0).size.width(), halfOf(span, 1).size.width()) + 0.3 * style_.pixels;
        static TextCache<std::tuple<int, bool, bool, bool, QString>, double> widths;
        const TextRun run = runOf(span);
        return widths.get({run.pixels, run.italic, run.math, run.bold, run.text},
                          [&] { return QFontMetricsF(fontOf(run)).horizontalAdvance(run.text); });
    }

    /// Of the space at `index` and the word after it.
    double wordWidth(const std::vector<Span>& spans, std::size_t index) const {
        double width = widthOf(spans[index]);
        while (++index < spans.size() &&
               (spans[index].kind == Span::Kind::text || spans[index].kind == Span::Kind::fraction))
            width += widthOf(spans[index]);
        return width;
    }

    bool onLastLine() const { return line_ + 1 == style_.lines; }

    bool fits(double width) const {
        return style_.width <= 0 || x_ + width <= style_.width - (onLastLine() ? style_.pixels : 0);
    }

    void newLine() {
        if (onLastLine()) {
            place({"…"});
            full_ = true;
            return;
        }
        ++line_;
        x_ = 0;
        previous_ = {};
    }

    /// A word that is longer than the line breaks between its letters.
    void placeText(const Span& span) {
        if (fits(widthOf(span)))
            return place(span);
        QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, span.text);
        Span letter = span;
        for (qsizetype begin = 0; begin < span.text.size() && !full_; begin = letters.position()) {
            letter.text = span.text.mid(begin, letters.toNextBoundary() - begin);
            if (x_ > 0 && !fits(widthOf(letter)))
                newLine();
            if (!full_)
                place(letter);
        }
    }

    void placeFraction(const Span& fraction) {
        const double width = widthOf(fraction);
        if (x_ > 0 && !fits(width))
            newLine();
        const double em = style_.pixels;
        const double baseline = (line_ * lineSpacing + firstBaseline) * em;
        for (const std::size_t index : {0, 1}) {
            TextBlock half = halfOf(fraction, index);
            const QPointF shift(x_ + (width - half.size.width()) / 2, baseline +
                                                                          (index == 0 ? -0.5 : 0.38) * em -
                                                                          firstBaseline * qRound(0.76 * em));
            for (TextRun& run : half.runs) {
                run.at += shift;
                block_.runs.push_back(std::move(run));
            }
        }
        block_.rules.emplace_back(x_ + 0.1 * em, baseline - 0.32 * em, width - 0.2 * em,
                                  std::max(0.8, 0.05 * em));
        x_ += width;
        block_.size.setWidth(std::max(block_.size.width(), x_));
        previous_ = {};
    }

    void place(const Span& span) {
        double y = (line_ * lineSpacing + firstBaseline) * style_.pixels;
        double step = style_.pixels;
        for (const char script : span.scripts) {
            y += step * (script == '_' ? 0.22 : -0.38);
            step *= 0.7;
        }
        const std::string& before = previous_.scripts;
        if (span.scripts.empty() || before.empty()) {
            scriptsStart_ = pen_ = x_;
            clearance_ = 0;
        } else if (span.scripts.front() != before.front()) {
            pen_ = scriptsStart_; // a subscript and a superscript stand above each other
            clearance_ = (span.scripts.front() == '_' ? 0.11 : -0.11) * style_.pixels;
        }
        y += clearance_;

        if (!previous_.text.isEmpty() && previous_.hasStyleOf(span))
            block_.runs.back().text += span.text;
        else
            block_.runs.push_back(runOf(span, {pen_, y}));
        pen_ += widthOf(span);
        x_ = std::max(x_, pen_);
        block_.size.setWidth(std::max(block_.size.width(), x_));
        previous_ = span;
    }

    TextStyle style_;
    TextBlock block_{{}, {0, 0}};
    Span previous_;
    double x_ = 0; ///< the end of the line so far
    double pen_ = 0;
    double scriptsStart_ = 0;
    double clearance_ = 0; ///< separates a subscript and a superscript that are stacked
    int line_ = 0;
    bool full_ = false;
};

using BlockKey = std::tuple<int, bool, int, int, Notation, std::string>;

BlockKey keyOf(std::string_view markup, const TextStyle& style) {
    return {style.pixels, style.bold, style.width, style.lines, shownNotation(), std::string(markup)};
}

std::shared_ptr<const TextBlock> blockOf(std::string_view markup, const TextStyle& style) {
    static TextCache<BlockKey, std::shared_ptr<const TextBlock>> cache;
    return cache.get(keyOf(markup, style),
                     [&] { return std::make_shared<TextBlock>(Typesetter(style).set(spansOf(markup))); });
}

void drawBlock(QPainter& painter, QPointF corner, const TextBlock& block, const TextStyle& style,
               bool hinted) {
    painter.save();
    painter.translate(corner);
    if (style.upward) {
        painter.translate(0, block.size.width());
        painter.rotate(-90);
    }
    // An SVG cannot bring its fonts. So it shows the outlines of the letters, under clear text that can be
    // found and copied.
    const bool isOutlined = painter.paintEngine()->type() == QPaintEngine::SVG;
    if (isOutlined) {
        QPainterPath outlines;
        outlines.setFillRule(Qt::WindingFill);
        for (const TextRun& run : block.runs)
            outlines.addText(run.at, fontOf(run), run.text);
        painter.fillPath(outlines, style.color);
    }
    painter.setPen(isOutlined ? QColor(style.color.red(), style.color.green(), style.color.blue(), 0)
                              : style.color);
    for (const TextRun& run : block.runs) {
        QFont font = fontOf(run);
        if (hinted && !run.math)
            font.setHintingPreference(QFont::PreferVerticalHinting);
        painter.setFont(font);
        painter.drawText(run.at, run.text);
    }
    for (const QRectF& rule : block.rules)
        painter.fillRect(rule, style.color);
    painter.restore();
}

QImage pictureOf(std::string_view markup, const TextStyle& style, double ratio) {
    static TextCache<std::tuple<QRgb, bool, double, BlockKey>, QImage> cache;
    return cache.get({style.color.rgba(), style.upward, ratio, keyOf(markup, style)}, [&] {
        const QSizeF size = markupSize(markup, style) + QSizeF(2 * overhang, 2 * overhang);
        QImage picture((size * ratio).toSize(), QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawBlock(painter, {overhang, overhang}, *blockOf(markup, style), style, true);
        return picture;
    });
}

} // namespace

QSizeF markupSize(std::string_view markup, const TextStyle& style) {
    const QSizeF size = blockOf(markup, style)->size;
    return style.upward ? size.transposed() : size;
}

std::vector<PlacedWord> placedWords(std::string_view markup, const TextStyle& style) {
    static const QRegularExpression word(R"([^\s.,:;?!()]+)");
    const std::shared_ptr<const TextBlock> block = blockOf(markup, style);
    std::vector<PlacedWord> words;
    for (const TextRun& run : block->runs) {
        const QFontMetricsF metrics(fontOf(run));
        for (const QRegularExpressionMatch& match : word.globalMatch(run.text))
            words.push_back({match.captured(),
                             {run.at.x() + metrics.horizontalAdvance(run.text.left(match.capturedStart())),
                              run.at.y() - run.pixels, metrics.horizontalAdvance(match.captured()),
                              lineSpacing * run.pixels}});
    }
    return words;
}

TextStyle shrunkToFit(std::string_view markup, TextStyle style) {
    const int smallest = style.pixels * 3 / 4;
    for (TextStyle whole{style.pixels, style.color, style.bold}; whole.pixels >= smallest; --whole.pixels) {
        if (markupSize(markup, whole).width() <= style.width) {
            whole.upward = style.upward;
            return whole;
        }
    }
    style.pixels = smallest;
    return style;
}

QRectF markupBox(QPointF anchor, Qt::Alignment align, std::string_view markup, const TextStyle& style) {
    const QSizeF size = markupSize(markup, style);
    const double left = align & Qt::AlignRight ? 1 : align & Qt::AlignHCenter ? 0.5 : 0;
    const double above = align & Qt::AlignBottom ? 1 : align & Qt::AlignVCenter ? 0.5 : 0;
    return {anchor - QPointF(left * size.width(), above * size.height()), size};
}

bool paintsPixelForPixel(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster && !painter.worldTransform().isScaling();
}

void drawMarkup(QPainter& painter, QPointF anchor, Qt::Alignment align, std::string_view markup,
                const TextStyle& style) {
    if (markup.empty())
        return;
    const QPointF corner = markupBox(anchor, align, markup, style).topLeft();
    if (!paintsPixelForPixel(painter))
        return drawBlock(painter, corner, *blockOf(markup, style), style, false);
    const double ratio = painter.device()->devicePixelRatioF();
    const QPoint pixel = ((corner - QPointF(overhang, overhang)) * ratio).toPoint();
    painter.drawImage(QPointF(pixel) / ratio, pictureOf(markup, style, ratio));
}

} // namespace admm::ui
