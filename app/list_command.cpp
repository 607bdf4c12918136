#include "app/command.h"
#include "app/listings.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace admm::app {
namespace {

std::vector<std::string> listingNames() {
    std::vector<std::string> names;
    for (const NamedListing& listing : listings())
        names.push_back(listing.name);
    return names;
}

/// Keeps a formula's stars and bars from being read as emphasis, or as the end of a cell.
std::string escapedMarkdown(const std::string& text) {
    std::string escaped;
    bool inCode = false;
    for (const char letter : text) {
        inCode = inCode != (letter == '`');
        if (letter == '|' || (letter == '*' && !inCode))
            escaped += '\\';
        escaped += letter;
    }
    return escaped;
}

std::string markdownOf(const Listing& listing) {
    if (listing.rows.empty())
        return "";
    std::string text = "| " + joined(listing.header, " | ") + " |\n|";
    for (std::size_t i = 0; i < listing.header.size(); ++i)
        text += "---|";
    for (Listing::Row row : listing.rows) {
        row[0] = "`" + row[0] + "`";
        std::ranges::transform(row, row.begin(), escapedMarkdown);
        text += "\n| " + joined(row, " | ") + " |";
    }
    return text + "\n";
}

std::string plainTextOf(const Listing& listing) {
    Rows rows;
    for (const Listing::Row& row : listing.rows)
        rows.emplace_back(row[0], row[1]);
    return aligned(rows);
}

void runList(const Arguments& arguments) {
    const auto named = std::ranges::find(listings(), arguments.operand, &NamedListing::name);
    if (named == listings().end())
        throw InputError("list", inQuotes(arguments.operand) + " is not one of " + joined(listingNames()));
    const std::optional<std::string> problem = arguments.value("of");
    if (problem && named->name != "fields")
        throw InputError("--of", "goes only with \"list fields\"");
    const Listing listing = problem ? listFieldsOf(*problem) : named->make();
    const std::string preface =
        listing.preface.empty() ? "" : listing.preface + (listing.rows.empty() ? "\n" : "\n\n");
    print(arguments.has("markdown") ? escapedMarkdown(preface) + markdownOf(listing)
                                    : preface + plainTextOf(listing));
}

} // namespace

Command listCommand() {
    return {"list",
            joined(listingNames(), "|"),
            "Prints each name with its title or meaning.",
            {{"of", "PROBLEM", "list the fields of this problem, and not those that many share"},
             {"markdown", "", "print a table with all that is known of each"}},
            runList};
}

} // namespace admm::app
