#include "ui/help/help_window.h"

#include "core/formula/markup.h"
#include "ui/help/help_text.h"
#include "ui/look/rich_text.h"
#include "ui/window/actions.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace admm::ui {
namespace {

/// From the menus themselves, so that the list cannot go stale.
void listShortcuts(const QWidget& menu, const QString& prefix, HelpSection& section) {
    for (const QAction* action : menu.actions()) {
        const QString name = prefix + action->text().remove('&');
        if (action->menu())
            listShortcuts(*action->menu(), name + " › ", section);
        else if (!action->shortcut().isEmpty())
            section.table.push_back(
                {markup::literal(action->shortcut().toString(QKeySequence::NativeText).toStdString()),
                 markup::literal(name.toStdString())});
    }
}

/// The row named `marked` stands out, and has the anchor "marked".
QString sectionHtml(const HelpSection& section, const Theme& theme, const QString& marked) {
    QString html;
    for (const std::string& paragraph : section.paragraphs)
        html += paragraph.starts_with('$') && paragraph.ends_with('$')
                    ? "<p style='margin-left:24px; font-size:large'>" + toHtml(paragraph) + "</p>"
                    : "<p>" + toHtml(paragraph) + "</p>";
    html += "<table width='100%' cellspacing='0' cellpadding='5'>";
    for (std::size_t i = 0; i < section.table.size(); ++i) {
        const auto& [name, meaning] = section.table[i];
        const bool isMarked = marked == QString::fromStdString(name);
        const QColor tint =
            isMarked ? theme.tint(Ink::x, 0.25) : theme.tint(Ink::strong, i % 2 == 0 ? 0.05 : 0);
        html += "<tr bgcolor='" + tint.name() + "'><td width='27%'>" +
                (isMarked ? "<a name='marked'>" + toHtml(name) + "</a>" : toHtml(name)) + "</td><td>" +
                toHtml(meaning) + "</td></tr>";
    }
    return html + "</table>";
}

} // namespace

HelpWindow::HelpWindow(QMainWindow& window, QMenu& menu)
    : QDialog(&window), window_(window), page_(new QTextBrowser) {
    setWindowTitle(tr("Help"));
    page_->setObjectName("help:page");
    page_->setAccessibleName(tr("Help"));
    page_->setFrameShape(QFrame::NoFrame);
    page_->document()->setDocumentMargin(20);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(page_);
    resize(QSize(820, 760).boundedTo(screen()->availableSize() * 0.9));
    addCommand(menu, "help", tr("The &Method and the Keys"), {Qt::Key_F1},
               tr("The method, its symbols, the plots and the shortcuts"), [this] { showTerm({}); });
    addCommand(menu, "glossary", tr("&Glossary"), {Qt::SHIFT | Qt::Key_F1}, tr("The terms of the course"),
               [this] {
                   showTerm({});
                   page_->scrollToAnchor("Glossary");
               });
}

void HelpWindow::showTerm(const QString& name) {
    term_ = name;
    fill();
    show();
    raise();
    activateWindow();
    if (!name.isEmpty())
        page_->scrollToAnchor("marked");
}

void HelpWindow::setTheme(Theme theme) {
    theme_ = theme;
    if (isVisible())
        fill();
}

void HelpWindow::fill() {
    std::vector<HelpSection> sections = helpSections();
    sections.push_back({"Keys",
                        {"Tab reaches every control. On a plot, + and − zoom, the arrows pan, 0 resets, and "
                         "1 to 9 switch its curves."}});
    listShortcuts(*window_.menuBar(), {}, sections.back());
    QStringList contents;
    QString body;
    for (const HelpSection& section : sections) {
        const QString title = QString::fromStdString(section.title).toHtmlEscaped();
        const QString anchor = QString::fromStdString(section.title).remove(QRegularExpression("\\W"));
        contents << QString("<a href='#%1' style='color:%2'>%3</a>")
                        .arg(anchor, theme_.color(Ink::x).name(), title);
        body += QString("<h2><a name='%1'>%2</a></h2>").arg(anchor, title) +
                sectionHtml(section, theme_, anchor == "Glossary" ? term_ : QString());
    }
    QFont type = font();
    type.setPixelSize(qRound(15 * theme_.scale));
    page_->setFont(type);
    page_->setPalette(theme_.palette());
    const int place = page_->verticalScrollBar()->value();
    page_->setHtml("<p>" + contents.join(" · ") + "</p>" + body);
    page_->verticalScrollBar()->setValue(place);
}

} // namespace admm::ui
