#include "core/data/dataset.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/column_kind.h"
#include "core/data/missing_cells.h"
#include "core/linalg/operator.h"

#include <algorithm>
#include <set>

namespace admm {
namespace {

using TableColumns = std::vector<const Table::Column*>;

/// The end of a message that quotes some of these words.
std::string adviceOnLostLetters(const std::vector<std::string>& words) {
    return std::ranges::any_of(words, hasLostLetter)
               ? ". Some letters of the table could not be read; save the file as UTF-8"
               : "";
}

const Table::Column& columnNamed(const Table& table, const std::string& name, const std::string& where) {
    if (const Table::Column* column = findColumn(table, name))
        return *column;
    std::vector<std::string> names;
    names.reserve(table.columns.size());
    for (const Table::Column& column : table.columns)
        names.push_back(column.name);
    throw InputError(where, "the table has no column " + inQuotes(name) + "; the nearest is " +
                                inQuotes(nearestWord(name, names)) + adviceOnLostLetters(names));
}

std::size_t placeOf(const Table& table, const Table::Column* column) {
    return column - table.columns.data();
}

std::string quotedNames(const TableColumns& columns, std::size_t shown = 6) {
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const Table::Column* column : columns)
        names.push_back(inQuotes(column->name));
    return someOf(names, shown);
}

void tellLeftOut(const TableColumns& columns, const std::string& what, Context& context,
                 const std::string& more = {}) {
    if (!columns.empty())
        context.tell({"Left out as " + what + ": " + quotedNames(columns) + "." + more});
}

void leaveOut(TableColumns& columns, const std::string& what, Context& context,
              const std::function<bool(const Table::Column&)>& applies) {
    TableColumns leftOut;
    std::erase_if(columns, [&](const Table::Column* column) {
        return applies(*column) && leftOut.emplace_back(column) != nullptr;
    });
    tellLeftOut(leftOut, what, context);
}

/// Those that are named, or else the default ones. Tells of the labels and the text that stay out.
TableColumns chosenColumns(const Table& table, const TableChoice& choice, const Table::Column* target,
                           Context& context) {
    const bool usesText = choice.usesText;
    // Only a fit, which has a target, has a use for indicators.
    const auto isUsable = [&](const Table::Column& column) {
        return !column.isText || (target && hasRepeatingLevels(column));
    };
    TableColumns columns;
    std::vector<bool> isNamed(table.columns.size());
    for (const std::string& name : choice.columns.value_or(std::vector<std::string>())) {
        const Table::Column& column = columnNamed(table, name, "problem.columns");
        if (&column != target && isUsable(column) && (usesText || !column.isText)) {
            columns.push_back(&column);
            isNamed[placeOf(table, &column)] = true;
        }
    }
    TableColumns labels;
    TableColumns beside;
    TableColumns categories;
    TableColumns texts;
    TableColumns oneWord;
    for (std::size_t j = 0; j < table.columns.size(); ++j) {
        const Table::Column* column = &table.columns[j];
        if (isNamed[j] || column == target)
            continue;
        const ColumnKind kind = kindOfColumn(table, j);
        if (kind == ColumnKind::rowLabels)
            labels.push_back(column);
        else if (kind == ColumnKind::beside)
            beside.push_back(column);
        else if (column->levels.size() == 1)
            oneWord.push_back(column);
        else if (column->isText)
            (isUsable(*column) ? categories : texts).push_back(column);
        else if (!choice.columns)
            columns.push_back(column);
    }
    for (const Table::Column* column : columns)
        if (!column->isText)
            column->refuseFault(choice.file.value_or("problem.data"));
    std::erase_if(beside, [](const Table::Column* column) { return countValues(*column, 1) == 0; });
    tellLeftOut(beside, "notes beside the table", context);
    tellLeftOut(labels, "row labels", context);
    tellLeftOut(categories, "text", context,
                std::string(" To use ") + (categories.size() == 1 ? "it" : "one") +
                    " as a category, tick it in the preview or name it in \"columns\"" +
                    (usesText ? "." : ", and set \"use_text\" to true."));
    tellLeftOut(texts, target ? "text with too many different words" : "text", context);
    tellLeftOut(oneWord, "text that never changes", context);
    return columns;
}

/// Numbers that may be row labels, though nothing proves it.
void tellOfCounters(const Table& table, const TableColumns& columns, Context& context) {
    const std::string advice = ", untick it in the preview or leave it out of \"columns\".";
    TableColumns counters;
    for (const Table::Column* column : columns) {
        // In a long table, a measurement in whole numbers repeats unless they are large.
        if (countsRows(*column))
            counters.push_back(column);
        else if (column == table.columns.data() && column->values.size() >= 50 &&
                 holdsDistinctWholeNumbers(*column))
            context.tell({inQuotes(column->name) +
                          " is used, and has another whole number in each row. If it is an identifier" +
                          advice});
    }
    if (!counters.empty())
        context.tell({"Used, though it only counts the rows: " + quotedNames(counters) +
                      ". If that is no measurement" + advice});
}

/// Such as `Without "a", 90 rows would be kept`, or nothing.
std::string adviceOnGaps(const Table& table, const TableColumns& columns, const Table::Column* target) {
    std::vector<std::size_t> places;
    places.reserve(columns.size());
    for (const Table::Column* column : columns)
        places.push_back(placeOf(table, column));
    const auto costly =
        findCostlyColumns(table, places, target ? std::optional(placeOf(table, target)) : std::nullopt);
    if (!costly)
        return {};
    TableColumns without;
    for (const std::size_t j : costly->columns)
        without.push_back(&table.columns[j]);
    return ". Without " + quotedNames(without, 12) + ", " + std::to_string(costly->keptWithout) + " of the " +
           std::to_string(costly->rows) + " rows would be kept";
}

std::vector<std::size_t> completeRows(const Table& table, const TableColumns& columns,
                                      const Table::Column* target, Context& context) {
    TableColumns needed = columns;
    if (target)
        needed.push_back(target);
    std::vector<bool> gaps(table.lines.size());
    TableColumns gappy;
    for (const Table::Column* column : needed) {
        bool any = false;
        for (std::size_t i = 0; i < gaps.size(); ++i)
            if (std::isnan(column->values[i]))
                gaps[i] = any = true;
        if (any)
            gappy.push_back(column);
    }
    std::vector<std::size_t> rows;
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        if (gaps[i])
            lines.push_back(std::to_string(table.lines[i]));
        else
            rows.push_back(i);
    }
    if (rows.empty())
        throw InputError("problem.data", "every row has a missing cell, in " + quotedNames(gappy) +
                                             adviceOnGaps(table, columns, target));
    if (!lines.empty())
        context.tell({"Left out for a missing cell in " + quotedNames(gappy) + ": " +
                      (lines.size() == 1 ? "the row on line " : "the rows on lines ") + someOf(lines) +
                      adviceOnGaps(table, columns, target) + "."});
    return rows;
}

