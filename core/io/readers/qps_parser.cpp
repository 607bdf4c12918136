#include "core/io/readers/qps_parser.h"

#include "core/base/text.h"
#include "core/io/readers/cell.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace admm::io {
namespace {

class QpsParser {
public:
    QpsParser(LineReader& lines, bool fixedColumns) : lines_(lines), fixedColumns_(fixedColumns) {}

    QpsModel parse() {
        lines_.rewind();
        for (std::string_view line; lines_.next(line);) {
            splitWords(line, 7, fields_);
            if (fields_.empty() || line.starts_with('*'))
                continue;
            const std::string keyword = lowerCase(fields_[0]);
            if (keyword == "endata" && fields_.size() == 1)
                return std::move(model_);
            if (startsSection(keyword, line))
                continue;
            if (!section_)
                throw lines_.error("expected NAME or ROWS, as a QPS or MPS file starts, but found " +
                                   excerpt(fields_[0]));
            if (fixedColumns_ && section_ != &QpsParser::readSense)
                splitColumns(line);
            (this->*section_)();
        }
        if (lines_.number() == 0)
            throw InputError(lines_.decoder().name(), "the file is empty");
        throw lines_.error("the file ends without ENDATA, so it may be cut short");
    }

private:
    using Section = void (QpsParser::*)();
    using Names = std::map<std::string, int, std::less<>>;

    bool startsSection(const std::string& keyword, std::string_view line) {
        static const std::map<std::string, Section> sections{
            {"rows", &QpsParser::readRow},          {"columns", &QpsParser::readColumn},
            {"rhs", &QpsParser::readRightSide},     {"ranges", &QpsParser::readRange},
            {"bounds", &QpsParser::readBound},      {"quadobj", &QpsParser::readQuadratic},
            {"qmatrix", &QpsParser::readQuadratic}, {"qsection", &QpsParser::readQuadratic},
            {"objsense", &QpsParser::readSense},    {"objname", &QpsParser::readObjectiveName}};
        static const std::set<std::string> beyondScope{"qcmatrix",   "csection", "sos",   "sets",
                                                       "indicators", "gencons",  "pwlobj"};
        if (keyword == "name" && model_.rows.empty())
            return true;
        // In free form a line of data may start at the margin too, even with a name such as RHS.
        const bool atMargin = line.data() == fields_[0].data();
        const bool takesName =
            keyword == "qsection" || keyword.starts_with("obj") || beyondScope.contains(keyword);
        if (fields_.size() > 1 && !(atMargin && takesName && fields_.size() == 2))
            return false;
        if (beyondScope.contains(keyword))
            throw lines_.error("the section " + excerpt(fields_[0]) +
                               " is not read: only continuous variables and linear constraints are");
        const auto found = sections.find(keyword);
        if (found == sections.end())
            return false;
        section_ = found->second;
        chosenSet_.reset();
        fields_.erase(fields_.begin());
        if (section_ == &QpsParser::readQuadratic)
            startQuadratic(keyword);
        else if (!fields_.empty())
            (this->*section_)();
        return true;
    }

    /// Names may hold spaces here. Empty fields are left out, as in free form.
    void splitColumns(std::string_view line) {
        static constexpr std::array<std::pair<std::size_t, std::size_t>, 6> columns{
            {{1, 3}, {4, 12}, {14, 22}, {24, 38}, {39, 47}, {49, 72}}};
        const auto part = [&](std::size_t from, std::size_t to) {
            return trimmed(line.substr(std::min(from, line.size()), to - from));
        };
        fields_.clear();
        std::size_t previous = 0;
        for (const auto& [from, to] : columns) {
            if (!part(previous, from).empty())
                throw lines_.error("the line strays from the fixed columns, which names with spaces need");
            if (const std::string_view field = part(from, to); !field.empty())
                fields_.push_back(field);
            previous = to;
        }
    }

