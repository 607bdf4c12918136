#pragma once

#include "core/base/parameter.h"

#include <QString>

/// Values as the controls show them and as users type them. What reads text throws an InputError at `where`.
namespace admm::ui {

QString numberText(double value, const Parameter& field);
/// With a decimal point or comma. A whole number may have its thousands grouped.
double numberFromText(const QString& text, const Parameter& field, const std::string& where);

/// A field of the type number, integer, text, words or any, on one line.
QString lineText(const Value& value, const Parameter& field);
Value valueFromLine(const QString& text, const Parameter& field, const std::string& where);

/// Such as "3 × 4".
QString arraySummary(const Value& value);
/// In MATLAB's style, with a file's name in quotes. It reads back exactly.
QString arrayText(const Value& value, const Parameter& field);
Value arrayFromText(const QString& text, const Parameter& field, const std::string& where);

} // namespace admm::ui
