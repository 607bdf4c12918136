#include "ui/shell/main_window.h"

#include "core/views/rate_text.h"
#include "ui/compare/compare_strip.h"
#include "ui/controls/scenario_panel.h"
#include "ui/data/data_previews.h"
#include "ui/data/file_locator.h"
#include "ui/data/fit_command.h"
#include "ui/data/iterates_window.h"
#include "ui/data/open_commands.h"
#include "ui/data/save_commands.h"
#include "ui/help/help_window.h"
#include "ui/lessons/course_menu.h"
#include "ui/lessons/lecture_mode.h"
#include "ui/lessons/lesson_commands.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/step_card.h"
#include "ui/lessons/tutor.h"
#include "ui/look/rich_text.h"
#include "ui/map/map_controller.h"
#include "ui/persistence/preferences.h"
#include "ui/persistence/recent_files.h"
#include "ui/persistence/recovery.h"
#include "ui/session/session.h"
#include "ui/shell/key_guard.h"
#include "ui/shell/learner_view.h"
#include "ui/shell/plot_cover.h"
#include "ui/shell/screen_fit.h"
#include "ui/shell/style.h"
#include "ui/shell/view_menu.h"
#include "ui/study/rate_commands.h"
#include "ui/study/study_commands.h"
#include "ui/study/study_controller.h"
#include "ui/study/worst_commands.h"
#include "ui/study/worst_finder.h"
#include "ui/window/actions.h"
#include "ui/window/explore_commands.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/guarantee_strip.h"
#include "ui/window/messages.h"
#include "ui/window/plot_grid.h"
#include "ui/window/proof_command.h"
#include "ui/window/run_bar.h"
#include "ui/window/status_overlay.h"

#include <QApplication>
#include <QDropEvent>
#include <QGridLayout>
#include <QMenuBar>
#include <QMimeData>

