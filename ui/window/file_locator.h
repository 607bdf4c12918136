#pragma once

class QWidget;

namespace admm::ui {

class Lab;

/// From now on, a data file that a scenario needs and lacks is named, and the user may point to it.
void offerToLocateFiles(Lab& lab, QWidget* window);

} // namespace admm::ui
