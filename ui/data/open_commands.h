#pragma once

#include <QObject>

class QMenu;
class QWidget;

namespace admm::ui {

class DataPreviews;
class Document;
class Editor;
class FileDialogs;
class Opener;
struct Opening;

/// File › Open, and the choice of a data file for a field of the scenario.
class OpenCommands : public QObject {
    Q_OBJECT

public:
    OpenCommands(Document& document, Editor& editor, Opener& opener, DataPreviews& previews,
                 FileDialogs& dialogs, QMenu& menu, QWidget* window);

    /// A scenario, a lesson or data of any kind. A table is previewed first. If the names of a file's
    /// variables do not tell their roles, the user is asked.
    void openFile(const QString& path);

    /// Asks for the file of the scenario's field at this dotted path. For a table's target or columns, it
    /// previews the table again.
    void chooseFileFor(const QString& field);

signals:
    /// The file given to openFile is a lesson.
    void lessonChosen(const QString& path);

private:
    void open();
    void offerScaling(const Opening& scaled, const QString& cause);

    Document& document_;
    Editor& editor_;
    Opener& opener_;
    DataPreviews& previews_;
    FileDialogs& dialogs_;
    QWidget* window_;
};

} // namespace admm::ui
