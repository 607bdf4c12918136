#pragma once

#include "core/run/scenario.h"
#include "ui/look/theme.h"

#include <QWidget>

namespace admm {
struct RunState;
}

namespace admm::ui {

/// The controls of a scenario, built from its description. Each is named by its dotted path and its
/// part, such as "theta:slider" or "theta:box".
class ScenarioPanel : public QWidget {
    Q_OBJECT

public:
    explicit ScenarioPanel(QWidget* parent = nullptr);
    ~ScenarioPanel() override;

    /// Emits nothing, and leaves alone a slider that is dragged and a box that is typed in.
    void setScenario(const Scenario& scenario);
    /// The small plots of the schedules, and the notes about the data.
    void showRun(const RunState& run);

    /// Beside the control that `where` names best, or else at the top. `cause` is plain text.
    void showError(const std::string& where, const std::string& cause, const QString& fixLabel = {});
    void clearError();
    /// Whether a box shows a text that its field does not take, so that the scenario lacks it.
    bool showsRefusedText() const;

    void setTheme(Theme theme);
    /// Only the controls at or under these dotted paths, and "preset". None means all.
    void showOnly(const std::vector<std::string>& paths);

signals:
    /// For every change, also in the course of a drag. The panel already shows `next`.
    void edited(const admm::Scenario& next, const QString& path);
    /// The edits since the last one are one step to undo.
    void gestureEnded();
    /// The button of an error was pressed.
    void fixRequested();
    void schedulesRequested();
    /// The user wants to choose the file for the field at this dotted path.
    void fileRequested(const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Private;
    std::unique_ptr<Private> d_;
};

} // namespace admm::ui
