#pragma once

#include "ui/controls/panel_plan.h"
#include "ui/look/theme.h"

#include <QWidget>

namespace admm {
struct RunState;
struct StepAdvice;
} // namespace admm

namespace admm::ui {

class ModelEditor;
class NotesView;
class ScheduleButton;

/// What rows ask of their panel.
class RowOwner {
public:
    /// May throw an InputError, which is shown beside the row.
    using Change = std::function<Scenario(const Scenario&)>;

    virtual ~RowOwner() = default;
    virtual void edit(const std::string& path, const Change& change) = 0;
    virtual void endGesture() = 0;
    /// What the theory of the method says about its step, from the latest run of it. Null until there is one.
    virtual const StepAdvice* stepAdvice() const = 0;
    virtual void chooseFile(const std::string& path) = 0;
    virtual void editArray(const std::string& path) = 0;
    virtual void showSchedules() = 0;

    void editOnce(const std::string& path, const Change& change) {
        edit(path, change);
        endGesture();
    }
};

/// One line of the panel: usually a label and the controls of one field.
class Row : public QWidget {
public:
    Row(RowPlan plan, RowOwner& owner, Theme theme, Ink ink);

    const RowPlan& plan() const { return plan_; }
    /// Markup.
    std::string label() const;

    /// Unless `always`, it does nothing while its field stays the same.
    void display(const Scenario& scenario, bool always);
    void showRun(const RunState& run);
    /// The cause of the error that stands under it, or nothing.
    void showCause(const std::string& cause);
    /// Shows what `old` had of the run.
    void takeOver(const Row& old);

private:
    void add(QWidget* control, const char* suffix, int stretch = 1);
    void set(const Value& value);
    void addLine(bool withSlider);
    void addChoice();
    void addFlag();
    void addFile();
    void addArray();
    void addSummary();
    void addMethods();
    void addStatement();
    void addNotes();
    void addPlot();
    void addField();
    void addModel();
    void addDatumMenu();
    bool isDatum() const { return plan_.field && plan_.field->key.empty(); }

    RowPlan plan_;
    RowOwner& owner_;
    Theme theme_;
    Ink ink_;
    std::optional<Value> shown_;
    std::function<void(const Value&, const Scenario&)> show_;
    ModelEditor* model_ = nullptr;
    NotesView* notes_ = nullptr;
    ScheduleButton* plot_ = nullptr;
    std::function<void(const RunState&)> showRun_;
};

} // namespace admm::ui
