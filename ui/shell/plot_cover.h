#pragma once

#include <QLabel>

namespace admm::ui {

/// Lies over the plots while they are of another experiment, because the one that is open has never run.
class PlotCover : public QLabel {
public:
    explicit PlotCover(QWidget* plots);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace admm::ui
