#pragma once

#include "core/run/scenario.h"
#include "tests/support/paths.h"

#include <QFile>

namespace admm::test {

/// One of the Maros–Mészáros programs, which are not part of the project.
struct PublishedProgram {
    std::string name;
    std::string path;
    double optimum = 0;

    Scenario scenario() const { return Scenario::ofKind("qp").with("problem.data", path); }
    bool isOptimal(double objective) const {
        return std::abs(objective - optimum) <= 1e-4 * std::max(1.0, std::abs(optimum));
    }
};

/// None when the folder is not there.
inline std::vector<PublishedProgram> publishedPrograms() {
    std::vector<PublishedProgram> programs;
    QFile table(sharedPath("qp/optima.csv").c_str());
    if (!table.open(QIODevice::ReadOnly))
        return programs;
    for (const QByteArray& line : table.readAll().trimmed().split('\n').mid(1)) {
        const QByteArrayList cells = line.split(',');
        programs.push_back({cells[0].toStdString(), sharedPath("qp/" + cells[0].toStdString() + ".mat"),
                            cells[3].toDouble()});
    }
    return programs;
}

} // namespace admm::test