namespace admm::ui {
namespace {

/// Empty unless it is exactly one file on this machine.
QString draggedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : session_(std::make_unique<Session>()), controls_(new ScenarioPanel),
      plots_(new PlotGrid(session_->run)), cover_(new PlotCover(plots_)), strip_(new GuaranteeStrip),
      dialogs_(new FileDialogs(session_->document, session_->notices, this)) {
    Session& s = *session_;
    installStyle();

    setCentralWidget(new QWidget);
    auto* grid = new QGridLayout(centralWidget());
    grid->setContentsMargins({});
    grid->setSpacing(0);
    auto* column = new QWidget;
    grid->addWidget(column, 0, 0);
    auto* plotColumn = plotColumn_ = new QVBoxLayout;
    plotColumn->addWidget(plots_, 1);
    grid->addLayout(plotColumn, 0, 1);
    grid->addWidget(strip_, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    new StatusOverlay(s.background, s.notices, s.playhead.playback(), plots_);
    new KeyGuard(this);
    new ScreenFit(this);

    addFileMenu();
    addHistoryCommands(s.document, *menuBar()->addMenu(tr("&Edit")));
    QMenu& viewMenu = *menuBar()->addMenu(tr("&View"));
    fillViewMenu(viewMenu, *plots_, appearance_);
    QMenu& runMenu = *menuBar()->addMenu(tr("&Run"));
    addRunCommands(runMenu);
    runBar_->addTool(addProofCommand(*plots_, viewMenu), Qt::ToolButtonIconOnly);
    addFitCommand(s.run, *plots_, viewMenu, this);
    connect(&appearance_, &Appearance::changed, new IteratesWindow(s.run, viewMenu, this),
            &IteratesWindow::follow);
    QMenu& compareMenu = *menuBar()->addMenu(tr("&Compare"));
    compare_ = new CompareStrip(s.document, s.run, s.background, s.notices, *dialogs_, *plots_, compareMenu);
    studies_ = new StudyController(s.document, s.run, s.background.tasks(), *plots_);
    addRaceCommands(*plots_, *studies_, compareMenu);
    findRateForPlots(s.run, *plots_);
    studies_->offer(
        "rate", addSuggestCommands(s.document, s.run, s.playhead, s.background.tasks(), s.notices, runMenu));
    addWorstCase(viewMenu, runMenu);
    plotColumn->addWidget(compare_);
    runBar_->addTool(compare_->pinAction());
    addLessons(column, viewMenu);
    learner_ = new LearnerView(s.opener, *plots_, *strip_, *player_, *course_, viewMenu);
    addHelp();

    setAcceptDrops(true);
    connectSession();
    controls_->setScenario(s.document.scenario());
    showFile();
    connect(&appearance_, &Appearance::changed, this, &MainWindow::showTheme);
    appearance_.setTheme({});
    plots_->setFocus();
    resize(1280, 720);
}

MainWindow::~MainWindow() {
    // Qt deletes the children after the session, and a text box commits its text as it goes.
    controls_->disconnect();
    session_->disconnect();
    delete player_;
    delete runBar_;
    delete centralWidget();
}

void MainWindow::addFileMenu() {
    Session& s = *session_;
    fileMenu_ = menuBar()->addMenu(tr("&File"));
    auto* previews =
        new DataPreviews(s.document, s.run, s.playhead, s.background.tasks(), s.notices, appearance_, this);
    openCommands_ = new OpenCommands(s.document, s.editor, s.opener, *previews, *dialogs_, *fileMenu_, this);
    offerToLocateFiles(s.opener, this);
    saveCommands_ =
        new SaveCommands(s.document, s.playhead, s.notices, *controls_, *dialogs_, *fileMenu_, this);
    fileMenu_->addSeparator();
    exports_ =
        new ExportCommands(s.run, s.playhead, s.background, s.notices, *plots_, *dialogs_, *fileMenu_, this);
    fileMenu_->addSeparator();
    addCommand(*fileMenu_, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, tr("Close the program"),
               [this] { close(); });
}

void MainWindow::addRunCommands(QMenu& menu) {
    Session& s = *session_;
    runBar_ =
        new RunBar(s.document, s.run, s.playhead, s.editor, s.background, menu, exports_->exportAction());
    addToolBar(runBar_);
    addSubstepCommand(s.run, s.playhead, *plots_, menu);
    addStartDragging(s.document, s.run, s.editor, *plots_);
    addScheduleDrawing(s.document, s.run, s.editor, *plots_);
    new ClickToRewind(s.run, s.playhead, *plots_);
    auto* map =
        new MapController(s.document, s.run, s.playhead, s.background.tasks(), s.notices, *plots_, menu);
    runBar_->addTool(map->action());
    addStartCommands(s.document, s.run, s.editor, s.playhead, s.notices, menu);
}

void MainWindow::addWorstCase(QMenu& viewMenu, QMenu& runMenu) {
    Session& s = *session_;
    worst_ = new WorstFinder(s.run, *plots_);
    addWorstCaseSwitch(*worst_, viewMenu);
    studies_->offer("worst", {addWorstProblemCommands(s.document, s.run, s.playhead, s.background.tasks(),
                                                      s.notices, *plots_, runMenu)});
}

void MainWindow::addLessons(QWidget* column, QMenu& viewMenu) {
    Session& s = *session_;
    player_ = new LessonPlayer(*this, s.stage, s.notices, *plots_, *compare_, *controls_, column);
    auto* rows = new QVBoxLayout(column);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(&player_->panel());
    rows->addWidget(controls_, 1);
    new Tutor(*player_, s.run, s.background.tasks(), s.notices);
    QMenu& menu = *menuBar()->addMenu(tr("&Lessons"));
    course_ = new CourseMenu(*this, *player_, menu);
    lessons_ = new LessonCommands(*this, *player_, s.run, s.playhead, s.background, s.notices, *dialogs_,
                                  appearance_, menu);
    new LectureMode(*this, appearance_, *compare_, s.notices, viewMenu);
    connect(openCommands_, &OpenCommands::lessonChosen, lessons_, &LessonCommands::open);
    connect(player_, &LessonPlayer::changed, this, &MainWindow::showFile);
    connect(player_, &LessonPlayer::changed, worst_, [this] { worst_->setSuspended(player_->isPlaying()); });
}

void MainWindow::addHelp() {
    QMenu& menu = *menuBar()->addMenu(tr("&Help"));
    auto* help = new HelpWindow(*this, menu);
    connect(&appearance_, &Appearance::changed, help, &HelpWindow::setTheme);
    connect(&player_->panel().card(), &StepCard::termChosen, help, &HelpWindow::showTerm);
    addCommand(menu, "about", tr("&About ADMM Lab"), {}, tr("The version, the paper and the licence"),
               [this] { showAbout(this); });
}

void MainWindow::addRecentFiles(const SettingsFile& settings) {
    new RecentFiles(*openCommands_, session_->notices, *dialogs_, *fileMenu_, settings);
}

Preferences& MainWindow::addPreferences(const SettingsFile& settings) {
    auto* preferences = new Preferences(*this, *plots_, *player_, settings);
    connect(this, &MainWindow::closed, preferences, &Preferences::store);
    course_->keepIn({[settings] { return settings.read("course"); },
                     [settings](const Value& progress) { settings.write("course", progress); }});
    return *preferences;
}

Recovery& MainWindow::addRecovery(const QString& folder) {
    Session& s = *session_;
    recovery_ = new Recovery(*this, s.document, s.opener, *lessons_, s.notices, *fileMenu_, folder);
    connect(this, &MainWindow::closed, recovery_, &Recovery::forget);
    return *recovery_;
}

void MainWindow::welcome() {
    learner_->welcome(*plotColumn_);
}

void MainWindow::connectSession() {
    connect(controls_, &ScenarioPanel::edited, &session_->editor, &Editor::adjust);
    connect(controls_, &ScenarioPanel::gestureEnded, &session_->document, &Document::endGesture);
    connect(controls_, &ScenarioPanel::fixRequested, &session_->editor, &Editor::applyFix);
    connect(controls_, &ScenarioPanel::schedulesRequested, plots_, [this] { plots_->showPlot("schedules"); });
    connect(controls_, &ScenarioPanel::fileRequested, openCommands_, &OpenCommands::chooseFileFor);

    connect(&session_->editor, &Editor::inForceChanged, this,
            [this] { controls_->setScenario(session_->editor.inForce()); });
    connect(&session_->document, &Document::errorChanged, this, &MainWindow::showError);
    connect(&session_->document, &Document::fileChanged, this, &MainWindow::showFile);
    connect(&session_->notices, &Notices::failed, this,
            [this](const QString& what, const QString& cause) { showFailure(this, what, cause); });
    connect(&session_->notices, &Notices::warned, this, [this](const QString& text) {
        newMessageBox(this, QMessageBox::Information, text, QMessageBox::Ok)->open();
    });
    connect(plots_, &PlotGrid::runShown, this, &MainWindow::showRun);
}

void MainWindow::showTheme(Theme theme) {
    controls_->setTheme(theme);
    compare_->setTheme(theme);
    plots_->setTheme(theme);
    strip_->setTheme(theme);
    player_->panel().setTheme(theme);
    runBar_->setTheme(theme);
}

void MainWindow::survive(const Failure& failure) {
    // A plot that cannot be painted fails again and again, and one message is enough.
    if (QApplication::activeModalWidget() && QApplication::activeModalWidget()->inherits("QMessageBox"))
        return;
    session_->background.cancel();
    showFailure(this, tr("An error stopped all work in this window."), failure.message());
}

void MainWindow::showRun() {
    runBar_->showRun();
    showVerdict();
    if (cover_->isHidden())
        controls_->showRun(session_->run.state());
}

void MainWindow::showVerdict() {
    const Document& document = session_->document;
    // The cover outlasts the error, which every keystroke clears for a moment.
    cover_->setVisible(!document.hasRun() && (document.error() || !cover_->isHidden()));
    exports_->setEnabled(cover_->isHidden());
    if (!cover_->isHidden()) {
        runBar_->showNoRun();
        strip_->setVerdict({Verdict::Tone::pending, document.error() ? "These settings cannot be run."
                                                                     : "Waiting for the first run."});
        return;
    }
    if (document.error())
        strip_->setVerdict(
            {Verdict::Tone::pending, "These settings cannot be run. The plots show the previous run."});
    else if (session_->run.hasResults())
        strip_->setVerdict(verdictWithCounts(session_->run.state()));
}

void MainWindow::showError() {
    showVerdict();
    const std::optional<Failure>& error = session_->document.error();
    if (!error)
        return controls_->clearError();
    const QString fix = error->kind == Failure::Kind::noClosedForm    ? tr("Linearize this step")
                        : error->kind == Failure::Kind::imageTooLarge ? tr("Scale it down")
                        : error->where.starts_with("start.")          ? tr("Start as usual")
                                                                      : QString();
    controls_->showError(error->where, error->cause, fix);
}

void MainWindow::showFile() {
    QString name = session_->document.filePath().isEmpty() && player_->isPlaying()
                       ? toPlainText(player_->lesson().title)
                       : shownName(session_->document.filePath());
    // In a title, Qt takes a single [*] for the place of the asterisk.
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – ADMM Lab");
    setWindowModified(session_->document.isModified());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (draggedFile(*event).isEmpty())
        return;
    // Only a copy is accepted, because after a move the file manager would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    openCommands_->openFile(draggedFile(*event));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping(*this);
    if ((recovery_ && !recovery_->mayClose()) || !exports_->mayClose() || !lessons_->mayDropOwn() ||
        !saveCommands_->mayClose())
        return event->ignore();
    session_->background.cancel();
    QMainWindow::closeEvent(event);
    emit closed();
}

} // namespace admm::ui
