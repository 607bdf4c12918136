#include "ui/data/open_commands.h"

#include "core/io/lesson_file.h"
#include "core/io/readers/variable_roles.h"
#include "ui/data/data_file.h"
#include "ui/data/data_previews.h"
#include "ui/session/document.h"
#include "ui/session/editor.h"
#include "ui/session/opener.h"
#include "ui/window/actions.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/messages.h"

#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace admm::ui {

OpenCommands::OpenCommands(Document& document, Editor& editor, Opener& opener, DataPreviews& previews,
                           FileDialogs& dialogs, QMenu& menu, QWidget* window)
    : QObject(window), document_(document), editor_(editor), opener_(opener), previews_(previews),
      dialogs_(dialogs), window_(window) {
    addCommand(menu, "open", tr("&Open…"), {QKeySequence::Open},
               tr("Open a scenario, a lesson or a data file"), [this] { open(); });
    connect(&opener, &Opener::scalingOffered, this, &OpenCommands::offerScaling);
}

void OpenCommands::chooseFileFor(const QString& field) {
    const bool again = field == "problem.target" || field == "problem.columns";
    const std::optional<std::string> data = document_.scenario().dataFile();
    const QString path = again && data ? QString::fromStdString(*data)
                                       : dialogs_.askToOpen(tr("Choose a Data File"), tr("All files (*)"));
    if (path.isEmpty())
        return;
    const bool isTable = document_.scenario().kind().readsTable();
    const auto use = [this, field, isTable](const QString& chosen) {
        if (isTable)
            previews_.previewTable(chosen, [this](const Scenario& next) { document_.editOnce(next); });
        else
            editor_.editField(field.toStdString(), chosen.toStdString());
    };
    if ((again && data) || !namesVariables(path))
        return use(path);
    const bool isProgram =
        field == "problem.data" && document_.scenario().kind().reads == ProblemKind::Reads::program;
    const io::VariableUse wanted = isTable     ? io::VariableUse::regression
                                   : isProgram ? io::VariableUse::program
                                               : io::VariableUse::matrix;
    previews_.assignVariables(path, wanted,
                              [use](const QString& chosen, bool /*isRegression*/) { use(chosen); });
}

void OpenCommands::open() {
    const QString path = dialogs_.askToOpen(tr("Open"), openableFiles());
    if (!path.isEmpty())
        openFile(path);
}

void OpenCommands::openFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    previews_.dropPending();
    if (io::isLessonFile(absolute.toStdString()))
        return emit lessonChosen(absolute);
    const auto openData = [this](const QString& chosen, bool isTable) {
        if (!isTable)
            return opener_.open(chosen);
        // The scenario's path also names the sheet that was chosen in the preview.
        previews_.previewTable(chosen, [this](const Scenario& next) {
            opener_.open(QString::fromStdString(*next.dataFile()), next);
        });
    };
    if (namesVariables(absolute))
        previews_.assignVariables(absolute, std::nullopt, openData);
    else
        openData(absolute, namesTable(absolute));
}

void OpenCommands::offerScaling(const Opening& scaled, const QString& cause) {
    const QString text = tr("Open “%1” scaled down?\n\nAs it is, %2. The file itself is not changed.")
                             .arg(QFileInfo(scaled.path).fileName(), cause);
    QMessageBox* box = newMessageBox(window_, QMessageBox::Question, text, QMessageBox::Cancel);
    QPushButton* scale = box->addButton(tr("&Scale Down"), QMessageBox::AcceptRole);
    scale->setObjectName("scaleDown");
    box->setDefaultButton(scale);
    connect(scale, &QPushButton::clicked, this, [this, scaled] { opener_.open(scaled); });
    box->open();
}

} // namespace admm::ui
