#include "ui/lessons/course_dialog.h"

#include "core/formula/markup.h"
#include "core/io/lesson_file.h"
#include "ui/look/rich_text.h"
#include "ui/window/messages.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace admm::ui {
namespace {

qsizetype countAmong(const std::vector<std::string>& titles, const std::set<std::string>& marked) {
    return std::ranges::count_if(titles, [&](const std::string& title) { return marked.contains(title); });
}

QString tally(const std::vector<std::string>& titles, const std::set<std::string>& marked) {
    return titles.empty() ? QString()
                          : QObject::tr("%1 of %2").arg(countAmong(titles, marked)).arg(titles.size());
}

} // namespace

QString courseEntry(std::size_t number, const CourseProgress& progress) {
    const io::ShippedLesson& lesson = io::shippedLessons().at(number);
    const CourseProgress::Marks& marks = progress.of(lesson.name);
    const bool isDone = countAmong(lesson.steps, marks.seen) == std::ssize(lesson.steps) &&
                        countAmong(lesson.questions, marks.solved) == std::ssize(lesson.questions);
    return QString::fromStdString(std::to_string(number + 1) + ". " + markup::toPlain(lesson.title) +
                                  (isDone ? "  ✓" : ""));
}

CourseDialog::CourseDialog(const CourseProgress& progress, QWidget* parent)
    : QDialog(parent), tree_(new QTreeWidget) {
    setObjectName("courseDialog");
    setWindowTitle(tr("The Course"));
    tree_->setObjectName("courseTree");
    tree_->setAccessibleName(tr("Lessons"));
    tree_->setHeaderLabels({tr("Lesson"), tr("Steps seen"), tr("Questions solved")});
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->setRootIsDecorated(false);
    tree_->setItemsExpandable(false);
    auto* summary = new QLabel;
    summary->setWordWrap(true);
    summary->setMinimumHeight(2 * fontMetrics().lineSpacing() + 8);
    connect(tree_, &QTreeWidget::currentItemChanged, summary,
            [this, summary] { summary->setText(toHtml(io::shippedLessons().at(chosen()).summary)); });

    QTreeWidgetItem* chapter = nullptr;
    QFont bold = font();
    bold.setBold(true);
    int number = 0;
    for (const io::ShippedLesson& lesson : io::shippedLessons()) {
        if (const QString title = toPlainText(lesson.chapter); !chapter || chapter->text(0) != title) {
            chapter = new QTreeWidgetItem(tree_, {title});
            chapter->setFont(0, bold);
            chapter->setData(0, Qt::UserRole, number);
            chapter->setExpanded(true);
        }
        const CourseProgress::Marks& marks = progress.of(lesson.name);
        auto* item =
            new QTreeWidgetItem(chapter, {courseEntry(number, progress), tally(lesson.steps, marks.seen),
                                          tally(lesson.questions, marks.solved)});
        item->setData(0, Qt::UserRole, number);
        if (number++ == 0 || (progress.last && progress.last->lesson == lesson.name))
            tree_->setCurrentItem(item);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Close);
    QPushButton* forget = buttons->addButton(tr("&Forget My Progress"), QDialogButtonBox::ResetRole);
    forget->setObjectName("forgetProgress");
    connect(forget, &QPushButton::clicked, this, [this] {
        if (ask(this, tr("Forget which steps you have seen and solved?"), QMessageBox::Yes) ==
            QMessageBox::Yes)
            done(forgotten);
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(tree_, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(tree_);
    rows->addWidget(summary);
    rows->addWidget(buttons);
    resize(QSize(660, 640).boundedTo(screen()->availableSize() * 0.9));
}

int CourseDialog::chosen() const {
    return tree_->currentItem() ? tree_->currentItem()->data(0, Qt::UserRole).toInt() : 0;
}

} // namespace admm::ui