const Table::Column& targetColumn(const Table& table, const TableChoice& choice, bool allowText) {
    const Table::Column& target = choice.target ? columnNamed(table, *choice.target, "problem.target")
                                                : table.columns[defaultTarget(table, allowText)];
    if (!target.isText || !allowText)
        target.refuseFault(choice.file.value_or("problem.data"));
    if (target.isText && !allowText)
        throw InputError("problem.target",
                         "column " + inQuotes(target.name) + " holds text; choose a column of numbers");
    return target;
}

/// A column of X: a table's numbers, or 1 where its text is `level` and 0 elsewhere.
struct Predictor {
    const Table::Column* column;
    std::optional<std::size_t> level;
};

/// The levels that occur in `rows`, in the order of their words.
std::vector<std::size_t> sortedLevels(const Table::Column& column, const std::vector<std::size_t>& rows) {
    std::set<std::size_t> met;
    for (const std::size_t i : rows)
        met.insert(static_cast<std::size_t>(column.values[i]));
    std::vector<std::size_t> levels(met.begin(), met.end());
    std::ranges::sort(levels,
                      [&](std::size_t a, std::size_t b) { return column.levels[a] < column.levels[b]; });
    return levels;
}

/// A category's indicators add up to 1, so beside an intercept or another such set one of them is redundant.
std::vector<Predictor> predictorsOf(const TableColumns& columns, const std::vector<std::size_t>& rows,
                                    bool hasIntercept, Context& context) {
    std::vector<Predictor> predictors;
    std::vector<std::string> baselines;
    for (const Table::Column* column : columns) {
        if (!column->isText) {
            predictors.push_back({column, std::nullopt});
            continue;
        }
        std::vector<std::size_t> levels = sortedLevels(*column, rows);
        if (std::exchange(hasIntercept, true)) {
            baselines.push_back(inQuotes(column->name + "=" + column->levels[levels.front()]));
            levels.erase(levels.begin());
        }
        for (const std::size_t level : levels)
            predictors.push_back({column, level});
    }
    if (!baselines.empty())
        context.tell(
            {"Categories become columns of 0 and 1, to be compared with: " + someOf(baselines, 4) + "."});
    return predictors;
}

