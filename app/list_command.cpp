#include "app/command.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/io/lesson_file.h"
#include "core/method/method.h"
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

void listMethods(Rows& rows) {
    for (const MethodKind& method : methods())
        rows.emplace_back(method.kind.name, method.kind.title);
}

void listPresets(Rows& rows) {
    for (const MethodKind& method : methods())
        for (const MethodVariant& variant : method.variants)
            rows.emplace_back(variant.kind.name, variant.kind.title);
}

void listColumns(Rows& rows) {
    for (const TraceColumn& column : fileColumns)
        rows.emplace_back(column.name, markup::toPlain(columnSpec(column.quantity).meaning));
}

void listPlots(Rows& rows) {
    for (const PlotKind& plot : plotKinds())
        rows.emplace_back(plot.name, plot.title);
    rows.emplace_back("all", "Together: " + joined(defaultPlots()));
    rows.emplace_back("proof", "Together: " + joined(proofPlots()));
}

void listChoices(Rows& rows) {
    for (const PlotKind& plot : plotKinds())
        for (const Parameter& choice : plot.choices)
            for (const Kind& option : choice.kinds)
                rows.emplace_back(joinPath(plot.name, choice.key) + "=" + option.name,
                                  markup::toPlain(option.help));
}

void listLessons(Rows& rows) {
    for (const io::ShippedLesson& lesson : io::shippedLessons())
        rows.emplace_back(lesson.name, markup::toPlain(lesson.title));
}

std::vector<Listing> listings() {
    return {{"problems", listProblems}, {"methods", listMethods}, {"presets", listPresets},
            {"plots", listPlots},       {"choices", listChoices}, {"columns", listColumns},
            {"lessons", listLessons}};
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
