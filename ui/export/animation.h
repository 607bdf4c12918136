#pragma once

#include "core/base/progress.h"
#include "ui/export/figure_export.h"

namespace admm {
class Exhibit;
}

namespace admm::ui {

/// What moves in an animation of a run, from its start to the cursor.
struct Animation {
    static constexpr int leastFrames = 2;
    static constexpr int mostFrames = 2000;

    std::vector<std::string> plots;
    std::vector<ViewState> views;         ///< none, or one for each plot
    std::map<std::size_t, Figure> stills; ///< by index, in place of plots that an Exhibit cannot make
    int frames = 60;                      ///< a shorter run has one for each iteration
};

bool namesGif(const std::string& path);
/// "frame.png" and 1 give "frame-0001.png".
std::string framePath(const std::string& path, int number);

/// Throws the InputError that saveAnimation would, without drawing anything.
void checkAnimation(const Animation& animation, const ExportOptions& options, const std::string& path);

/// Writes a GIF, or else numbered files, on any thread. The axes stand still. No file is replaced until every
/// frame is drawn. Returns the number of frames.
int saveAnimation(Exhibit& exhibit, const Animation& animation, const ExportOptions& options,
                  const std::string& path, const Progress& progress = {});

} // namespace admm::ui
