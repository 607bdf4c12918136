#pragma once

#include "core/views/map.h"

#include <QTimer>

namespace admm::ui {

class Lab;
class MainWindow;
class MapBar;
class PlotGrid;

/// Keeps the map up with the scenario while a panel shows it. It lives as long as the plots.
class MapController : public QObject {
public:
    explicit MapController(MainWindow& window);
    ~MapController() override;

private:
    struct Mailbox;

    void toggle();
    bool isCurrent() const;
    void follow();
    void compute(int spareCores);
    void abandon();
    void collect();
    void finish(const std::string& remark);
    void load(Point point);

    Lab& lab_;
    PlotGrid& plots_;
    MapBar* bar_;
    std::vector<SweepAxis> chosen_; ///< by the user; they hold while the scenario has those fields
    std::shared_ptr<ProblemCache> cache_;
    std::shared_ptr<Mailbox> mailbox_; ///< of the sweep under way
    MapState map_;
    std::string replaced_ = "solution"; ///< the plot whose panel the map took
    QTimer debounce_;
    QTimer poll_;
};

} // namespace admm::ui
