#pragma once

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/base/value.h"
#include "tests/support/no_files.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <fstream>

/// Just enough reading for the project's own files, without Qt.
namespace admm::test {

using Cells = std::vector<std::vector<std::string>>;

inline std::ifstream openedSource(const std::string& path) {
    std::ifstream file(systemPath(ADMM_SOURCE_DIR "/" + path));
    if (!file)
        throw MissingFile(path);
    return file;
}

inline Cells cellsIn(const std::string& path) {
    std::ifstream file = openedSource(path);
    Cells rows;
    for (std::string line; std::getline(file, line);) {
        std::erase(line, '\r');
        std::vector<std::string>& row = rows.emplace_back(1);
        for (const char letter : line)
            if (letter == ',')
                row.emplace_back();
            else
                row.back() += letter;
    }
    return rows;
}

inline Value valueOfJson(const nlohmann::json& json) {
    if (json.is_array()) {
        Value::List items;
        for (const nlohmann::json& item : json)
            items.push_back(valueOfJson(item));
        return Value::list(items);
    }
    if (json.is_object()) {
        Value::Object members;
        for (const auto& member : json.items())
            members.emplace_back(member.key(), valueOfJson(member.value()));
        return Value::object(members);
    }
    if (json.is_string())
        return json.get<std::string>();
    return json.is_number()    ? Value(json.get<double>())
           : json.is_boolean() ? Value(json.get<bool>())
                               : Value();
}

inline Value jsonIn(const std::string& path) {
    return valueOfJson(nlohmann::json::parse(openedSource(path)));
}

/// The tables in resources/data, under any folder's name.
class ShippedTables : public NoFiles {
public:
    std::shared_ptr<const Table> table(const std::string& path, const Progress&) override {
        const Cells rows = cellsIn("resources/data/" + fileNameIn(path));
        auto table = std::make_shared<Table>();
        for (const std::string& name : rows[0])
            table->columns.push_back({name});
        for (std::size_t i = 1; i < rows.size(); ++i) {
            table->lines.push_back(int(i) + 1);
            for (std::size_t j = 0; j < rows[i].size(); ++j)
                add(table->columns.at(j), rows[i][j]);
        }
        return table;
    }

private:
    static void add(Table::Column& column, const std::string& cell) {
        if (const std::optional<double> number = parseNumber(cell))
            return column.values.push_back(*number);
        column.isText = true;
        const auto level =
            std::find(column.levels.begin(), column.levels.end(), cell) - column.levels.begin();
        if (level == std::ssize(column.levels))
            column.levels.push_back(cell);
        column.values.push_back(double(level));
    }
};

} // namespace admm::test
