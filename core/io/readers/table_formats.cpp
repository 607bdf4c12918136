#include "core/io/readers/table_formats.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/readers/libsvm.h"
#include "core/io/readers/table_reader.h"
#include "core/io/readers/workbook.h"
#include "core/io/suffixes.h"

namespace admm::io {
namespace {

const QStringList otherSpreadsheetSuffixes{"xls", "xlsb", "ods", "numbers"};

} // namespace

Table readAnyTable(const std::string& path, const std::string& sheet, const Progress& progress,
                   TableUse use) {
    const QByteArray start = firstBytes(path, 1 << 16);
    if (start.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(path, "this workbook is in Excel's old format or has a password; save it as .xlsx "
                               "without a password, or as CSV");
    if (start.startsWith("PK\x03\x04")) {
        const QByteArray bytes = readBytes(path, progress);
        return parseWorkbook({bytes.constData(), std::size_t(bytes.size())}, path, sheet, progress, use);
    }
    if (!sheet.empty())
        throw InputError(path, "this is no .xlsx workbook, so it has no sheets to choose from");
    if (looksLikeLibsvm(start))
        return parseLibsvm(openFile(path, progress), path, progress);
    return readTable(path, progress, use);
}

bool isTableFile(const std::string& path) {
    const QString suffix = QString::fromStdString(formatSuffix(path));
    if (tableSuffixes.contains(suffix) || otherSpreadsheetSuffixes.contains(suffix))
        return true;
    if ((matrixSuffixes + programSuffixes + modelSuffixes + imageSuffixes + QStringList{"json", "mat", "npz"})
            .contains(suffix))
        return false;
    try {
        const QByteArray start = firstBytes(path, 256);
        return !start.isEmpty() && !start.contains('{') && !start.contains('\0');
    } catch (const InputError&) {
        return false; // whoever opens it will tell of the fault
    }
}

} // namespace admm::io