/// Leaves in `columns` those that are used. `target` may be null.
Dataset usableData(const Table& table, TableColumns& columns, const Table::Column* target, bool hasIntercept,
                   Context& context) {
    leaveOut(columns, "empty", context,
             [](const Table::Column& column) { return countValues(column, 1) == 0; });
    const std::vector<std::size_t> rows = completeRows(table, columns, target, context);
    leaveOut(columns, "constant", context, [&](const Table::Column& column) {
        return std::all_of(rows.begin(), rows.end(),
                           [&](std::size_t i) { return column.values[i] == column.values[rows[0]]; });
    });
    tellOfCounters(table, columns, context);
    const std::vector<Predictor> predictors = predictorsOf(columns, rows, hasIntercept, context);

    checkDenseSize(rows.size(), predictors.size(), "problem.data");
    const auto numbersOf = [&](const Table::Column& column) {
        Vector numbers = Eigen::Map<const Vector>(column.values.data(), column.values.size())(rows);
        if (!(largest(numbers) < 1e100))
            throw InputError("problem.data",
                             "column " + inQuotes(column.name) + " holds a number past 1e100");
        return numbers;
    };
    Dataset data = target ? Dataset{{}, numbersOf(*target), {}, target->name, target->levels} : Dataset{};
    data.X.resize(std::ssize(rows), std::ssize(predictors));
    std::set<std::string> taken;
    for (const auto& [column, level] : predictors) {
        Vector numbers = numbersOf(*column);
        if (level)
            for (double& number : numbers)
                number = number == static_cast<double>(*level) ? 1 : 0;
        data.X.col(std::ssize(data.names)) = numbers;
        const std::string wanted = level ? column->name + "=" + column->levels[*level] : column->name;
        std::string name = wanted;
        for (int use = 2; !taken.insert(name).second; ++use)
            name = wanted + " (" + std::to_string(use) + ")";
        data.names.push_back(std::move(name));
    }
    return data;
}

/// Says what is used, ahead of the notes from `first` on. A problem's own example needs no such note.
void tellWhatIsUsed(const std::string& note, const TableChoice& choice, std::size_t first, Context& context) {
    if (!choice.file)
        return;
    context.tell({note});
    std::rotate(context.notes.begin() + std::ptrdiff_t(first), context.notes.end() - 1, context.notes.end());
}

std::string rowsUsed(Index used, const Table& table) {
    const std::string all = counted(table.lines.size(), "row");
    return used == std::ssize(table.lines) ? all : std::to_string(used) + " of the " + all;
}

std::string targetUsed(const Table::Column& target, const TableChoice& choice) {
    return inQuotes(target.name) + (!choice.target ? " (the last column that can be one)" : "");
}

/// All of a textbook table's, and few of a wide one's, whose note would crowd out the controls.
std::string namesUsed(const TableColumns& columns) {
    return quotedNames(columns, columns.size() <= 16 ? columns.size() : 5);
}

void refuseEmpty(const Table& table) {
    if (table.columns.empty() || table.lines.empty())
        throw InputError("problem.data",
                         table.columns.empty() ? "the table has no columns" : "the table has no rows");
}

} // namespace

std::optional<std::string> dataField(const Fields& in, Fields::Text help) {
    return in.file("data", "data", help);
}

Fields withoutData(const Fields& in) {
    return in.unless("data");
}

std::optional<std::string> targetField(const Fields& in, Fields::Text help) {
    return in.optionalText("target", "target", help);
}

std::optional<std::vector<std::string>> columnsField(const Fields& in, Fields::Text help) {
    return in.words("columns", "columns", help);
}

TableChoice tableFields(const Fields& in, const std::string& otherwise) {
    return {
        dataField(in, "A table of your own. Without one: " + otherwise + "."),
        targetField(in, "The column to predict. By default, the last one that can be."),
        columnsField(in, "The columns to predict it from. By default, all others but row labels and text."),
        in.flag("use_text", "use text columns", true,
                "Whether a column of text that is among the columns becomes columns of 0 and 1.")};
}

