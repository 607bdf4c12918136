#include "ui/plots/scene.h"

namespace admm::ui {
namespace {

/// For each label, the series whose look stands for it. A special of a heat map looks like a bar.
std::vector<Series> legendSamples(const Figure& figure, const SceneSettings& settings) {
    std::vector<Series> samples;
    std::set<std::string> listed = settings.interactive ? std::set<std::string>() : settings.view.hidden;
    const auto add = [&](const Series& of) {
        if (!of.label.empty() && listed.insert(of.label).second)
            samples.push_back({.label = of.label,
                               .ink = of.ink,
                               .stroke = of.stroke,
                               .weight = of.weight,
                               .column = of.column});
    };
    for (const bool ghosts : {false, true})
        for (const Chart& chart : figure.charts) {
            for (const Series& series : chart.series)
                if ((series.weight == Weight::ghost) == ghosts)
                    add(series);
            if (chart.heatMap)
                for (const HeatMap::Special& special : chart.heatMap->specials)
                    add({special.label, special.ink, Stroke::bars});
        }
    return samples;
}

/// Fills rows from the top of `box`, and returns the height that they take.
double placeLegend(Scene& scene, const std::vector<Series>& samples, const QRectF& box,
                   const ViewState& view) {
    const Theme& theme = scene.theme;
    const double row = 18 * theme.scale;
    const double gap = 11 * theme.scale;
    TextStyle style = typeOf(theme);
    style.width = std::max(1, qRound(box.width() - 24 * theme.scale));
    style.lines = 1;
    QPointF at = box.topLeft();
    for (const Series& sample : samples) {
        const bool mark = sample.stroke > Stroke::path && sample.stroke != Stroke::arrows;
        const double swatch = (mark ? 12 : 18) * theme.scale;
        const double indent = swatch + 5 * theme.scale;
        const double width = indent + markupSize(sample.label, style).width();
        if (at.x() > box.left() && at.x() + width > box.right()) {
            if (at.y() + 2 * row > box.top() + std::max(2 * row, 0.35 * box.height())) {
                scene.labels.push_back(
                    {{std::min(at.x(), box.right() - gap), at.y()}, {}, "…", typeOf(theme)});
                break;
            }
            at = {box.left(), at.y() + row};
        }
        const bool off = view.hidden.contains(sample.label);
        const QRectF swatchBox(at.x(), at.y() + row / 2 - 5 * theme.scale, swatch, 10 * theme.scale);
        LegendEntry entry{sample.label, {at, QSizeF(width, row)}, swatchOf(sample, swatchBox, theme)};
        if (off)
            entry.swatch.color = theme.tint(Ink::strong, 0.18);
        style.color = theme.tint(Ink::strong, off ? 0.4 : 1);
        scene.labels.push_back({at + QPointF(indent, row / 2), Qt::AlignVCenter, sample.label, style});
        scene.legend.push_back(std::move(entry));
        at.rx() += width + gap;
    }
    return samples.empty() ? 0 : at.y() + row - box.top();
}

} // namespace

TextStyle typeOf(const Theme& theme, Ink ink, double size) {
    return {std::max(1, qRound(12 * size * theme.scale)), theme.color(ink)};
}

Scene sceneOf(const Figure& figure, const QRectF& box, const SceneSettings& settings) {
    const Theme& theme = settings.theme;
    Scene scene{theme};
    QRectF rest = box.marginsRemoved(QMarginsF(6, 3, 6, 2) * theme.scale);
    const auto addHeading = [&](const std::string& text, TextStyle style) {
        style.width = std::max(1, qRound(rest.width()));
        style.lines = rest.height() > 300 * theme.scale ? 3 : 2;
        scene.labels.push_back({rest.topLeft(), {}, text, style});
        rest.setTop(rest.top() + markupSize(text, style).height() + 2 * theme.scale);
    };
    if (settings.titleShown && !figure.title.empty()) {
        TextStyle style = typeOf(theme, Ink::strong, 1.15);
        style.bold = true;
        addHeading(figure.title, style);
    }
    if (figure.charts.empty()) {
        TextStyle style = typeOf(theme, Ink::bound, 1.1);
        style.width = std::max(1, qRound(std::min(0.85 * rest.width(), 440 * theme.scale)));
        style.lines = std::max(1, static_cast<int>(rest.height() / (1.4 * style.pixels)));
        scene.labels.push_back({rest.center(), Qt::AlignCenter, figure.note, style});
        return scene;
    }
    if (const std::size_t end = figure.note.find('\n'); end != std::string::npos) {
        // A formula and its numbers are what the hall must read, so they grow with the room.
        const double room = std::min(box.width() / 420, box.height() / 260) / theme.scale;
        const double size = std::clamp(room, figure.charts[0].handle ? 1.0 : 1.1, 2.2);
        addHeading(figure.note.substr(0, end), typeOf(theme, Ink::strong, size));
        addHeading(figure.note.substr(end + 1), typeOf(theme, Ink::strong, std::max(1.0, 0.8 * size)));
    } else if (!figure.note.empty()) {
        addHeading(figure.note, typeOf(theme, Ink::bound));
    }
    rest.setTop(rest.top() + placeLegend(scene, legendSamples(figure, settings), rest, settings.view));

    const auto count = static_cast<int>(figure.charts.size());
    const double gap = 8 * theme.scale;
    const double width = (rest.width() - (count - 1) * gap) / count;
    for (int i = 0; i < count; ++i) {
        const QRectF share(rest.left() + i * (width + gap), rest.top(), width, rest.height());
        scene.charts.push_back(sceneOf(figure.charts[i], i, share, settings));
    }
    return scene;
}

} // namespace admm::ui
