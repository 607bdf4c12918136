#include "core/views/algorithm_plots.h"

#include "core/formula/symbols.h"
#include "core/gallery/splitting.h"
#include "core/typed/story.h"
#include "core/typed/typed_problem.h"
#include "core/views/update_lines.h"

namespace admm {
namespace {

using PassageRole = Passage::Role;

/// The part of an iteration that gives the left side of an update.
StepPart::Moves movesOf(const formula::Expr& update) {
    using namespace formula::symbols;
    const auto gives = [&](const Expr& block) {
        return !update->args.empty() && same(update.arg(0), block[k]);
    };
    using Moves = StepPart::Moves;
    return gives(x) ? Moves::x : gives(y) ? Moves::y : gives(gamma) ? Moves::multiplier : Moves::point;
}

/// For each line, the part that it belongs to. A line without a part of its own goes with the next. Empty if
/// the parts are finer than the lines, as those of a gradient method are.
std::vector<std::size_t> partsOfLines(const std::vector<UpdateLine>& lines,
                                      const std::vector<StepPart>& parts) {
    std::vector<std::size_t> places;
    std::size_t next = 0;
    for (const UpdateLine& line : lines) {
        if (next == parts.size())
            return {};
        places.push_back(next);
        next += parts[next].moves == movesOf(line.update) ? 1 : 0;
    }
    return next == parts.size() ? places : std::vector<std::size_t>();
}

void addMeanings(Page& page, const std::vector<UpdateLine>& lines) {
    std::string text;
    for (const UpdateLine& line : lines)
        if (text.find(line.meaning) == std::string::npos)
            text += (text.empty() ? "" : " ") + line.meaning;
    if (!text.empty())
        page.push_back({PassageRole::remark, text});
}

Figure algorithmFigure(const RunState& run, const PlotOptions& options) {
    const Snapshot& snapshot = run.snapshot;
    const std::vector<UpdateLine> lines = updateLinesOf(snapshot);
    const std::vector<StepPart> parts = snapshot.frame ? snapshot.frame->step.parts : std::vector<StepPart>();
    const std::vector<std::size_t> places = partsOfLines(lines, parts);
    const bool partsAreLines = !places.empty();
    const std::size_t running = parts.empty() ? 0 : std::size_t(options.substep);
    Page page;
    if (const std::string names = typedNamesRemark(snapshot); !names.empty())
        page.push_back({PassageRole::detail, names});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const bool isRunning = running > 0 && (partsAreLines ? running == places[i] + 1 : i == 0);
        page.push_back({PassageRole::formula, lines[i].general, isRunning});
        if (!lines[i].closed.empty())
            page.push_back({PassageRole::detail, lines[i].closed, isRunning});
        const bool endsPart = partsAreLines && (i + 1 == lines.size() || places[i + 1] != places[i]);
        if (endsPart && (running == 0 || places[i] < running))
            page.push_back({PassageRole::numbers, parts[places[i]].numbers, isRunning});
    }
    for (std::size_t i = 0; !partsAreLines && i < (running == 0 ? parts.size() : running); ++i)
        page.push_back({PassageRole::numbers, parts[i].numbers, running == i + 1});
    if (snapshot.scenario.settings().acceleration.isOn())
        page.push_back(
            {PassageRole::remark, "With acceleration, each iteration starts from an extrapolated point."});
    addMeanings(page, lines);
    return {.title =
                parts.empty() ? "The algorithm" : "The algorithm at $k = " + std::to_string(snapshot.k) + "$",
            .page = std::move(page)};
}

Figure splittingFigure(const RunState& run, const PlotOptions& /*options*/) {
    const Snapshot& snapshot = run.snapshot;
    const ProblemKind& kind = snapshot.scenario.kind();
    const typed::Account* account = snapshot.model ? snapshot.model->account.get() : nullptr;
    Page page = account ? account->story
                        : Page{{PassageRole::heading, kind.formula},
                               {PassageRole::formula, splitText(kind, snapshot.scenario.problem())}};
    if (account && isExchanged(snapshot.scenario.problem()))
        page.push_back({PassageRole::formula, "Then $x$, $f$ and $A$ trade names with $y$, $g$ and $B$."});
    if (const std::string lagrangian = augmentedLagrangian(snapshot); !lagrangian.empty()) {
        page.push_back({PassageRole::heading, "The augmented Lagrangian, and the updates"});
        page.push_back({PassageRole::formula, lagrangian});
    }
    const std::vector<UpdateLine> lines = updateLinesOf(snapshot);
    for (const UpdateLine& line : lines)
        page.push_back({PassageRole::formula, line.closed.empty() ? line.general : line.closed});
    addMeanings(page, lines);
    if (account && account->offers.size() > 1) {
        std::string text = "Choose another under Splitting:";
        for (const auto& [name, cost] : account->offers)
            if (splittingIn(kind, snapshot.scenario.problem())->kind.name != name)
                text += " “" + kindNamed(typed::splittingKinds(), name, "").title +
                        (cost.empty() ? "”." : "” takes " + cost + ".");
        page.push_back({PassageRole::remark, text});
    }
    return {.title = "The splitting", .page = std::move(page)};
}

} // namespace

std::string typedNamesRemark(const Snapshot& snapshot) {
    if (!snapshot.model || !snapshot.model->account)
        return {};
    return typed::namesRemarkOf(snapshot.model->account->story, isExchanged(snapshot.scenario.problem()));
}

PlotKind algorithmPlot() {
    return {"algorithm", "The algorithm",
            "The method's updates for this problem, with their closed forms. A small problem also shows the "
            "numbers "
            "of this iteration.",
            algorithmFigure};
}

PlotKind splittingPlot() {
    return {
        "splitting", "The splitting",
        "How the problem is written as $f(x) + g(y)$ subject to $Ax + By = b$, and what each update then is.",
        splittingFigure};
}

} // namespace admm
