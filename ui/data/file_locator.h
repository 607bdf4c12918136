#pragma once

class QWidget;

namespace admm::ui {

class Opener;

/// From now on, a data file that a scenario needs and lacks is named, and the user may point to it or go on
/// without it.
void offerToLocateFiles(Opener& opener, QWidget* window);

} // namespace admm::ui
