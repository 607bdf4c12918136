#pragma once

#include <QObject>

class QMenu;
class QWidget;

namespace admm::ui {

class Document;
class FileDialogs;
class Notices;
class Playhead;
class ScenarioPanel;

/// Save and Save As, and the questions before the window closes.
class SaveCommands : public QObject {
    Q_OBJECT

public:
    SaveCommands(Document& document, Playhead& playhead, Notices& notices, const ScenarioPanel& controls,
                 FileDialogs& dialogs, QMenu& menu, QWidget* window);

    /// Asks about unsaved changes. False if the window should stay open.
    bool mayClose();

private:
    void save();
    void saveAs();
    void write(const QString& path);

    Document& document_;
    Playhead& playhead_;
    Notices& notices_;
    const ScenarioPanel& controls_;
    FileDialogs& dialogs_;
    QWidget* window_;
};

} // namespace admm::ui
