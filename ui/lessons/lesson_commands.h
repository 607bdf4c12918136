#pragma once

#include "core/lesson/lesson.h"
#include "ui/lessons/printout.h"

#include <QObject>

class QAction;
class QMenu;
class QWidget;

namespace admm::ui {

class Appearance;
class Background;
class FileDialogs;
class LessonPlayer;
class LiveRun;
class Notices;
class Playhead;

/// The Lessons menu. It holds the user's own lesson, new or opened, whether or not that one is playing.
class LessonCommands : public QObject {
    Q_OBJECT

public:
    LessonCommands(QWidget& window, LessonPlayer& player, const LiveRun& run, Playhead& playhead,
                   Background& background, Notices& notices, FileDialogs& dialogs,
                   const Appearance& appearance, QMenu& menu);

    void open(const QString& path);
    /// Tells the user of a failure, and returns false.
    bool save(const QString& path);
    /// Of the lesson that plays, or else of the user's own.
    void exportAs(Printout kind, const QString& path);
    /// Offers to save the user's own lesson if it has changed. False if the user would rather keep it open.
    bool mayDropOwn();

    /// A lesson that differs from its file.
    struct Work {
        Lesson lesson;
        QString path;   ///< empty if it has none yet
        Lesson saved{}; ///< as it stood in that file
    };
    std::optional<Work> unsavedWork() const;
    /// Makes it the user's own lesson, still unsaved.
    void resume(const Work& work);

signals:
    /// The user's own lesson was changed, saved or replaced.
    void ownChanged();

private:
    void addExports(QMenu& menu);
    void addAuthoring(QMenu& menu);
    void enable();
    bool playsOwn() const;
    const Lesson& toExport() const;
    void adopt(const Lesson& lesson, const QString& path);
    void editStep(const LessonStep& step, std::size_t index);
    void replaceStep();
    void deleteStep();
    bool isOvertaken() const;
    void saveInPlace();
    bool saveAs();

    QWidget& window_;
    LessonPlayer& player_;
    const LiveRun& run_;
    Playhead& playhead_;
    Background& background_;
    Notices& notices_;
    FileDialogs& dialogs_;
    const Appearance& appearance_;
    Lesson own_;
    Lesson saved_;
    QString path_;
    QList<QAction*> needSteps_;
    QList<QAction*> needShownStep_;
    QList<QAction*> exports_;
};

} // namespace admm::ui
