#include "core/data/dataset.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/linalg/operator.h"

#include <algorithm>

namespace admm {
namespace {

using TableColumns = std::vector<const Table::Column*>;

const Table::Column& columnNamed(const Table& table, const std::string& name, const std::string& where) {
    std::vector<std::string> names;
    TableColumns otherCase;
    for (const Table::Column& column : table.columns) {
        if (column.name == name)
            return column;
        if (lowerCase(column.name) == lowerCase(name))
            otherCase.push_back(&column);
        names.push_back(column.name);
    }
    if (otherCase.size() == 1)
        return *otherCase[0];
    throw InputError(where, "the table has no column " + inQuotes(name) + "; the nearest is " +
                                inQuotes(nearestWord(name, names)));
}

/// The first few of many, for a message.
std::string someOf(std::vector<std::string> words) {
    constexpr std::size_t shown = 6;
    const std::size_t count = words.size();
    words.resize(std::min(count, shown));
    return joined(words) + (count > shown ? " and " + std::to_string(count - shown) + " more" : "");
}

void leaveOut(TableColumns& columns, const std::string& what, Context& context,
              const std::function<bool(const Table::Column&)>& applies) {
    std::vector<std::string> names;
    std::erase_if(columns, [&](const Table::Column* column) {
        const bool leftOut = applies(*column);
        if (leftOut)
            names.push_back(inQuotes(column->name));
        return leftOut;
    });
    if (!names.empty())
        context.tell({"Left out as " + what + ": " + someOf(names) + "."});
}

TableColumns chosenColumns(const Table& table, const Value& names, const Table::Column* target) {
    TableColumns columns;
    if (names.isNull())
        for (const Table::Column& column : table.columns)
            columns.push_back(&column);
    for (const Value& name : names.items())
        columns.push_back(&columnNamed(table, name.text(), "problem.columns"));
    std::erase(columns, target);
    return columns;
}

std::vector<std::size_t> completeRows(const Table& table, const TableColumns& columns, Context& context) {
    std::vector<bool> gaps(table.lines.size());
    std::vector<std::string> names;
    for (const Table::Column* column : columns) {
        bool any = false;
        for (std::size_t i = 0; i < gaps.size(); ++i)
            if (std::isnan(column->values[i]))
                gaps[i] = any = true;
        if (any)
            names.push_back(inQuotes(column->name));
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
        throw InputError("problem.data", "every row has a missing cell, in " + someOf(names));
    if (!lines.empty())
        context.tell({"Left out for a missing cell in " + someOf(names) + ": " +
                      (lines.size() == 1 ? "the row on line " : "the rows on lines ") + someOf(lines) + "."});
    return rows;
}

const Table::Column& targetColumn(const Table& table, const Value& name, bool allowText) {
    const Table::Column& target =
        name.isNull() ? table.columns.back() : columnNamed(table, name.text(), "problem.target");
    if (target.isText && !allowText)
        throw InputError("problem.target",
                         "column " + inQuotes(target.name) + " holds text; choose a column of numbers");
    return target;
}

/// `target` may be null.
Dataset usableData(const Table& table, TableColumns columns, const Table::Column* target, Context& context) {
    leaveOut(columns, "text", context, [](const Table::Column& column) { return column.isText; });
    leaveOut(columns, "empty", context, [](const Table::Column& column) {
        return std::all_of(column.values.begin(), column.values.end(),
                           [](double v) { return std::isnan(v); });
    });
    TableColumns needed = columns;
    if (target)
        needed.push_back(target);
    const std::vector<std::size_t> rows = completeRows(table, needed, context);
    leaveOut(columns, "constant", context, [&](const Table::Column& column) {
        return std::all_of(rows.begin(), rows.end(),
                           [&](std::size_t i) { return column.values[i] == column.values[rows[0]]; });
    });

    checkDenseSize(rows.size(), columns.size(), "problem.data");
    const auto numbersOf = [&](const Table::Column& column) {
        Vector numbers = Eigen::Map<const Vector>(column.values.data(), column.values.size())(rows);
        if (!(largest(numbers) < 1e100))
            throw InputError("problem.data",
                             "column " + inQuotes(column.name) + " holds a number past 1e100");
        return numbers;
    };
    Dataset data = target ? Dataset{{}, numbersOf(*target), {}, target->name, target->levels} : Dataset{};
    data.X.resize(std::ssize(rows), std::ssize(columns));
    for (const Table::Column* column : columns) {
        data.X.col(data.names.size()) = numbersOf(*column);
        data.names.push_back(column->name);
    }
    return data;
}

} // namespace

std::vector<Parameter> tableFields(const std::string& otherwise) {
    using Type = Parameter::Type;
    return {
        plainField(Type::file, "data", "data", {}, "A table of your own. Without one: " + otherwise + "."),
        plainField(Type::text, "target", "target", {}, "The column to predict. By default, the last one."),
        plainField(Type::words, "columns", "columns", {},
                   "The columns to predict it from. By default, all others.")};
}

Dataset selectData(const Table& table, const Value& spec, Context& context, bool allowTextTarget) {
    context.tell(table.notes);
    const Table::Column& target = targetColumn(table, spec["target"], allowTextTarget);
    Dataset data = usableData(table, chosenColumns(table, spec["columns"], &target), &target, context);
    if (data.names.empty())
        throw InputError("problem.data",
                         "beside the target " + inQuotes(target.name) + ", no column of numbers varies");
    return data;
}

Dataset selectTarget(const Table& table, const Value& spec, Context& context) {
    context.tell(table.notes);
    return usableData(table, {}, &targetColumn(table, spec["target"], false), context);
}

Dataset selectColumns(const Table& table, const Value& spec, Context& context) {
    context.tell(table.notes);
    return usableData(table, chosenColumns(table, spec["columns"], nullptr), nullptr, context);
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
        throw InputError("problem.target", "column " + inQuotes(data.targetName) +
                                               " must hold two classes, but holds " +
                                               (names.size() == 1 ? "only " : "") + someOf(names));
    }
    if (!data.classes.empty() && nameOf(values[0]) > nameOf(values[1]))
        std::swap(values[0], values[1]);
    TwoClasses classes{2 * (data.target.array() == values[1]).cast<double>() - 1, nameOf(values[0]),
                       nameOf(values[1])};
    context.tell({"In " + inQuotes(data.targetName) + ", " + inQuotes(classes.positive) +
                  " counts as +1 and " + inQuotes(classes.negative) + " as −1."});
    return classes;
}

void standardize(Matrix& X, double norm) {
    for (Index j = 0; j < X.cols(); ++j) {
        X.col(j).array() -= X.col(j).mean();
        X.col(j) /= largest(X.col(j)); // so that tiny numbers do not underflow when squared
        X.col(j) *= norm / X.col(j).norm();
    }
}

} // namespace admm
