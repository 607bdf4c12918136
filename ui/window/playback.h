#pragma once

#include <QElapsedTimer>
#include <QTimer>

namespace admm::ui {

/// The clock of a run that plays: it counts the iterations that are due.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback();

    bool isPlaying() const { return timer_.isActive(); }
    void setPlaying(bool playing);

    /// In iterations a second.
    int speed() const { return speed_; }
    void setSpeed(int speed);

    /// The iterations that have come due since the last call. A slow solver builds up no debt.
    int takeDue();

signals:
    void ticked();
    void changed();

private:
    QTimer timer_;
    QElapsedTimer clock_;
    int speed_ = 10;
    double due_ = 0;
};

} // namespace admm::ui
