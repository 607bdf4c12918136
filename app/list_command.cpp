#include "app/command.h"
#include "app/terminal.h"
#include "core/base/markup.h"
#include "core/base/text.h"
#include "core/gallery/gallery.h"
#include "core/io/lesson_file.h"
#include "core/run/presets.h"
#include "core/views/plots.h"

namespace admm::app {
namespace {

struct Listing {
    std::string name;
    std::function<void(Rows&)> fill;
};

void listProblems(Rows& rows) {
    for (const ProblemKind& problem : gallery())
        rows.emplace_back(problem.kind.name, problem.kind.title);
}

void listPresets(Rows& rows) {
    for (const std::vector<Preset>* list : {&programPresets(), &inclusionPresets()})
        for (const Preset& preset : *list)
            rows.emplace_back(preset.name, preset.title);
}

void listPlots(Rows& rows) {
    for (const PlotKind& plot : plotKinds())
        rows.emplace_back(plot.name, plot.title);
    rows.emplace_back("all", "Together: " + joined(defaultPlots()));
    rows.emplace_back("proof", "Together: " + joined(proofPlots()));
}

void listLessons(Rows& rows) {
    for (const io::ShippedLesson& lesson : io::shippedLessons())
        rows.emplace_back(lesson.name, markup::toPlain(lesson.title));
}

std::vector<Listing> listings() {
    return {
        {"problems", listProblems}, {"presets", listPresets}, {"plots", listPlots}, {"lessons", listLessons}};
}

std::vector<std::string> listingNames() {
    std::vector<std::string> names;
    for (const Listing& listing : listings())
        names.push_back(listing.name);
    return names;
}

void runList(const Arguments& arguments) {
    for (const Listing& listing : listings()) {
        if (listing.name == arguments.operand) {
            Rows rows;
            listing.fill(rows);
            print(aligned(rows));
            return;
        }
    }
    throw InputError("list", inQuotes(arguments.operand) + " is not one of " + joined(listingNames()));
}

} // namespace

Command listCommand() {
    return {"list", joined(listingNames(), "|"), "Prints each name with its title.", {}, runList};
}

} // namespace admm::app
