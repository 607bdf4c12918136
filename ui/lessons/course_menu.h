#pragma once

#include "core/lesson/course_progress.h"

#include <QObject>

#include <functional>

class QAction;
class QMenu;
class QWidget;

namespace admm::ui {

class LessonPlayer;

/// The shipped course in the Lessons menu, by chapter. It keeps track of the student's progress.
class CourseMenu : public QObject {
public:
    struct Store {
        std::function<Value()> read;
        std::function<void(const Value&)> write;
    };

    CourseMenu(QWidget& window, LessonPlayer& player, QMenu& menu);

    /// Without a store, the progress lasts as long as the window.
    void keepIn(Store store);
    const CourseProgress& progress() const { return progress_; }
    /// At the step that was last shown, or else at the first.
    void resume();

private:
    void catchUp();
    void write();
    void note(bool isSolved);
    void forget();
    void showContents();
    void label();

    QWidget& window_;
    LessonPlayer& player_;
    Store store_;
    Value stored_; ///< what the store held when this window last used it
    CourseProgress progress_;
    QAction* resume_;
    std::vector<QAction*> lessons_;
};

} // namespace admm::ui