    void expect(bool holds, const char* what) const {
        if (!holds)
            throw lines_.error(std::string("expected ") + what);
    }

    double number(std::string_view text) const {
        if (const auto value = plainNumber(text))
            return *value;
        throw lines_.error(excerpt(text) + " is not a number with a decimal point");
    }

    double coefficient(std::string_view text) const {
        const double value = number(text);
        expect(std::isfinite(value), "a finite coefficient");
        return value;
    }

    int indexIn(const Names& names, std::string_view name, const char* section) const {
        const auto found = names.find(name);
        if (found == names.end())
            throw lines_.error(excerpt(name) + " is not declared in " + section);
        return found->second;
    }
    int row(std::string_view name) const { return indexIn(rows_, name, "ROWS"); }
    int variable(std::string_view name) const { return indexIn(variables_, name, "COLUMNS"); }

    InputError notContinuous(std::string_view name, const std::string& kind) const {
        return lines_.error("the variable " + excerpt(name) + " is " + kind +
                            "; only continuous variables are supported");
    }

    /// A section may list several named sets, of which the first counts.
    bool isChosenSet(std::string_view set) {
        if (set.empty())
            return true;
        if (!chosenSet_)
            chosenSet_ = set;
        if (*chosenSet_ != set && ignoredSets_.size() < 10 && ignoredSets_.emplace(set).second)
            model_.notes.push_back("The set " + excerpt(set) + " on line " + std::to_string(lines_.number()) +
                                   " was left out, because " + excerpt(*chosenSet_) + " comes first.");
        return *chosenSet_ == set;
    }

    void readSense() {
        const std::string sense = lowerCase(fields_[0]);
        expect(fields_.size() == 1 && (sense.starts_with("max") || sense.starts_with("min")), "MAX or MIN");
        model_.maximizes = sense.starts_with("max");
    }

    void readObjectiveName() {
        expect(fields_.size() == 1 && model_.rows.empty(), "the objective's name, before ROWS");
        objectiveName_ = fields_[0];
    }

    void readRow() {
        expect(fields_.size() == 2, "a row's type and name");
        const std::string type = lowerCase(fields_[0]);
        expect(type == "n" || type == "l" || type == "g" || type == "e", "the row type N, L, G or E");
        const int index = int(model_.rows.size());
        if (!rows_.emplace(fields_[1], index).second)
            throw lines_.error("the row " + excerpt(fields_[1]) + " is declared twice");
        model_.rows.push_back({.name = std::string(fields_[1]), .type = type[0]});
        if (type == "n" && model_.objective < 0 && (objectiveName_.empty() || objectiveName_ == fields_[1]))
            model_.objective = index;
    }

    void readColumn() {
        if (!objectiveName_.empty() && model_.objective < 0)
            throw lines_.error("ROWS has no row " + excerpt(objectiveName_) +
                               " of type N, which OBJNAME names");
        if (fields_.size() >= 3 && lowerCase(fields_[fields_.size() - 2]) == "'marker'") {
            const std::string marker = lowerCase(fields_.back());
            expect(marker == "'intorg'" || marker == "'intend'", "the marker 'INTORG' or 'INTEND'");
            inIntegers_ = marker == "'intorg'";
            return;
        }
        expect(fields_.size() == 3 || fields_.size() == 5,
               "a variable, then one or two pairs of a row and a number");
        if (inIntegers_)
            throw notContinuous(fields_[0], "integer");
        const auto [found, isNew] = variables_.emplace(fields_[0], int(variables_.size()));
        if (isNew)
            model_.variables.push_back({.name = found->first});
        for (std::size_t i = 1; i < fields_.size(); i += 2)
            model_.linear.push_back(
                {row(fields_[i]), found->second, coefficient(fields_[i + 1]), lines_.number()});
    }

