#pragma once

#include "core/base/fields.h"

#include <span>

/// The fields of a lesson's file. They have no controls, and so need no labels or help.
namespace admm {

/// Checks `given`, which lies at the path `where`. Throws an InputError that names the field.
template <class Settings>
Settings checkedAs(const Value& given, const std::string& where = "") {
    static const Parameter description = groupField("", "", describe<Settings>());
    return {Fields(completed(description, &given, where), where)};
}

/// A text that is empty by default.
std::string wordsField(const Fields& in, const char* key);
std::string markupField(const Fields& in, const char* key);
std::string requiredMarkupField(const Fields& in, const char* key);
/// The place of the chosen one among `names`.
std::size_t nameField(const Fields& in, const char* key, std::span<const char* const> names);
/// None unless it is given.
std::optional<int> iterationField(const Fields& in);

} // namespace admm
