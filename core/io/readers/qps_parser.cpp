#include "core/io/readers/qps_parser.h"

#include "core/base/text.h"
#include "core/io/readers/qps_comments.h"
#include "core/io/readers/qps_fields.h"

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
            if (line.starts_with('*') && model_.rows.empty())
                comments_.read(line, lines_.number());
            if (fields_.empty() || line.starts_with('*') || (fields_[0] == "$" && !isName_("$")))
                continue;
            if (!readLine(line))
                break;
        }
        if (lines_.number() == 0)
            throw InputError(lines_.name(), "the file is empty");
        if (!hasEnded_)
            throw lines_.error("the file ends without ENDATA, so it may be cut short");
        checkObjectiveName();
        noteLeftOut();
        comments_.apply(maximizes_, model_);
        return std::move(model_);
    }

private:
    struct Section {
        void (QpsParser::*read)() = nullptr;
        std::size_t needed = 1;       ///< the fields of a line before a comment may start
        std::size_t headingWords = 1; ///< at most
    };
    struct Sets {
        std::string first;
        std::set<std::string> others;
    };
    using Names = std::map<std::string, int, std::less<>>;

    static const Section* sectionNamed(const std::string& keyword) {
        constexpr Section quadratic{&QpsParser::readQuadratic, 3};
        constexpr Section beyondScope{&QpsParser::refuseSection, 1, 2};
        static const std::map<std::string, Section> sections{
            {"rows", {&QpsParser::readRow, 2}},
            {"lazycons", {&QpsParser::readLazyRow, 2}},
            {"columns", {&QpsParser::readColumn, 3}},
            {"rhs", {&QpsParser::readRightSide, 2}},
            {"ranges", {&QpsParser::readRange, 2}},
            {"bounds", {&QpsParser::readBound, 3}},
            {"quadobj", quadratic},
            {"qmatrix", quadratic},
            {"qsection", {&QpsParser::readQuadratic, 3, 2}},
            {"objsense", {&QpsParser::readSense, 1, 2}},
            {"objname", {&QpsParser::readObjectiveName, 1, 2}},
            {"csection", {&QpsParser::refuseSection, 1, 4}},
            {"qcmatrix", beyondScope},
            {"sos", beyondScope},
            {"sets", beyondScope},
            {"indicators", beyondScope},
            {"gencons", beyondScope},
            {"pwlobj", beyondScope},
            {"usercuts", beyondScope}};
        const auto found = sections.find(keyword);
        return found == sections.end() ? nullptr : &found->second;
    }

    /// False if the rest of the file is not read.
    bool readLine(std::string_view line) {
        const std::string keyword = lowerCase(fields_[0]);
        const Section* heading = sectionNamed(keyword);
        dropQpsComment(fields_, heading ? 2 : section_.needed, isName_);
        // In free form a line of data may start at the margin too, even with a name such as RHS.
        const bool atMargin = line.data() == fields_[0].data();
        if (heading && fields_.size() > (atMargin ? heading->headingWords : 1))
            heading = nullptr;
        const bool ends = keyword == "endata" && fields_.size() == 1;
        hasEnded_ = hasEnded_ || ends;
        if (ends)
            return true;
        if (keyword == "name" && (hasEnded_ || (model_.rows.empty() && variables_.empty())))
            return true;
        // Older programs put the quadratic term after the end of the linear program.
        if (hasEnded_ && !(heading && heading->read == &QpsParser::readQuadratic)) {
            model_.notes.push_back("The program ends at ENDATA. The rest of the file was left out, from " +
                                   excerpt(trimmed(line)) + " on line " + std::to_string(lines_.number()) +
                                   ".");
            return false;
        }
        if (heading)
            startSection(*heading, keyword);
        else
            readData(line, atMargin);
        return true;
    }

    void startSection(const Section& section, const std::string& keyword) {
        section_ = section;
        sectionName_ = fields_[0];
        hasEnded_ = false;
        fields_.erase(fields_.begin());
        if (section.read == &QpsParser::readQuadratic)
            startQuadratic(keyword);
        else if (section.read == &QpsParser::refuseSection)
            emptySections_.insert(sectionName_); // or its first line ends the reading
        else if (!fields_.empty())
            (this->*section.read)();
    }

    void readData(std::string_view line, bool atMargin) {
        if (!section_.read)
            throw lines_.error("expected NAME or ROWS, as a QPS or MPS file starts, but found " +
                               excerpt(fields_[0]));
        if (atMargin && fields_.size() == 1 && section_.needed > 1)
            throw lines_.error(excerpt(fields_[0]) + " is not a known section");
        // Two names that differ only in such a letter would become one.
        if (const auto lost = std::ranges::find_if(fields_, hasLostLetter);
            lost != fields_.end() && lines_.firstUndecoded() > 0)
            throw lines_.error(excerpt(*lost) + " cannot be read");
        const bool hasColumns = section_.needed > 1 || section_.read == &QpsParser::readObjectiveName;
        if (fixedColumns_ && hasColumns && !splitQpsColumns(line, isName_, fields_))
            throw lines_.error("the line strays from the fixed columns, which names with spaces need");
        (this->*section_.read)();
    }

    void refuseSection() { // NOLINT(readability-make-member-function-const): it is a Section's `read`
        throw lines_.error("the section " + excerpt(sectionName_) +
                           " is not read: only continuous variables and linear constraints are");
    }

    void noteLeftOut() {
        const auto note = [&](const std::string& what, const auto& names) {
            if (!names.empty())
                model_.notes.push_back(what + ": " + qpsNameList({names.begin(), names.end()}) + ".");
        };
        note("Left out as empty sections", emptySections_);
        note("The rows of LAZYCONS are ordinary constraints here", lazyRows_);
        note("Where a variable has the same bound twice, the last one counts", rebounded_);
        for (const auto& [section, sets] : sets_)
            note("In " + section + " the first set, " + excerpt(sets.first) + ", counts. Left out",
                 sets.others);
    }

    void expect(bool holds, const char* what) const {
        if (!holds)
            throw lines_.error(std::string("expected ") + what);
    }

    double number(std::string_view text) const {
        if (const auto value = qpsNumber(text))
            return *value;
        throw lines_.error(excerpt(text) + " is not a number with a decimal point");
    }

    double coefficient(std::string_view text) const {
        const double value = number(text);
        expect(std::isfinite(value), "a finite coefficient");
        return value;
    }

    int row(std::string_view name) const {
        const auto found = rows_.find(name);
        if (found == rows_.end())
            throw lines_.error(excerpt(name) + " is not declared in ROWS");
        return found->second;
    }

    /// A variable with no linear coefficient may be missing from COLUMNS.
    int variable(std::string_view name) {
        const auto [found, isNew] = variables_.emplace(name, int(variables_.size()));
        if (isNew)
            model_.variables.push_back({.name = found->first, .isInColumns = false});
        return found->second;
    }

    InputError notContinuous(std::string_view name, const std::string& kind) const {
        return lines_.error("the variable " + excerpt(name) + " is " + kind +
                            "; only continuous variables are supported");
    }

    /// A section may list several named sets, of which the first counts.
    bool isChosenSet(const char* section, std::string_view set) {
        if (set.empty())
            return true;
        Sets& sets = sets_[section];
        if (sets.first.empty())
            sets.first = set;
        if (sets.first != set)
            sets.others.emplace(set);
        return sets.first == set;
    }

    void readSense() {
        const std::string sense = lowerCase(fields_[0]);
        expect(fields_.size() == 1 && (sense.starts_with("max") || sense.starts_with("min")), "MAX or MIN");
        if (maximizes_ && *maximizes_ != sense.starts_with("max"))
            throw lines_.error("OBJSENSE gives both MAX and MIN");
        maximizes_ = sense.starts_with("max");
    }

    void readObjectiveName() {
        expect(fields_.size() == 1 && model_.rows.empty() && objectiveName_.empty(),
               "the objective's name, once and before ROWS");
        objectiveName_ = fields_[0];
    }

    void checkObjectiveName() const {
        if (!objectiveName_.empty() && model_.objective < 0)
            throw lines_.error("ROWS has no row " + excerpt(objectiveName_) +
                               " of type N, which OBJNAME names");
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

    void readLazyRow() {
        readRow();
        lazyRows_.emplace_back(fields_[1]);
    }

    void readColumn() {
        checkObjectiveName();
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
        const int column = variable(fields_[0]);
        model_.variables[column].isInColumns = true;
        for (std::size_t i = 1; i < fields_.size(); i += 2)
            model_.linear.push_back({row(fields_[i]), column, coefficient(fields_[i + 1]), lines_.number()});
    }

    void readRowValues(const char* section, std::optional<double> QpsModel::Row::*member) {
        expect(fields_.size() >= 2 && fields_.size() <= 5,
               "a set's name, then one or two pairs of a row and a number");
        const std::size_t first = fields_.size() % 2;
        const bool chosen = isChosenSet(section, first == 1 ? fields_[0] : "");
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
    void readRightSide() { readRowValues("RHS", &QpsModel::Row::rightSide); }
    void readRange() { readRowValues("RANGES", &QpsModel::Row::range); }

    void readBound() {
        expect(fields_.size() >= 2 && fields_.size() <= 4, "a bound's type, set, variable and number");
        const std::string type = lowerCase(fields_[0]);
        const bool needsValue = type == "lo" || type == "up" || type == "fx" || type == "li" || type == "ui";
        const bool hasSet =
            fields_.size() == 4 || (fields_.size() == 3 && !needsValue &&
                                    (variables_.contains(fields_[2]) || !variables_.contains(fields_[1])));
        const std::string_view name = fields_[hasSet ? 2 : 1];
        if (type == "bv" || type == "li" || type == "ui" || type == "sc" || type == "si")
            throw notContinuous(name, type == "bv"   ? "binary, an integer"
                                      : type == "sc" ? "semi-continuous"
                                                     : "integer");
        expect(needsValue || type == "fr" || type == "mi" || type == "pl",
               "the bound type LO, UP, FX, FR, MI or PL");
        expect(!needsValue || fields_.size() > 2, "a number after the variable");
        const auto value = needsValue ? std::optional(boundOrInfinity(number(fields_.back()))) : std::nullopt;
        if (isChosenSet("BOUNDS", hasSet ? fields_[1] : ""))
            setBound(model_.variables[variable(name)], type, value);
    }

    void setBound(QpsModel::Variable& bounded, const std::string& type, std::optional<double> value) {
        const auto replaced = [&](double before, double after) {
            if (std::isfinite(before) && before != after)
                rebounded_.insert(bounded.name);
            return after;
        };
        if (type != "up" && type != "pl")
            bounded.lower = replaced(bounded.lower.value_or(-noBound), value.value_or(-noBound));
        if (type != "lo" && type != "mi")
            bounded.upper = replaced(bounded.upper, value.value_or(noBound));
        bounded.boundLine = lines_.number();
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
    QpsComments comments_;
    Section section_;
    std::string sectionName_;
    std::vector<std::string_view> fields_;
    Names rows_;
    Names variables_;
    IsQpsName isName_ = [this](std::string_view name) {
        return rows_.contains(name) || variables_.contains(name);
    };
    std::string objectiveName_;
    std::optional<bool> maximizes_;
    std::map<std::string, Sets> sets_; ///< by section
    std::set<std::string> emptySections_;
    std::set<std::string> rebounded_;
    std::vector<std::string> lazyRows_;
    bool hasEnded_ = false;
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
