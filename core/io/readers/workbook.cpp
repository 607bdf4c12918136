#include "core/io/readers/workbook.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/table_reader.h"
#include "core/io/readers/worksheet.h"

namespace admm::io {
namespace {

using Sheet = WorkbookParts::Sheet;

std::string listOfSheets(const WorkbookParts& book, const Sheet* except = nullptr) {
    std::vector<std::string> names;
    for (const Sheet& sheet : book.sheets())
        if (&sheet != except)
            names.push_back(excerpt(sheet.name) + (sheet.isHidden ? " (hidden)" : ""));
    return shortened(joined(names), 400);
}

std::pair<const Sheet*, SheetText> chooseSheet(const WorkbookParts& book, const std::string& wanted) {
    if (!wanted.empty()) {
        // Excel keeps names apart whatever their case.
        for (const Sheet& sheet : book.sheets())
            if (QString::fromStdString(sheet.name)
                    .compare(QString::fromStdString(wanted), Qt::CaseInsensitive) == 0)
                return {&sheet, readWorksheet(book, sheet)};
        throw InputError(book.name(),
                         "there is no sheet " + excerpt(wanted) + "; the workbook has " + listOfSheets(book));
    }
    // A cover sheet may hold a year or a version, but hardly more.
    constexpr std::size_t fewestNumbers = 4;
    std::pair<const Sheet*, SheetText> best;
    for (const Sheet& sheet : book.sheets()) {
        if (sheet.isHidden || best.second.numbers >= fewestNumbers)
            continue;
        SheetText text = readWorksheet(book, sheet);
        if (best.second.text.empty() || text.numbers > best.second.numbers)
            best = {&sheet, std::move(text)};
    }
    if (!best.first)
        throw InputError(book.name(), "no sheet is visible; the workbook has " + listOfSheets(book));
    return best;
}

} // namespace

Table parseWorkbook(std::string_view bytes, const std::string& name, const std::string& sheet,
                    const Progress& progress, TableUse use) {
    WorkbookParts book(bytes, name, progress);
    book.readCellTables();
    auto [chosen, content] = chooseSheet(book, sheet);
    const bool hasOthers = book.sheets().size() > 1;
    const std::string where = hasOthers ? name + ":" + chosen->name : name;
    if (content.text.empty())
        throw InputError(where, "the sheet is empty");
    Table table = parseTable(content.text, where, progress, {use, &content.facts});
    if (hasOthers)
        content.notes.insert(content.notes.begin(),
                             "Read the sheet " + excerpt(chosen->name) + ", and not " +
                                 listOfSheets(book, chosen) +
                                 (sheet.empty() ? ". For another, choose it in the window's preview, or add "
                                                  "a colon and its name to the file's name."
                                                : "."));
    table.notes.insert(table.notes.begin(), content.notes.begin(), content.notes.end());
    return table;
}

std::vector<std::string> sheetNames(const std::string& path) {
    std::vector<std::string> names;
    if (firstBytes(path, 2) != "PK")
        return names;
    const QByteArray bytes = readBytes(path);
    try {
        const WorkbookParts book({bytes.constData(), std::size_t(bytes.size())}, path, {});
        for (const Sheet& sheet : book.sheets())
            names.push_back(sheet.name);
    } catch (const InputError&) {
        // Another kind of archive, or a fault that reading the table reports.
    }
    return names;
}

std::string defaultSheet(const std::string& path, const Progress& progress) {
    const QByteArray bytes = readBytes(path, progress);
    WorkbookParts book({bytes.constData(), std::size_t(bytes.size())}, path, progress);
    book.readCellTables();
    return chooseSheet(book, "").first->name;
}

} // namespace admm::io
