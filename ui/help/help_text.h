#pragma once

#include <string>
#include <vector>

namespace admm::ui {

/// All but the title is markup. A paragraph that is one formula is set apart.
struct HelpSection {
    std::string title;
    std::vector<std::string> paragraphs;
    std::vector<std::pair<std::string, std::string>> table{};
};

std::vector<HelpSection> helpSections();

} // namespace admm::ui
