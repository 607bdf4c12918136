#include "ui/export/sheet_layout.h"

namespace admm::ui {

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

std::vector<Scene> scenesOf(const Sheet& sheet, const QRectF& area, const Theme& theme, double resolution) {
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
