#include "ui/controls/model_text.h"

#include "core/typed/vocabulary.h"

#include <QAbstractItemView>
#include <QAbstractTextDocumentLayout>
#include <QCompleter>
#include <QFontDatabase>
#include <QMimeData>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStringListModel>
#include <QSyntaxHighlighter>
#include <QTextBlock>

namespace admm::ui {

class ModelText::Colours : public QSyntaxHighlighter {
public:
    Colours(QTextDocument* document, Theme theme) : QSyntaxHighlighter(document), theme_(theme) {}

    QStringList dataNames;

protected:
    void highlightBlock(const QString& text) override {
        static const QRegularExpression token(
            R"(([#%].*)|\b((?:min|max)imi[sz]e\b|(?:min|max)\b(?!\()|subject to\b|s\.t\.|variables?\b|for all\b)|([\p{L}]\w*))",
            QRegularExpression::UseUnicodePropertiesOption);
        for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
            const std::string key = typed::keyOf(match.captured().toStdString());
            const bool isData = std::ranges::any_of(
                dataNames, [&](const QString& name) { return typed::keyOf(name.toStdString()) == key; });
            const bool isCalled = QStringView(text).mid(match.capturedEnd()).startsWith(u'(');
            const bool isFunction = typed::isReserved(key) || (isCalled && typed::functionWord(key));
            QTextCharFormat format;
            format.setForeground(theme_.color(match.hasCaptured(1)   ? Ink::bound
                                              : match.hasCaptured(2) ? Ink::strong
                                              : isData               ? Ink::good
                                              : isFunction           ? Ink::accent
                                                                     : Ink::x));
            format.setFontWeight(match.hasCaptured(2) ? QFont::Bold : QFont::Normal);
            setFormat(int(match.capturedStart()), int(match.capturedLength()), format);
        }
    }

private:
    Theme theme_;
};

ModelText::ModelText(Theme theme)
    : theme_(theme), colours_(new Colours(document(), theme)), words_(new QStringListModel(this)),
      completer_(new QCompleter(words_, this)) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPixelSize(qRound(12 * theme.scale));
    setFont(fixed);
    setTabChangesFocus(true);
    setPlaceholderText("minimize (x - 3)^2 + abs(x)");
    completer_->setWidget(this);
    completer_->popup()->setObjectName("model:completions");
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ModelText::complete);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &ModelText::fitHeight);
    setDataNames({});
}

void ModelText::setDataNames(const QStringList& names) {
    if (std::exchange(colours_->dataNames, names) == names && words_->rowCount() > 0)
        return;
    QStringList words = names + QStringList{"minimize ", "maximize ", "subject to ", "variable "};
    for (const FunctionWord& word : typed::functionWords())
        words << QString::fromStdString(word.usage);
    words.sort();
    words_->setStringList(words);
    const QSignalBlocker quiet(this);
    colours_->rehighlight();
}

void ModelText::underline(std::optional<typed::Span> span) {
    QList<QTextEdit::ExtraSelection> marks;
    if (span) {
        const QByteArray bytes = toPlainText().toUtf8();
        const auto placeOf = [&](std::size_t byte) {
            return int(QString::fromUtf8(bytes.left(qsizetype(byte))).size());
        };
        QTextEdit::ExtraSelection& mark =
            marks.emplace_back(QTextEdit::ExtraSelection{QTextCursor(document()), {}});
        const int end = placeOf(span->end);
        mark.cursor.setPosition(std::max(0, std::min(placeOf(span->begin), end - 1)));
        mark.cursor.setPosition(end, QTextCursor::KeepAnchor);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(theme_.color(Ink::warning));
        mark.format.setBackground(theme_.tint(Ink::warning, 0.15));
    }
    setExtraSelections(marks);
}

QString ModelText::wordBeforeCursor() const {
    static const QRegularExpression word("[A-Za-z]\\w*$");
    const QTextCursor cursor = textCursor();
    return word.match(cursor.block().text().left(cursor.positionInBlock())).captured();
}

/// Of a function, only its name and its bracket go in.
void ModelText::complete(const QString& word) {
    QTextCursor cursor = textCursor();
    cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor, int(wordBeforeCursor().size()));
    cursor.insertText(word.contains('(') ? word.section('(', 0, 0) + '(' : word);
    setTextCursor(cursor);
}

void ModelText::keyPressEvent(QKeyEvent* event) {
    QAbstractItemView* list = completer_->popup();
    const bool accepts = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (list->isVisible() && event->key() == Qt::Key_Tab) {
        list->hide();
        return complete(list->currentIndex().isValid() ? list->currentIndex().data().toString()
                                                       : completer_->currentCompletion());
    }
    // Return begins a new line, unless an arrow has chosen an entry.
    if (list->isVisible() && (event->key() == Qt::Key_Escape || (accepts && list->currentIndex().isValid())))
        return event->ignore();
    QPlainTextEdit::keyPressEvent(event);
    if (event->text().isEmpty() && event->key() >= Qt::Key_Shift && event->key() <= Qt::Key_Alt)
        return;
    const QString start = wordBeforeCursor();
    completer_->setCompletionPrefix(start);
    if (start.size() < 2 || event->text().isEmpty() || completer_->completionCount() == 0 ||
        (completer_->completionCount() == 1 && completer_->currentCompletion().trimmed() == start))
        return list->hide();
    QRect place = cursorRect();
    place.setWidth(list->sizeHintForColumn(0) + list->verticalScrollBar()->sizeHint().width());
    completer_->complete(place);
    list->setCurrentIndex({});
}

/// While the list of words is open, Tab completes.
bool ModelText::focusNextPrevChild(bool next) {
    return !completer_->popup()->isVisible() && QPlainTextEdit::focusNextPrevChild(next);
}

void ModelText::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (left && event->reason() != Qt::PopupFocusReason && !signalsBlocked())
        left();
}

void ModelText::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitHeight();
}

/// This layout counts its height in lines.
void ModelText::fitHeight() {
    const int lines = std::clamp(int(document()->size().height()), 3, 10);
    setFixedHeight(lines * (fontMetrics().lineSpacing() + 1) + 2 * int(document()->documentMargin()) +
                   2 * frameWidth() + 2);
}

/// Qt 6.4 crashes on pasting from an empty clipboard.
void ModelText::insertFromMimeData(const QMimeData* source) {
    if (source && source->hasText())
        QPlainTextEdit::insertFromMimeData(source);
}

} // namespace admm::ui
