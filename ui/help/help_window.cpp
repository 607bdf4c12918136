#include "ui/help/help_window.h"

#include "core/base/markup.h"
#include "ui/help/help_text.h"
#include "ui/look/rich_text.h"
#include "ui/window/actions.h"

#include <QMainWindow>
#include <QMenuBar>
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

QString sectionHtml(const HelpSection& section, const Theme& theme) {
    QString html;
    for (const std::string& paragraph : section.paragraphs)
        html += paragraph.starts_with('$') && paragraph.ends_with('$')
                    ? "<p style='margin-left:24px; font-size:large'>" + toHtml(paragraph) + "</p>"
                    : "<p>" + toHtml(paragraph) + "</p>";
    html += "<table width='100%' cellspacing='0' cellpadding='5'>";
    for (std::size_t i = 0; i < section.table.size(); ++i)
        html += QString("<tr bgcolor='%1'><td width='27%'>")
                    .arg(theme.tint(Ink::strong, i % 2 == 0 ? 0.05 : 0).name()) +
                toHtml(section.table[i].first) + "</td><td>" + toHtml(section.table[i].second) + "</td></tr>";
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
               tr("The method, its symbols, the plots and the shortcuts"), [this] {
                   fill();
                   show();
                   raise();
                   activateWindow();
               });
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
        const QString number = QString::number(contents.size());
        const QString title = QString::fromStdString(section.title).toHtmlEscaped();
        contents << QString("<a href='#s%1' style='color:%2'>%3</a>")
                        .arg(number, theme_.color(Ink::x).name(), title);
        body += QString("<h2><a name='s%1'>%2</a></h2>").arg(number, title) + sectionHtml(section, theme_);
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
