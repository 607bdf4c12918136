#pragma once

#include "core/figure/chart.h"
#include "ui/look/theme.h"
#include "ui/plots/view_state.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace admm::ui {

/// Shows a Figure. The wheel zooms, a drag pans, a double click resets, and a click on a label switches its
/// curve. With the focus, + and − zoom, the arrows pan, 0 resets, and 1 to 9 switch legend entries.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(QWidget* parent = nullptr);
    ~FigureView() override;

    /// Queues one merged redraw. Hidden curves stay hidden. The zoom stays until the title changes, or an
    /// axis changes between linear and logarithmic.
    void setFigure(Figure figure);
    const Figure& figure() const;

    void setTheme(Theme theme);
    /// Its parent is a panel that shows the title above it. The axes then get 60% of the height of both.
    void joinPanel();
    /// Markup: the figure's note, if that was left out to give the axes their room.
    std::string omittedNote() const;

    /// Marks an iteration on the charts that show columns, and dims what comes after it.
    void setCursorAt(std::optional<double> x);

    void resetZoom();
    void redrawNow();

    ViewState viewState() const;
    void setViewState(ViewState state);

    Range shownX(int chart = 0) const;
    Range shownY(int chart = 0) const;
    QPoint pixelOf(Point point, int chart = 0) const;

    QRect axesRect(int chart = 0) const;
    /// Of a label in the legend or at its line. Empty if there is none.
    QRect legendRect(const std::string& label) const;

    /// The markup that is shown beside the pointer, if any.
    std::string hoverText() const;
    /// Markup: the help of the legend's entry at that place, or of the curve that the pointer is on, or else
    /// what the figure has to say.
    std::string helpAt(QPoint at) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void clicked(admm::Point point);
    /// The axes stand still from the press on the handle until its release.
    void handleDragged(admm::Point point);
    void gripDragged(int index, admm::Point point);
    /// On a chart that takes strokes. handleReleased ends one.
    void strokeBegan(admm::Point point);
    void strokeMoved(admm::Point point);
    void handleReleased();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace admm::ui
