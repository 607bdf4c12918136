#pragma once

#include "core/lesson/marking.h"
#include "ui/look/theme.h"

#include <QObject>

class QAction;
class QMenu;
class QWidget;

namespace admm::ui {

class CompareStrip;
class LessonPanel;
class LessonStage;
class Notices;
class PlotGrid;
class ScenarioPanel;
struct Failure;

/// Puts the steps of a lesson on the window, and gives the window back as it was when the lesson closes.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    /// Its panel goes into `column`.
    LessonPlayer(QWidget& window, LessonStage& stage, Notices& notices, PlotGrid& plots,
                 CompareStrip& compare, ScenarioPanel& controls, QWidget* column);

    void addCommands(QMenu& menu);
    LessonPanel& panel() const { return *panel_; }

    bool isPlaying() const { return shown_.has_value(); }
    /// These four only while it is playing.
    const Lesson& lesson() const { return shown_.value().lesson; }
    int index() const { return shown_.value().index; }
    const LessonStep& step() const { return lesson().steps.at(index()); }
    /// Its place in io::shippedLessons(); none for the user's own lesson.
    std::optional<int> shipped() const { return shown_.value().shipped; }

    /// A step that cannot be run is shown with its error.
    void play(const Lesson& lesson, int index = 0);
    void playShipped(int number, bool fromItsEnd = false);
    void playShippedAt(int number, int index);
    /// Of the answer to the shown step's question. It also shows the run that gives the answer.
    void showMarking(const Marking& marking);
    /// Shows the words of another version of the lesson, and leaves the experiment alone.
    void revise(const Lesson& lesson, int index);
    void close();

    /// What the window shows now, as a step without words.
    LessonStep currentState() const;

    /// What a step rearranges.
    struct Workspace {
        std::vector<std::string> plots;
        bool semilog = false;
        bool pinTable = true;
    };
    /// The user's own arrangement, also while a lesson shows another.
    Workspace ownWorkspace() const;
    void arrange(const Workspace& workspace);
    /// The controls that are shown outside a lesson. None means all.
    void setOwnControls(const std::vector<std::string>& paths);

signals:
    void changed();
    /// The shown step's question was answered rightly.
    void solved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Place {
        Lesson lesson;
        int index = 0;
        std::optional<int> shipped{};
        std::optional<Marking> marking{};
        bool tellsTryAnswer = false;
    };

    void goTo(Place place);
    void turn(int pages);
    void arrive();
    void refuse(const Failure& failure);
    void leave();
    void showWords();

    QWidget& window_;
    LessonStage& stage_;
    Notices& notices_;
    PlotGrid& plots_;
    CompareStrip& compare_;
    ScenarioPanel& controls_;
    LessonPanel* panel_ = nullptr;
    QList<QAction*> commands_;
    QAction* allControls_ = nullptr;
    std::optional<Place> shown_;
    std::optional<Place> wanted_;
    bool refused_ = false; ///< the wanted step cannot be set up, so paging goes on past it
    Workspace before_;
    std::vector<std::string> ownControls_;
};

} // namespace admm::ui
