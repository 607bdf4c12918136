#pragma once

#include <QString>

namespace admm::ui {

/// With each Greek letter or common sign that is spelled as in LaTeX, such as \theta, replaced by itself.
QString withSymbols(QString markup);

} // namespace admm::ui
