#include "app/listings.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/io/lesson_file.h"
#include "core/method/method.h"
#include "core/typed/vocabulary.h"
#include "core/views/plots.h"

namespace admm::app {
namespace {

using markup::toPlain;

Listing listProblems() {
    Listing list{{"Problem", "Title", "Family"}};
    for (const ProblemKind& problem : gallery())
        list.rows.push_back({problem.kind.name, problem.kind.title, problem.family});
    return list;
}

Listing listMethods() {
    Listing list{{"Method", "Title", "What it does", "Key", "Its other keys"}};
    for (const MethodKind& method : methods()) {
        std::vector<std::string> keys;
        keys.reserve(method.kind.fields.size());
        for (const Parameter& field : method.kind.fields)
            keys.push_back("`" + field.key + "`");
        list.rows.push_back({method.kind.name, method.kind.title, toPlain(method.kind.help),
                             "`" + method.key() + "`", joined(keys)});
    }
    return list;
}

Listing listPresets() {
    Listing list{{"Preset", "Title", "What it sets"}};
    for (const MethodKind& method : methods())
        for (const MethodVariant& variant : method.variants)
            list.rows.push_back({variant.kind.name, variant.kind.title, toPlain(variant.kind.help)});
    return list;
}

Listing listPlots() {
    Listing list{{"Plot", "Title", "What it shows"}};
    for (const PlotKind& plot : plotKinds())
        list.rows.push_back({plot.name, plot.title, toPlain(plot.help)});
    list.rows.push_back({"all", "Together: " + joined(defaultPlots()), ""});
    list.rows.push_back({"proof", "Together: " + joined(proofPlots()), ""});
    return list;
}

Listing listChoices() {
    Listing list{{"Choice", "Meaning"}};
    for (const PlotKind& plot : plotKinds())
        for (const Parameter& choice : plot.choices)
            for (const Kind& option : choice.kinds)
                list.rows.push_back(
                    {joinPath(plot.name, choice.key) + "=" + option.name, toPlain(option.help)});
    return list;
}

Listing listColumns() {
    Listing list{{"Column", "Meaning", "Kind"}};
    for (const TraceColumn& column : fileColumns) {
        const ColumnSpec& spec = columnSpec(column.quantity);
        list.rows.push_back({std::string(column.name), toPlain(spec.meaning),
                             spec.nature == Nature::measured     ? "Measured"
                             : spec.nature == Nature::guaranteed ? "Guaranteed"
                                                                 : "Predicted"});
    }
    return list;
}

Listing listLessons() {
    Listing list{{"Lesson", "Title", "Number", "Chapter", "The point"}};
    std::string chapter;
    for (const io::ShippedLesson& lesson : io::shippedLessons()) {
        const bool opensChapter = std::exchange(chapter, lesson.chapter) != lesson.chapter;
        list.rows.push_back({lesson.name, toPlain(lesson.title), std::to_string(list.rows.size() + 1),
                             opensChapter ? toPlain(chapter) : "", toPlain(lesson.summary)});
    }
    return list;
}

Listing listFunctions() {
    Listing list{{"Function", "Meaning"}};
    for (const FunctionWord& word : typed::functionWords())
        list.rows.push_back({word.usage, word.help});
    return list;
}

} // namespace

const std::vector<NamedListing>& listings() {
    static const std::vector<NamedListing> all{
        {"problems", listProblems}, {"methods", listMethods},     {"presets", listPresets},
        {"plots", listPlots},       {"choices", listChoices},     {"columns", listColumns},
        {"lessons", listLessons},   {"keys", listKeys},           {"fields", listFields},
        {"shapes", listShapes},     {"schedules", listSchedules}, {"functions", listFunctions}};
    return all;
}

} // namespace admm::app
