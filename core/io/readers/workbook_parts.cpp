#include "core/io/readers/workbook_parts.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace admm::io {
namespace {

/// The formats that ECMA-376 fixes by number.
bool isBuiltInDateFormat(int id) {
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
           (id >= 50 && id <= 58);
}

/// Letters in quotes, in brackets or after an escape are no placeholders, as in 0.0 "days" or [Red]0.
bool isDateFormat(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression placeholder("[dmyhsDMYHS]");
    return code.remove(literals).contains(placeholder);
}

/// The relationship's id is in a namespace that differs between the strict and the usual format.
QString linkIdOf(const QXmlStreamReader& xml) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == u"id")
            return attribute.value().toString();
    return {};
}

} // namespace

WorkbookParts::WorkbookParts(std::string_view bytes, std::string name, Progress progress)
    : name_(std::move(name)), progress_(std::move(progress)), archive_(bytes, name_, progress_) {
    std::string workbook;
    for (const Link& link : linksOf(""))
        if (link.type == "officeDocument" && link.member.ends_with(".xml"))
            workbook = link.member;
    if (!workbook.empty()) {
        links_ = linksOf(workbook);
        forEachElement(workbook, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                countsFrom1904_ |= isFlagSet(xml, "date1904");
            if (xml.name() == u"calcPr")
                awaitsCalculation_ = isFlagSet(xml, "fullCalcOnLoad");
            if (xml.name() != u"sheet")
                return;
            const auto link = std::ranges::find(links_, linkIdOf(xml), &Link::id);
            if (link != links_.end() && link->type == "worksheet")
                sheets_.push_back({xml.attributes().value("name").toString().toStdString(), link->member,
                                   xml.attributes().value("state").contains(u"hidden", Qt::CaseInsensitive)});
        });
    }
    if (sheets_.empty())
        throw InputError(name_,
                         "this is a zip archive, but no .xlsx workbook; save the table as .xlsx or CSV");
}

std::vector<WorkbookParts::Link> WorkbookParts::linksOf(const std::string& member) const {
    const std::string folder = member.substr(0, member.rfind('/') + 1);
    const std::string list = folder + "_rels/" + member.substr(folder.size()) + ".rels";
    std::vector<Link> links;
    if (archive_.has(list))
        forEachElement(list, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const QString target = attributes.value("Target").toString();
            const QString path =
                target.startsWith('/') ? target.mid(1) : QString::fromStdString(folder) + target;
            links.push_back({attributes.value("Id").toString(),
                             attributes.value("Type").toString().section('/', -1),
                             QDir::cleanPath(path).toStdString()});
        });
    return links;
}

void WorkbookParts::readCellTables() {
    for (const Link& link : links_) {
        if (link.type == "styles" && archive_.has(link.member))
            readStyles(link.member);
        if (link.type == "sharedStrings" && archive_.has(link.member))
            forEachElement(link.member, [&](QXmlStreamReader& xml) {
                if (xml.name() == u"si")
                    sharedTexts_.push_back(readCellText(xml));
            });
    }
}

void WorkbookParts::readStyles(const std::string& member) {
    std::map<int, bool> ownFormats;
    forEachElement(member, [&](QXmlStreamReader& xml) {
        const auto formatId = [&] { return xml.attributes().value("numFmtId").toInt(); };
        if (xml.name() == u"numFmt")
            ownFormats[formatId()] = isDateFormat(xml.attributes().value("formatCode").toString());
        if (xml.name() == u"cellXfs")
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                dateStyles_.push_back(ownFormats.contains(formatId()) ? ownFormats[formatId()]
                                                                      : isBuiltInDateFormat(formatId()));
    });
}

const std::string& WorkbookParts::sharedText(qsizetype index) const {
    if (index < 0 || index >= std::ssize(sharedTexts_))
        throw InputError(name_, "the workbook is damaged: a cell refers to a text that it does not hold");
    return sharedTexts_[index];
}

bool WorkbookParts::isDateStyle(qsizetype index) const {
    return index >= 0 && index < std::ssize(dateStyles_) && dateStyles_[index];
}

std::vector<QString> WorkbookParts::rangesWithTotals(const Sheet& sheet) const {
    std::vector<QString> ranges;
    for (const Link& link : linksOf(sheet.member))
        if (link.type == "table" && archive_.has(link.member))
            forEachElement(link.member, [&](QXmlStreamReader& xml) {
                if (xml.name() == u"table" && isFlagSet(xml, "totalsRowCount"))
                    ranges.push_back(xml.attributes().value("ref").toString());
            });
    return ranges;
}

std::string WorkbookParts::dateText(double days) const {
    constexpr qint64 day = 86'400;
    if (days < 0 || days > 3e6)
        return "day " + exactText(days);
    const qint64 seconds = std::llround(days * day);
    const QString time = QTime(0, 0).addSecs(int(seconds % day)).toString(Qt::ISODate);
    if (seconds < day)
        return time.toStdString();
    // Excel counts a 29 February in 1900.
    const QDate origin = countsFrom1904_ ? QDate(1904, 1, 1) : QDate(1899, 12, days < 61 ? 31 : 30);
    const QString date = origin.addDays(seconds / day).toString(Qt::ISODate);
    return (seconds % day == 0 ? date : date + " " + time).toStdString();
}

void WorkbookParts::forEachElement(const std::string& member,
                                   const std::function<void(QXmlStreamReader&)>& visit) const {
    QByteArray bytes = archive_.read(member);
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&buffer);
    for (int count = 0; !xml.atEnd(); ++count) {
        if (count % 2048 == 0)
            progress_.report("Reading", double(buffer.pos()) / double(bytes.size() + 1));
        // No workbook has a document type, and its entities could expand past any limit.
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError("it declares a document type");
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        throw InputError(name_, "its part " + inQuotes(shortened(member, 80)) +
                                    " is damaged: " + xml.errorString().toStdString());
}

std::string readCellText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.hasError();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    // Excel writes a carriage return this way.
    return text.remove("_x000D_").simplified().toStdString();
}

bool isFlagSet(const QXmlStreamReader& xml, const char* attribute) {
    const QXmlStreamAttributes attributes = xml.attributes();
    const QStringView value = attributes.value(QLatin1String(attribute));
    return value == u"1" || value == u"true";
}

} // namespace admm::io
