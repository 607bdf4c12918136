#pragma once

#include "core/base/progress.h"

#include <array>
#include <memory>
#include <string>

namespace admm {
class DataSource;
struct Lesson;
} // namespace admm

namespace admm::ui {

enum class Printout {
    handout,   ///< every step, with its answers
    worksheet, ///< every step, with room to write in place of its answers
    key,       ///< only the answers
    slides,    ///< 16:9; a question has one slide that asks and one that tells
};
inline constexpr std::array printoutNames{"handout", "worksheet", "key", "slides"};

/// Solves every step and writes the lesson as a PDF on white, on any thread. It needs a QApplication.
/// An InputError names the step. A failure leaves the old file whole.
void savePrintout(const Lesson& lesson, Printout kind, const std::shared_ptr<DataSource>& files,
                  const std::string& path, const Progress& progress = {});

} // namespace admm::ui