Dataset selectData(const Table& table, const TableChoice& choice, Context& context, bool allowTextTarget,
                   bool hasIntercept) {
    const std::size_t firstNote = context.notes.size();
    refuseEmpty(table);
    context.tell(table.notes);
    const Table::Column& target = targetColumn(table, choice, allowTextTarget);
    TableColumns columns = chosenColumns(table, choice, &target, context);
    Dataset data = usableData(table, columns, &target, hasIntercept, context);
    if (data.names.empty()) {
        TableColumns nameable;
        for (std::size_t j = 0; j < table.columns.size(); ++j)
            if (const Table::Column& column = table.columns[j];
                &column != &target && kindOfColumn(table, j) != ColumnKind::numbers &&
                kindOfColumn(table, j) != ColumnKind::beside &&
                (!column.isText || hasRepeatingLevels(column)) && countValues(column, 2) == 2)
                nameable.push_back(&column);
        throw InputError("problem.data",
                         "beside the target " + inQuotes(target.name) + ", no column of numbers varies" +
                             (nameable.empty()
                                  ? ""
                                  : ". Row labels and text are used only when ticked in the preview "
                                    "or named in \"columns\": " +
                                        quotedNames(nameable)));
    }
    tellWhatIsUsed("The target is " + targetUsed(target, choice) + ". It is predicted from " +
                       namesUsed(columns) + ", on " + rowsUsed(data.X.rows(), table) + ".",
                   choice, firstNote, context);
    return data;
}

Dataset selectTarget(const Table& table, const TableChoice& choice, Context& context) {
    const std::size_t firstNote = context.notes.size();
    refuseEmpty(table);
    context.tell(table.notes);
    const Table::Column& target = targetColumn(table, choice, false);
    TableColumns none;
    Dataset data = usableData(table, none, &target, true, context);
    tellWhatIsUsed("The target is " + targetUsed(target, choice) + ", on " +
                       rowsUsed(data.target.size(), table) + ".",
                   choice, firstNote, context);
    return data;
}

Dataset selectColumns(const Table& table, const TableChoice& choice, Context& context) {
    const std::size_t firstNote = context.notes.size();
    refuseEmpty(table);
    context.tell(table.notes);
    TableColumns columns = chosenColumns(table, choice, nullptr, context);
    Dataset data = usableData(table, columns, nullptr, true, context);
    tellWhatIsUsed("The variables are " + namesUsed(columns) + ", on " + rowsUsed(data.X.rows(), table) + ".",
                   choice, firstNote, context);
    return data;
}

TwoClasses twoClassesOf(const Dataset& data, Context& context) {
    std::vector<double> values(data.target.begin(), data.target.end());
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    const auto nameOf = [&](double value) {
        const bool isWord = value >= 0 && value < static_cast<double>(data.classes.size());
        return isWord ? data.classes[static_cast<std::size_t>(value)] : exactText(value);
    };
    if (values.size() != 2) {
        std::vector<std::string> names;
        names.reserve(values.size());
        for (const double value : values)
            names.push_back(data.classes.empty() ? nameOf(value) : inQuotes(nameOf(value)));
        throw InputError("problem.target",
                         "column " + inQuotes(data.targetName) + " must hold two classes, but holds " +
                             (names.size() == 1 ? "only " : "") + someOf(names) + adviceOnLostLetters(names));
    }
    if (!data.classes.empty() && nameOf(values[0]) > nameOf(values[1]))
        std::swap(values[0], values[1]);
    TwoClasses classes{2 * (data.target.array() == values[1]).cast<double>() - 1, nameOf(values[0]),
                       nameOf(values[1])};
    context.tell({"In " + inQuotes(data.targetName) + ", " + inQuotes(classes.positive) +
                  " counts as +1 and " + inQuotes(classes.negative) + " as −1."});
    return classes;
}

Scaling standardize(Matrix& X, double norm) {
    Scaling scaling = Scaling::none(X.cols());
    for (Index j = 0; j < X.cols(); ++j) {
        scaling.centres[j] = X.col(j).mean();
        X.col(j).array() -= scaling.centres[j];
        const double size = largest(X.col(j));
        X.col(j) /= size; // so that tiny numbers do not underflow when squared
        const double factor = norm / X.col(j).norm();
        X.col(j) *= factor;
        scaling.units[j] = size / factor;
    }
    return scaling;
}

} // namespace admm
