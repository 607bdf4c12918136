#pragma once

#include "core/io/zip_archive.h"

#include <QString>
#include <QXmlStreamReader>

namespace admm::io {

/// What all sheets of a workbook share.
class WorkbookParts {
public:
    struct Sheet {
        std::string name;
        std::string member; ///< of the archive
        bool isHidden = false;
    };

    /// The bytes must outlive this.
    WorkbookParts(std::string_view bytes, std::string name, Progress progress);

    const std::string& name() const { return name_; }
    const std::vector<Sheet>& sheets() const { return sheets_; }

    /// Reads the words and the formats that cells refer to by number.
    void readCellTables();
    const std::string& sharedText(qsizetype index) const;
    bool isDateStyle(qsizetype index) const;

    /// Whether the workbook asks to be calculated when it is opened, as those that scripts write do.
    bool awaitsCalculation() const { return awaitsCalculation_; }
    /// The ranges, such as A1:D8, of the sheet's tables whose last row is marked as their totals.
    std::vector<QString> rangesWithTotals(const Sheet& sheet) const;

    /// A count of days as a date or time in the form of ISO 8601.
    std::string dateText(double days) const;

    /// Calls `visit` at the start of each element. It is a stream, so a large sheet takes little memory.
    void forEachElement(const std::string& member, const std::function<void(QXmlStreamReader&)>& visit) const;

private:
    struct Link {
        QString id;
        QString type;
        std::string member;
    };

    std::vector<Link> linksOf(const std::string& member) const;
    void readStyles(const std::string& member);

    std::string name_;
    Progress progress_;
    ZipArchive archive_;
    std::vector<Link> links_;
    std::vector<Sheet> sheets_;
    std::vector<std::string> sharedTexts_;
    std::vector<bool> dateStyles_;
    bool countsFrom1904_ = false;
    bool awaitsCalculation_ = false;
};

/// The text of the current <si> or <is>, without its fonts and its guides to pronunciation.
std::string readCellText(QXmlStreamReader& xml);

/// A flag of the current element.
bool isFlagSet(const QXmlStreamReader& xml, const char* attribute);

} // namespace admm::io
