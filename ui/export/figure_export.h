#pragma once

#include "core/base/progress.h"
#include "core/figure/chart.h"
#include "core/views/plot_table.h"
#include "ui/export/sheet_style.h"
#include "ui/look/theme.h"
#include "ui/plots/view_state.h"

#include <QImage>

#include <memory>
#include <string>
#include <vector>

class QPainter;

namespace admm {
class Scenario;
namespace io {
class FileSource;
}
} // namespace admm

/// Exports need a QApplication, but no window. The plots are recorded on the application's thread. Another
/// thread waits for that, so it must pass the `progress` through which it can be cancelled.
namespace admm::ui {

/// Figures in a grid, between a title and a caption. Both are markup, and either may be empty.
struct Sheet {
    std::string title;
    std::vector<Figure> figures;
    std::vector<ViewState> views; ///< none, or one for each figure
    std::string caption;
    /// Maps a label in the figures to the entry that replaces it, in one legend for the whole sheet.
    std::map<std::string, Series> key;
    std::map<std::size_t, PlotTable> tables; ///< under the figures of those indices
};

struct ExportOptions {
    QSize size{1600, 1000}; ///< in pixels
    int dpi = 0;            ///< at 96 the type is as large as in the window; 0 chooses one to suit the size
    bool dark = false;
    std::string scenario; ///< if not empty, a PNG keeps it
    double scale = 1;     ///< of type and lines, on top of the DPI
    SheetStyle style{};
    bool embedsOwnData = false; ///< see embedScenario
    bool isForPaper = false;    ///< its axes have short labels, and its notes join the caption
};

/// Sets `options.scenario` for a figure at `path`. The user's own data and the names of their files stay out
/// unless `options.embedsOwnData`.
void embedScenario(ExportOptions& options, const Scenario& scenario, io::FileSource& files,
                   const std::string& path);

enum class SizePreset { slide, column };

/// A 16:9 slide, or a paper's column of 3.3 inches at 300 DPI, which is as tall as its content needs.
ExportOptions presetOptions(SizePreset preset, std::size_t figures, std::size_t pins);

/// A sheet that has been recorded, and no longer reads the run's columns. Recording is quick, and must start
/// on the thread that appends to those columns. Copies are cheap, and any thread can render or save one.
class RecordedSheet {
public:
    /// Throws InputError for a size or DPI that is too large or too small.
    RecordedSheet(const Sheet& sheet, const ExportOptions& options, const Progress& progress = {});
    /// For that file, which may also be LaTeX.
    RecordedSheet(const Sheet& sheet, const ExportOptions& options, const std::string& path);

    QImage image() const;

    /// Writes PNG, SVG, PDF or pgfplots, by the extension. Failing or cancelling throws and leaves the old
    /// file whole.
    void save(const std::string& path, const Progress& progress = {}) const;

private:
    struct Page;
    std::shared_ptr<const Page> page_;
    std::string tex_;
};

/// Throws the InputError that an export to `path` would, without drawing anything.
void checkExport(const ExportOptions& options, const std::string& path);

QImage renderImage(const Sheet& sheet, const ExportOptions& options);
void exportSheet(const Sheet& sheet, const ExportOptions& options, const std::string& path);

/// Type is about 12 × `theme.scale` of the painter's units high.
void paintSheet(QPainter& painter, QRectF area, const Sheet& sheet, Theme theme,
                const Progress& progress = {});

} // namespace admm::ui
