#include "ui/data/save_commands.h"

#include "ui/controls/scenario_panel.h"
#include "ui/session/document.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/messages.h"

#include <QMenu>
#include <QMessageBox>

namespace admm::ui {

SaveCommands::SaveCommands(Document& document, Playhead& playhead, Notices& notices,
                           const ScenarioPanel& controls, FileDialogs& dialogs, QMenu& menu, QWidget* window)
    : QObject(window), document_(document), playhead_(playhead), notices_(notices), controls_(controls),
      dialogs_(dialogs), window_(window) {
    addCommand(menu, "save", tr("&Save"), {QKeySequence::Save}, tr("Save the scenario"), [this] { save(); });
    addCommand(menu, "saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
               tr("Save the scenario under another name"), [this] { saveAs(); });
}

void SaveCommands::save() {
    finishTyping(*window_);
    const QString path = document_.filePath();
    if (path.isEmpty())
        saveAs();
    else if (document_.shownWork().isOvertaken())
        askAboutOvertakenFile(
            window_, shownName(path), [this, path] { write(path); }, [this] { saveAs(); });
    else
        write(path);
}

void SaveCommands::saveAs() {
    finishTyping(*window_);
    const QString path = dialogs_.askToSave(window_, tr("Save Scenario"), tr("Scenarios"), "json");
    if (!path.isEmpty())
        write(path);
}

void SaveCommands::write(const QString& path) {
    if (document_.save(path) && controls_.showsRefusedText())
        notices_.tell(
            tr("Saved %1. The box with the refused value is saved as it was before.").arg(shownName(path)));
}

bool SaveCommands::mayClose() {
    const std::optional<Document::Work> work = document_.unsavedWork();
    if (!work)
        return true;
    playhead_.pause();
    QString path = work->file.path;
    const QString question = tr("Save the changes to the scenario “%1”?").arg(shownName(path)) +
                             (work->isOvertaken() ? overtakenFileRemark() : QString());
    const int answer = ask(window_, question, QMessageBox::Save | QMessageBox::Discard);
    if (answer != QMessageBox::Save)
        return answer == QMessageBox::Discard;
    // The other window may also have saved while the question was open.
    if (path.isEmpty() || work->isOvertaken())
        path = dialogs_.askToSave(window_, tr("Save Scenario"), tr("Scenarios"), "json", {},
                                  QString::fromStdString(work->scenario.kind().kind.name));
    return !path.isEmpty() && document_.saveWork(path);
}

} // namespace admm::ui
