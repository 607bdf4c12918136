#include "core/gallery/splitting.h"

#include "core/base/fields.h"
#include "core/data/fit.h"
#include "core/gallery/gallery.h"
#include "core/gallery/plane_picture.h"
#include "core/theory/kkt.h"
#include "core/typed/typed_problem.h"

namespace admm {
namespace {

using Variable = Splitting::Variable;

bool exchangedField(const Fields& in) {
    return in.flag("exchanged", "exchange $x$ and $y$", false,
                   "The two blocks trade places, so the one that was minimized second now comes first.");
}

Iterate exchangedIterate(const Iterate& z) {
    return {z.y, z.x, z.gamma};
}

Splitting exchangedSplitting(const Splitting& given) {
    const Problem& problem = given.problem;
    const auto other = [](Variable holder) {
        return holder == Variable::x ? Variable::y : holder == Variable::y ? Variable::x : holder;
    };
    return {{problem.g, problem.f, problem.B, problem.A, problem.b, {}, problem.stepWork},
            [toUsual = given.toUsual](const Iterate& z) { return toUsual(exchangedIterate(z)); },
            [fromUsual = given.fromUsual](const Iterate& z) { return exchangedIterate(fromUsual(z)); },
            other(given.holderOfX),
            other(given.holderOfY)};
}

/// Gives the usual x and y the letters and the colours of the variables that hold them.
class Renaming {
public:
    explicit Renaming(const Splitting& splitting) : ofX_(splitting.holderOfX), ofY_(splitting.holderOfY) {}

    void apply(Figure& figure) const {
        rename(figure.title);
        rename(figure.note);
        for (Chart& chart : figure.charts) {
            for (std::string* text : {&chart.title, &chart.x.label, &chart.y.label})
                rename(*text);
            std::erase_if(chart.series, [this](const Series& series) {
                return series.ink == Ink::x && ofX_ == Variable::none;
            });
            for (Series& series : chart.series) {
                rename(series.label);
                if (series.ink == Ink::x || series.ink == Ink::y)
                    series.ink = std::array{series.ink, Ink::x, Ink::y, Ink::gamma}.at(
                        std::size_t(series.ink == Ink::x ? ofX_ : ofY_));
            }
            chart.handle.reset();
        }
    }

private:
    void rename(std::string& markup) const {
        if (markup.find("\\notation") != std::string::npos) // a user's own names
            return;
        constexpr std::array letters{"x", "x", "y", "γ"};
        std::string renamed;
        bool isMath = false;
        bool isWord = false;
        for (std::size_t i = 0; i < markup.size(); ++i) {
            const char letter = markup[i];
            isMath = isMath != (letter == '$');
            isWord = isMath && isWord != (letter == '"');
            if (letter == '\\')
                renamed += markup.substr(i++, 2);
            else if (isMath && !isWord && (letter == 'x' || letter == 'y'))
                renamed += letters.at(std::size_t(letter == 'x' ? ofX_ : ofY_));
            else
                renamed += letter;
        }
        markup = std::move(renamed);
    }

