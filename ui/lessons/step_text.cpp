#include "ui/lessons/step_text.h"

#include "core/formula/markup.h"
#include "core/lesson/glossary.h"
#include "core/lesson/marking.h"
#include "ui/look/rich_text.h"

#include <QPainter>

namespace admm::ui {
namespace {

struct StepLayout {
    struct Paragraph {
        std::string text;
        QPointF corner;
        TextStyle style;
        QRectF box{}; ///< of a note
        Ink ink = Ink::x;
    };

    StepLayout(const StepText& words, int width, int pixels) : gap(std::round(0.45 * pixels)) {
        const auto add = [&](const std::string& text, const TextStyle& style, bool isNote, Ink ink) {
            if (text.empty())
                return;
            const double top = paragraphs.empty() ? 0 : height + gap;
            const double padding = isNote ? gap : 0;
            height = top + std::ceil(markupSize(text, style).height()) + 2 * padding;
            paragraphs.push_back({text,
                                  {1.5 * padding, top + padding},
                                  style,
                                  isNote ? QRectF(0, top, width, height - top) : QRectF(),
                                  ink});
        };
        add(words.title, {qRound(1.2 * pixels), {}, true, width}, false, {});
        add(words.text, {pixels, {}, false, width}, false, {});
        for (const StepText::Note& note : words.notes)
            add(note.text, {pixels, {}, false, std::max(1, qRound(width - 2.5 * gap))}, true, note.ink);
    }

    double gap;
    double height = 0;
    std::vector<Paragraph> paragraphs;
};

std::string questionText(const Question& question, bool listsOptions) {
    std::string text = (question.kind == Question::Kind::goal ? "Goal: " : "Question: ") + question.ask;
    for (std::size_t i = 0; listsOptions && i < question.options.size(); ++i)
        text += "\n" + optionLetter(i) + ". " + question.options[i].text;
    return text;
}

} // namespace

double StepText::height(int width, int pixels) const {
    return StepLayout(*this, width, pixels).height;
}

int StepText::fittingPixels(QSize room, int pixels, int least) const {
    while (pixels > least && height(room.width(), pixels) > room.height())
        --pixels;
    return pixels;
}

void StepText::paint(QPainter& painter, QPointF corner, int width, int pixels, Theme theme) const {
    StepLayout layout(*this, width, pixels);
    for (StepLayout::Paragraph& paragraph : layout.paragraphs) {
        if (QRectF box = paragraph.box.translated(corner); !box.isEmpty()) {
            painter.fillRect(box, theme.tint(paragraph.ink, 0.12));
            box.setWidth(layout.gap / 2);
            painter.fillRect(box, theme.color(paragraph.ink));
        }
        paragraph.style.color = theme.color(Ink::strong);
        drawMarkup(painter, corner + paragraph.corner, Qt::AlignLeft | Qt::AlignTop, paragraph.text,
                   paragraph.style);
    }
}

std::vector<StepText::Link> StepText::links(int width, int pixels) const {
    std::vector<std::string> words;
    std::vector<QRectF> boxes;
    for (const StepLayout::Paragraph& paragraph : StepLayout(*this, width, pixels).paragraphs) {
        if (paragraph.style.bold)
            continue;
        for (const PlacedWord& word : placedWords(paragraph.text, paragraph.style)) {
            words.push_back(word.text.toStdString());
            boxes.push_back(word.box.translated(paragraph.corner));
        }
    }
    std::vector<Link> links;
    for (const Mention& mention : mentionsIn(words))
        for (std::size_t i = 0; i < mention.count; ++i)
            links.push_back({boxes[mention.first + i], mention.term});
    return links;
}

QString StepText::plain() const {
    std::string all = markup::toPlain(title) + "\n" + markup::toPlain(text);
    for (const Note& note : notes)
        all += "\n" + markup::toPlain(note.text);
    return QString::fromStdString(all);
}

StepText wordsOf(const LessonStep& step, const Telling& telling) {
    using Result = Marking::Result;
    StepText words{step.title, step.text};
    if (step.question) {
        const Marking* marking = telling.marking;
        words.notes.push_back({questionText(*step.question, telling.listsOptions), Ink::accent});
        if (marking) {
            const bool explains = marking->result != Result::notYet && !step.question->explanation.empty();
            words.notes.push_back({marking->remark + (explains ? "\n" + step.question->explanation : ""),
                                   marking->result == Result::right  ? Ink::good
                                   : marking->result == Result::told ? Ink::bound
                                                                     : Ink::warning});
        }
    }
    // What to try could give an open question away.
    const bool isOpen = step.question && (!telling.marking || telling.marking->result == Result::notYet);
    if (!step.tryThis.empty() && !isOpen)
        words.notes.push_back({"Try: " + step.tryThis +
                               (telling.tryAnswer && !step.tryAnswer.empty() ? "\n" + step.tryAnswer : "")});
    return words;
}

} // namespace admm::ui
