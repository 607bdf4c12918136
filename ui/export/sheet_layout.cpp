#include "ui/export/sheet_layout.h"

namespace admm::ui {
namespace {

/// Takes the labels that the key explains out of the figures' own legends, and returns those entries.
std::vector<Series> moveToKey(Sheet& sheet) {
    std::set<std::string> used;
    for (std::size_t i = 0; i < sheet.figures.size(); ++i)
        for (Chart& chart : sheet.figures[i].charts)
            for (Series& series : chart.series)
                if (sheet.key.contains(series.label) &&
                    (i >= sheet.views.size() || !sheet.views[i].hidden.contains(series.label)))
                    used.insert(std::exchange(series.label, {}));
    std::vector<Series> entries;
    entries.reserve(used.size());
    for (const std::string& label : used)
        entries.push_back(sheet.key.at(label));
    return entries;
}

} // namespace

QSize gridFor(std::size_t count, QSizeF size) {
    constexpr double goodAspect = 1.5;
    QSize best(1, 1);
    double largest = 0;
    for (int columns = 1; columns <= static_cast<int>(count); ++columns) {
        const int rows = (static_cast<int>(count) + columns - 1) / columns;
        const double height = std::min(size.width() / columns / goodAspect, size.height() / rows);
        if (height > largest) {
            largest = height;
            best = {columns, rows};
        }
    }
    return best;
}

std::vector<Scene> scenesOf(Sheet sheet, const QRectF& area, const Theme& theme, double resolution) {
    const double gap = 8 * theme.scale;
    const double indent = 6 * theme.scale;
    QRectF rest = area.adjusted(gap, gap, -gap, -gap);
    Scene page{theme};
    if (!sheet.title.empty()) {
        TextStyle style = typeOf(theme, Ink::strong, 1.45);
        style.bold = true;
        style.width = std::max(1, qRound(rest.width() - 2 * indent));
        style.lines = 2;
        page.labels.push_back({rest.topLeft() + QPointF(indent, 0), {}, sheet.title, style});
        rest.setTop(page.labels.back().box().bottom() + gap / 2);
    }
    if (!sheet.caption.empty()) {
        TextStyle style = typeOf(theme, Ink::bound, 0.92);
        style.width = std::max(1, qRound(rest.width() - 2 * indent));
        style.lines = std::max(2, static_cast<int>(0.3 * rest.height() / style.pixels));
        page.labels.push_back(
            {rest.bottomLeft() + QPointF(indent, 0), Qt::AlignBottom, sheet.caption, style});
        rest.setBottom(page.labels.back().box().top() - gap / 2);
    }

    std::vector<Scene> scenes{page};
    if (const std::vector<Series> key = moveToKey(sheet); !key.empty()) {
        // A box of twice the height lets the legend take as many rows as it needs.
        Scene& legend = scenes.emplace_back(sceneOf(Figure{.charts = {Chart{.series = key}}},
                                                    rest.adjusted(0, 0, 0, rest.height()), {.theme = theme}));
        legend.charts.clear();
        rest.setTop(legend.legend.back().box.bottom() + gap / 2);
    }
    const QSize grid = gridFor(sheet.figures.size(), area.size());
    const QSizeF step((rest.width() + gap) / grid.width(), (rest.height() + gap) / grid.height());
    for (int i = 0; i < std::ssize(sheet.figures); ++i) {
        const int row = i / grid.width();
        const QPointF corner(i % grid.width() * step.width(), row * step.height());
        const ViewState view = i < std::ssize(sheet.views) ? sheet.views[i] : ViewState{};
        scenes.push_back(sceneOf(sheet.figures[i], QRectF(rest.topLeft() + corner, step - QSizeF(gap, gap)),
                                 {.theme = theme, .view = view, .resolution = resolution}));
    }
    return scenes;
}

} // namespace admm::ui
