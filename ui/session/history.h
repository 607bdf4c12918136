#pragma once

#include "core/run/scenario.h"

#include <QString>

#include <deque>

namespace admm::ui {

/// The scenarios that undo and redo lead to.
class History {
public:
    static constexpr std::size_t mostSteps = 200;

    struct File {
        QString path;
        Scenario saved;
    };
    struct Step {
        Scenario scenario;
        std::optional<File> file; ///< only where the step opened another, so that undo never undoes Save As
    };

    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }

    /// Records the state before a change, and clears the steps of redo.
    void record(Step before);
    /// For a change that was taken back without an undo.
    void keepForRedo(Step step) { future_.push_back(std::move(step)); }
    /// Forgets the latest step if it has changed nothing.
    void dropIdleStep(const Scenario& now);

    Step undo(const Scenario& now, const File& file) { return travel(past_, future_, now, file); }
    Step redo(const Scenario& now, const File& file) { return travel(future_, past_, now, file); }

private:
    static Step travel(std::deque<Step>& from, std::deque<Step>& to, const Scenario& now, const File& file);

    std::deque<Step> past_;
    std::deque<Step> future_;
};

} // namespace admm::ui