    void readRowValues(std::optional<double> QpsModel::Row::*member) {
        expect(fields_.size() >= 2 && fields_.size() <= 5,
               "a set's name, then one or two pairs of a row and a number");
        const std::size_t first = fields_.size() % 2;
        const bool chosen = isChosenSet(first == 1 ? fields_[0] : "");
        for (std::size_t i = first; i < fields_.size(); i += 2) {
            std::optional<double>& slot = model_.rows[row(fields_[i])].*member;
            const double value = number(fields_[i + 1]);
            if (chosen && slot && *slot != value)
                throw lines_.error("the row " + excerpt(fields_[i]) +
                                   " already has another value in this section");
            if (chosen)
                slot = value;
        }
    }
    void readRightSide() { readRowValues(&QpsModel::Row::rightSide); }
    void readRange() { readRowValues(&QpsModel::Row::range); }

    void readBound() {
        expect(fields_.size() >= 2 && fields_.size() <= 4, "a bound's type, set, variable and number");
        const std::string type = lowerCase(fields_[0]);
        const bool needsValue = type == "lo" || type == "up" || type == "fx" || type == "li" || type == "ui";
        const bool hasSet =
            fields_.size() == 4 || (fields_.size() == 3 && !needsValue &&
                                    (variables_.contains(fields_[2]) || !variables_.contains(fields_[1])));
        const std::string_view name = fields_[hasSet ? 2 : 1];
        QpsModel::Variable bounded = model_.variables[variable(name)];
        if (type == "bv" || type == "li" || type == "ui" || type == "sc" || type == "si")
            throw notContinuous(name, type == "bv"   ? "binary, an integer"
                                      : type == "sc" ? "semi-continuous"
                                                     : "integer");
        expect(needsValue || type == "fr" || type == "mi" || type == "pl",
               "the bound type LO, UP, FX, FR, MI or PL");
        expect(!needsValue || fields_.size() > 2, "a number after the variable");
        const double value = needsValue ? boundOrInfinity(number(fields_.back())) : 0;
        if (type != "up" && type != "pl")
            bounded.lower = needsValue ? value : -noBound;
        if (type != "lo" && type != "mi")
            bounded.upper = needsValue ? value : noBound;
        if (isChosenSet(hasSet ? fields_[1] : ""))
            model_.variables[variable(name)] = std::move(bounded);
    }

    void startQuadratic(const std::string& keyword) {
        if (!fields_.empty() && row(fields_[0]) != model_.objective)
            throw lines_.error("the constraint " + excerpt(fields_[0]) +
                               " is quadratic; only linear ones are supported");
        expect(model_.quadratic.empty(), "only one quadratic section");
        using enum QpsModel::Triangles;
        model_.triangles = keyword == "quadobj" ? One : keyword == "qmatrix" ? Both : Either;
    }

    void readQuadratic() {
        expect(fields_.size() == 3 || fields_.size() == 5, "two variables and a number");
        for (std::size_t i = 1; i < fields_.size(); i += 2)
            model_.quadratic.push_back(
                {variable(fields_[0]), variable(fields_[i]), coefficient(fields_[i + 1]), lines_.number()});
    }

    LineReader& lines_;
    bool fixedColumns_;
    QpsModel model_;
    Section section_ = nullptr;
    std::vector<std::string_view> fields_;
    Names rows_;
    Names variables_;
    std::string objectiveName_;
    std::optional<std::string> chosenSet_;
    std::set<std::string> ignoredSets_;
    bool inIntegers_ = false;
};

} // namespace

QpsModel parseQpsModel(LineReader& lines) {
    try {
        return QpsParser(lines, false).parse();
    } catch (const InputError& inFreeForm) {
        const int reached = lines.number();
        try {
            return QpsParser(lines, true).parse();
        } catch (const InputError&) {
            // The form that read further is the one the file is in.
            if (lines.number() > reached)
                throw;
            throw InputError(inFreeForm.where(), inFreeForm.cause());
        }
    }
}

} // namespace admm::io
