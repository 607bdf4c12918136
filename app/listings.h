#pragma once

#include <functional>
#include <string>
#include <vector>

namespace admm::app {

/// One of the program's lists as a table. A row starts with a name, and then its title or meaning. Text
/// between backticks is what a user would type.
struct Listing {
    using Row = std::vector<std::string>;

    Row header;
    std::vector<Row> rows{};
    std::string preface{}; ///< Markdown, to stand above the table
};

struct NamedListing {
    std::string name;
    std::function<Listing()> make;
};

const std::vector<NamedListing>& listings();

// Those that are read from the description of a scenario.

Listing listKeys();
Listing listShapes();
Listing listSchedules();
/// The fields that many problems share.
Listing listFields();
/// Throws an InputError that lists the problems.
Listing listFieldsOf(const std::string& problem);

} // namespace admm::app