    Variable ofX_;
    Variable ofY_;
};

Frame usualFrame(const Frame& frame, const IterateMap& toUsual, bool isInPlane) {
    Frame usual{.k = frame.k, .z = toUsual(frame.z)};
    if (isInPlane) // the metric acts on another variable now, so it is not drawn
        usual.step = {.before = usual.z, .H = Matrix::Zero(usual.z.gamma.size(), usual.z.gamma.size())};
    for (const Iterate& z : frame.trail)
        usual.trail.push_back(toUsual(z));
    if (frame.reference) {
        Reference reference = *frame.reference;
        reference.z = toUsual(reference.z);
        usual.reference = std::make_shared<const Reference>(std::move(reference));
    }
    return usual;
}

/// The usual splitting has the best means to find z*. The answer is verified in this one.
Reference splitReference(const Model& usual, const Splitting& splitting, const Progress& progress) {
    Reference found = usual.findSolution(progress);
    if (!found.isVerified())
        return {.status = found.status, .runsOff = found.runsOff};
    KktMeter meter(splitting.problem);
    Reference own = Reference::at(splitting.fromUsual(found.z), splitting.problem, meter);
    own.isOneOfMany = found.isOneOfMany;
    return own;
}

Model modelOfSplitting(const Model& usual, const Splitting& splitting) {
    Model model = usual;
    model.form = splitting.problem;
    model.display.plane.reset();
    model.display.hasPlanarPath = false;
    model.display.plotRemarks.clear();
    model.search = [usual, splitting](const Progress& progress) {
        return splitReference(usual, splitting, progress);
    };
    const auto readInUsual = [&](auto& reader) {
        if (reader)
            reader = [usualReader = reader, toUsual = splitting.toUsual](const Iterate& z) {
                return usualReader(toUsual(z));
            };
    };
    readInUsual(model.fit);
    readInUsual(model.typedResult);
    readInUsual(model.ownObjective);
    if (usual.display.plane && fitsPlane(model.problem()) && usual.beyondTheory.empty()) {
        // The sub-steps are drawn in the plane of the first variable, so it needs a picture of its own.
        const Model own = planeModel(model.problem(), usual.display.plane->windowAround({Point{}}));
        model.display.plane = own.display.plane;
        model.display.picture = own.display.picture;
        return model;
    }
    model.display.picture = [picture = usual.display.picture, toUsual = splitting.toUsual,
                             isInPlane = usual.display.plane != nullptr,
                             renaming = Renaming(splitting)](const Frame& frame) {
        Figure figure = picture(usualFrame(frame, toUsual, isInPlane));
        renaming.apply(figure);
        return figure;
    };
    return model;
}

Value withKeysExchanged(const Value& object, const char* first, const char* second) {
    Value::Object members = object.members();
    for (Value::Member& member : members)
        member.first = member.first == first ? second : member.first == second ? first : member.first;
    return Value::object(std::move(members));
}

} // namespace

std::vector<ProblemKind> withSplittingFields(std::vector<ProblemKind> kinds) {
    for (ProblemKind& kind : kinds) {
        if (kind.form != FormKind::twoBlocks)
            continue;
        std::vector<Kind> options;
        for (const SplittingKind& splitting : kind.splittings)
            options.push_back(
                {splitting.kind.name, splitting.kind.title,
                 splitting.kind.help +
                     (splitting.cost.empty() ? "" : " One iteration of ADMM takes " + splitting.cost + ".")});
        if (!options.empty())
            kind.kind.fields.push_back(
                choiceField("splitting", "splitting", std::move(options),
                            "How the problem is written as $f(x) + g(y)$ subject to $Ax + By = b$."));
        kind.kind.fields.push_back(describeField(exchangedField));
    }
    return kinds;
}

bool isSplittingField(std::string_view path) {
    return path == "problem.splitting" || path == "problem.in_g" || path == "problem.exchanged";
}

const SplittingKind* splittingIn(const ProblemKind& kind, const Value& spec) {
    for (const SplittingKind& splitting : kind.splittings)
        if (spec["splitting"].isNull() || spec["splitting"] == splitting.kind.name)
            return &splitting;
    return nullptr;
}

bool isExchanged(const Value& spec) {
    return exchangedField(Fields(spec));
}

Value inUsualSplitting(const Value& spec) {
    const Value plain = spec.with("exchanged", false);
    const SplittingKind* usual = splittingIn(problemKind(spec["kind"]), {});
    return usual ? plain.with("splitting", usual->kind.name) : plain;
}

std::string splitText(const ProblemKind& kind, const Value& spec) {
    const SplittingKind* splitting = splittingIn(kind, spec);
    return (splitting && splitting->make ? splitting->split : kind.split) +
           (isExchanged(spec) ? "\nthen $x$, $f$, $A$ trade names with $y$, $g$, $B$" : "");
}

Value withBlocksExchanged(const Value& keys) {
    const Value exchanged = withKeysExchanged(keys, "R", "S");
    return keys.find("start") ? exchanged.with("start", withKeysExchanged(keys["start"], "x", "y"))
                              : exchanged;
}

SplitModel inSplitting(const Model& usual, const Value& spec, DataSource* source, const Progress& progress) {
    const IterateMap same = [](const Iterate& z) { return z; };
    const SplittingKind* kind = splittingIn(problemKind(spec["kind"]), spec);
    const bool isOther = kind && kind->make;
    if (!isOther && !isExchanged(spec))
        return {usual, same};
    Context context{source, progress}; // its notes repeat those of the usual model
    Splitting splitting =
        isOther ? kind->make(usual.problem(), spec, context) : Splitting{usual.problem(), same, same};
    if (isExchanged(spec))
        splitting = exchangedSplitting(splitting);
    return {modelOfSplitting(usual, splitting), splitting.toUsual};
}

} // namespace admm
