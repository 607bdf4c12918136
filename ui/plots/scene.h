#pragma once

#include "ui/look/rich_text.h"
#include "ui/plots/heat_picture.h"
#include "ui/plots/trace.h"
#include "ui/plots/view_state.h"

/// A figure goes Figure → Scene → QPainter. A scene is a plain value in pixels that no longer refers to its
/// figure, so the window and the exports draw the same thing, the exports on any thread.
namespace admm::ui {

struct Label {
    QPointF anchor;
    Qt::Alignment align;
    std::string text;
    TextStyle style;
    bool backed = false; ///< on a patch of background, since curves may pass behind it

    QRectF box() const { return markupBox(anchor, align, text, style); }
};

/// A horizontal or vertical line.
struct Hairline {
    QLineF line;
    QColor color;
};

struct ChartScene {
    Frame frame;
    bool showsColumns = false;
    QRectF roundOff; ///< empty unless a curve reaches it
    HeatPicture heat;
    QRectF colorBar;
    Shading shading = Shading::sequential;
    std::vector<Hairline> grid; ///< behind the traces
    std::vector<Trace> traces;
    std::vector<Hairline> rules; ///< in front of them, with the axes
    std::vector<Label> labels;
    std::optional<QPointF> handle;
};

struct LegendEntry {
    std::string label;
    QRectF box;
    Trace swatch;
};

struct Scene {
    Theme theme;
    std::vector<Label> labels;
    std::vector<LegendEntry> legend;
    std::vector<ChartScene> charts;
};

struct SceneSettings {
    Theme theme;
    ViewState view;
    bool titleShown = true;
    bool interactive = false;  ///< the legend keeps its switched-off entries
    double resolution = 1;     ///< the device's pixels in one of the scene's
    std::vector<Frame> frozen; ///< if not empty, the charts keep these frames
};

/// The type of labels, or a multiple of its size.
TextStyle typeOf(const Theme& theme, Ink ink = Ink::strong, double size = 1);

Scene sceneOf(const Figure& figure, const QRectF& box, const SceneSettings& settings);
ChartScene sceneOf(const Chart& chart, int index, const QRectF& box, const SceneSettings& settings);

/// Adds the rules, the round-off band and the remarks on curves that are out of sight.
void annotate(ChartScene& scene, const Chart& chart, const SceneSettings& settings);

/// Leaves the background as it is.
void paintScene(QPainter& painter, const Scene& scene);

} // namespace admm::ui
