#pragma once

#include "app/command.h"

#include <QSize>

/// What the commands that draw share.
namespace admm::app {

/// The option `name` as a whole number from 0, if it was given.
std::optional<int> countFrom(const Arguments& arguments, const std::string& name);

Option chooseOption();
Option worstOption();
int lastWorstCaseFrom(const Arguments& arguments);
Option notationOption();
/// For all that is drawn from now on. Throws an InputError.
void useNotation(const Arguments& arguments);

/// The value of --size as WxH. An error says that it must be `expected`.
QSize sizeFrom(const std::string& text, const std::string& expected);

/// Calls `draw` in an application that needs no display.
void drawOffscreen(const std::function<void()>& draw);

} // namespace admm::app
