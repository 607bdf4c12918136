#include "ui/data/data_file.h"

#include <QFileInfo>

namespace admm::ui {
namespace {

const char* const tableFiles = "*.csv *.tsv *.tab *.txt *.dat *.data";

} // namespace

bool namesTable(const QString& path) {
    return QString(tableFiles).split(' ').contains("*." + QFileInfo(path).suffix().toLower());
}

QString openableFiles() {
    return QString(
               "Scenarios and data (*.json %1 %2 %3 *.mat %4);;Scenarios (*.json);;Tables (%1);;"
               "Matrices (%2 *.mat);;Programs (%3 *.mat);;Images and exported figures (%4);;All files (*)")
        .arg(tableFiles, "*.mtx *.mm *.npy", "*.qps *.mps", "*.png *.jpg *.jpeg");
}

} // namespace admm::ui
