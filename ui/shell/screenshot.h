#pragma once

#include "core/lesson/lesson.h"
#include "core/study/study.h"

#include <QSize>

namespace admm::ui {

struct Screenshot {
    Scenario scenario;
    std::vector<std::string> plots;
    std::optional<Lesson> lesson; ///< its `step`, from 0, replaces the scenario and the plots
    int step = 0;
    QSize size{1280, 720};
    bool dark = false;
    std::map<std::string, Choices> choices; ///< by the name of the plot
    bool answered = false;                  ///< of a lesson's step
    int lastWorstCase = 0;                  ///< the iteration up to which it is drawn
    bool lecture = false;                   ///< with the type of lecture mode on a screen of this size
};

/// Opens a window of its own, waits until all its work has ended, and saves it as a PNG.
void saveScreenshot(const Screenshot& shot, const std::string& path);

} // namespace admm::ui
