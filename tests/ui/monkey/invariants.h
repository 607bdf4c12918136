#pragma once

#include <QString>

namespace admm {
struct RunState;
}

namespace admm::ui {
class MainWindow;
}

/// Each returns what is wrong, or nothing.
namespace admm::test {

/// The run is what a fresh solve of its scenario gives, bit for bit, and it keeps the bounds that it claims.
QString faultOfRun(const RunState& run);
/// In a window that has settled, the plots and the controls show the scenario.
QString faultOfDisplay(ui::MainWindow& window);
/// A file that the window saved or exported can be read as what its name says.
QString faultOfFile(const QString& path);

} // namespace admm::test
