#include "ui/lessons/course_menu.h"

#include "core/io/lesson_file.h"
#include "ui/lessons/course_dialog.h"
#include "ui/lessons/lesson_player.h"
#include "ui/look/rich_text.h"
#include "ui/window/actions.h"

#include <QMenu>

#include <algorithm>
#include <utility>

namespace admm::ui {

CourseMenu::CourseMenu(QWidget& window, LessonPlayer& player, QMenu& menu)
    : QObject(&player), window_(window), player_(player),
      resume_(addCommand(menu, "resumeCourse", tr("Begin the Course"), {},
                         tr("Go on from the step that you saw last"), [this] { resume(); })) {
    addCommand(menu, "courseContents", tr("Contents and Pro&gress…"), {},
               tr("All lessons, with the steps that you have seen and the questions that you have solved"),
               [this] { showContents(); });
    menu.addSeparator();
    QMenu* chapter = nullptr;
    for (const io::ShippedLesson& lesson : io::shippedLessons()) {
        const QString title = toPlainText(lesson.chapter);
        if (!chapter || chapter->title() != title)
            chapter = menu.addMenu(title);
        const int number = static_cast<int>(lessons_.size());
        lessons_.push_back(addCommand(*chapter, "lesson:" + QString::fromStdString(lesson.name), {}, {},
                                      toPlainText(lesson.summary),
                                      [this, number] { player_.playShipped(number); }));
    }
    menu.addSeparator();
    connect(&player, &LessonPlayer::changed, this, [this] { note(false); });
    connect(&player, &LessonPlayer::solved, this, [this] { note(true); });
    label();
}

void CourseMenu::keepIn(Store store) {
    store_ = std::move(store);
    catchUp();
}

/// What another window has stored includes all that this one stored before, unless the user has cleared it.
void CourseMenu::catchUp() {
    const Value now = store_.read ? store_.read() : Value();
    if (std::exchange(stored_, now) != now)
        progress_ = CourseProgress(now);
    label();
}

void CourseMenu::write() {
    if (store_.write) {
        store_.write(progress_.value());
        stored_ = store_.read();
    }
    label();
}

void CourseMenu::resume() {
    catchUp();
    const std::vector<io::ShippedLesson>& all = io::shippedLessons();
    const CourseProgress::Place last = progress_.last.value_or(CourseProgress::Place());
    const auto lesson = std::ranges::find(all, last.lesson, &io::ShippedLesson::name);
    if (lesson == all.end())
        return player_.playShipped(0);
    const auto step = std::ranges::find(lesson->steps, last.step);
    player_.playShippedAt(static_cast<int>(lesson - all.begin()),
                          step == lesson->steps.end() ? 0 : static_cast<int>(step - lesson->steps.begin()));
}

void CourseMenu::note(bool isSolved) {
    const std::optional<int> number = player_.isPlaying() ? player_.shipped() : std::nullopt;
    if (!number)
        return;
    const CourseProgress::Place place{io::shippedLessons().at(*number).name, player_.step().title};
    catchUp();
    progress_.last = place;
    progress_.see(place);
    if (isSolved)
        progress_.solve(place);
    write();
}

void CourseMenu::forget() {
    progress_ = {};
    write();
}

void CourseMenu::showContents() {
    catchUp();
    auto* dialog = new CourseDialog(progress_, &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        if (result == CourseDialog::forgotten)
            forget();
        else if (result == QDialog::Accepted)
            player_.playShipped(dialog->chosen());
    });
    dialog->open();
}

void CourseMenu::label() {
    resume_->setText(progress_.last ? tr("Contin&ue the Course") : tr("Begin the Co&urse"));
    for (std::size_t i = 0; i < lessons_.size(); ++i)
        lessons_[i]->setText(courseEntry(i, progress_).replace("&", "&&"));
}

} // namespace admm::ui
