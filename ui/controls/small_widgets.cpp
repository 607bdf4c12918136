#include "ui/controls/small_widgets.h"

#include "core/formula/markup.h"
#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardItemModel>
#include <QToolButton>
#include <QVBoxLayout>

namespace admm::ui {

void describeControl(QWidget* control, const std::string& name, const std::string& label,
                     const std::string& help) {
    control->setObjectName(QString::fromStdString(name));
    control->setAccessibleName(toPlainText(label));
    control->setAccessibleDescription(toPlainText(help));
    control->setToolTip(toHtml(help.empty() ? label : help));
}

QToolButton* makeDisclosure(const QString& text) {
    auto* button = new QToolButton;
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    // A style sheet that sets the size of a font may lose the application's family.
    button->setStyleSheet(QString("QToolButton { border: none; background: transparent; padding: 0 0 0 -4px; "
                                  "font-family: '%1' } QToolButton:focus { text-decoration: underline }")
                              .arg(textFamily()));
    const auto label = [=](bool open) { button->setText(text + (open ? " ▾" : " ▸")); };
    QObject::connect(button, &QToolButton::toggled, button, label);
    label(false);
    return button;
}

MarkupLabel::MarkupLabel(TextStyle style, const std::string& text) : style_(style) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setMarkup(text);
}

void MarkupLabel::setMarkup(const std::string& text) {
    if (text == markup_)
        return;
    markup_ = text;
    setAccessibleName(toPlainText(text));
    updateGeometry();
    update();
}

TextStyle MarkupLabel::fitted(int width) const {
    TextStyle style = style_;
    style.width = std::max(width, 1);
    // One word would break between its letters.
    if (markup_.find_first_of(" \n") == std::string::npos)
        return shrunkToFit(markup_, style);
    while (style.pixels > 0.75 * style_.pixels && markupSize(markup_, style).width() > width + 1)
        --style.pixels;
    return style;
}

int MarkupLabel::heightForWidth(int width) const {
    return markup_.empty()
               ? 0
               : qCeil(markupSize(markup_, fitted(width)).height() +
                       (markup_.find("}^") != std::string::npos ? 0.4 * style_.pixels
                                                                : 0)); // stacked scripts reach further
}

void MarkupLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawMarkup(painter, {0, height() / 2.0}, Qt::AlignLeft | Qt::AlignVCenter, markup_, fitted(width()));
}

EntryBox::EntryBox() {
    setAcceptDrops(false); // a dropped file is for the window
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (!isModified() && text() == displayed_)
            return;
        setModified(false);
        entered(text());
    });
}

void EntryBox::display(const QString& text) {
    displayed_ = text;
    if (isModified() || text == this->text())
        return;
    setText(text);
    if (!hasFocus())
        setCursorPosition(0);
}

bool EntryBox::abandonsText(const QKeyEvent& press) const {
    return press.key() == Qt::Key_Escape && text() != displayed_;
}

bool EntryBox::event(QEvent* event) {
    // The window has Esc as a shortcut, which would take the key first.
    if (event->type() != QEvent::ShortcutOverride || !abandonsText(*static_cast<QKeyEvent*>(event)))
        return QLineEdit::event(event);
    event->accept();
    return true;
}

void EntryBox::keyPressEvent(QKeyEvent* event) {
    if (!abandonsText(*event)) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    setText(displayed_);
    abandoned();
}

ChoiceBox::ChoiceBox() {
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMaxVisibleItems(30);
    connect(this, &QComboBox::currentIndexChanged, this, [this] {
        if (chosen && currentData().isValid())
            chosen(currentData().toString().toStdString());
    });
}

void ChoiceBox::addKind(const Kind& kind) {
    const QSignalBlocker quiet(this);
    addItem(QString::fromStdString(kind.title), QString::fromStdString(kind.name));
    setItemData(count() - 1, toHtml(kind.help), Qt::ToolTipRole);
}

void ChoiceBox::addUnchoosable(const QString& text, const QVariant& name) {
    const QSignalBlocker quiet(this);
    addItem(text, name);
    QStandardItem* item = static_cast<QStandardItemModel*>(model())->item(count() - 1);
    item->setFlags(Qt::NoItemFlags);
    QFont bold;
    bold.setBold(!name.isValid());
    item->setFont(bold);
}

void ChoiceBox::display(const std::string& name, const std::string& help) {
    const QSignalBlocker quiet(this);
    setCurrentIndex(findData(QString::fromStdString(name)));
    const QString own = currentData(Qt::ToolTipRole).toString();
    setToolTip("<p>" + toHtml(help) + "</p>" +
               (own.isEmpty() ? "" : "<p><b>" + currentText().toHtmlEscaped() + ".</b> " + own + "</p>"));
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QComboBox::wheelEvent(event);
    else
        event->ignore();
}

ErrorBanner::ErrorBanner(QWidget* parent) : QFrame(parent), message_(new QLabel), fix_(new QPushButton) {
    setObjectName("error");
    message_->setObjectName("error:message");
    message_->setTextFormat(Qt::RichText);
    message_->setWordWrap(true);
    message_->setMinimumWidth(1);
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fix_->setObjectName("error:fix");
    fix_->setMinimumWidth(1);
    connect(fix_, &QPushButton::clicked, this, [this] { fixPressed(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 5, 6, 6);
    layout->addWidget(message_);
    layout->addWidget(fix_, 0, Qt::AlignLeft);
    hide();
}

void ErrorBanner::display(const std::string& subject, const std::string& cause, const QString& fixLabel) {
    // A long file name would otherwise not wrap.
    static const QRegularExpression longWord(R"((\S{24})(?=\S))");
    const QString text = QString::fromStdString(cause).replace(longWord, "\\1\u200B").toHtmlEscaped();
    message_->setText(subject.empty() ? text : "<b>" + toHtml(subject) + ":</b> " + text);
    setAccessibleName(
        QString::fromStdString(subject.empty() ? cause : markup::toPlain(subject) + ": " + cause));
    fix_->setText(fixLabel);
    fix_->setVisible(!fixLabel.isEmpty());
    show();
}

void ErrorBanner::setTheme(Theme theme) {
    setStyleSheet(QString("#error { background: %1; border-left: 3px solid %2 }"
                          "QLabel { color: %3 } QLabel, QPushButton { font-size: %4px }")
                      .arg(theme.tint(Ink::warning, 0.12).name(), theme.color(Ink::warning).name(),
                           theme.color(Ink::strong).name())
                      .arg(qRound(12 * theme.scale)));
    fix_->setPalette(theme.palette());
}

} // namespace admm::ui
