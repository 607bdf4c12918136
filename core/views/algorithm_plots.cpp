#include "core/views/algorithm_plots.h"

#include "core/formula/writer.h"
#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/typed/story.h"
#include "core/typed/typed_problem.h"
#include "core/views/admm_lines.h"

namespace admm {
namespace {

using PassageRole = Passage::Role;

bool hasTwoBlocks(const Snapshot& snapshot) {
    return snapshot.model && snapshot.scenario.kind().form == FormKind::twoBlocks;
}

std::vector<UpdateLine> updateLinesOf(const Snapshot& snapshot) {
    const MethodKind& method = snapshot.scenario.method();
    if (hasTwoBlocks(snapshot) && method.paper)
        return admmLines(snapshot);
    std::vector<UpdateLine> lines;
    lines.reserve(method.updates.size());
    for (const formula::Expr& update : method.updates)
        lines.push_back({toMarkup(update)});
    if (hasTwoBlocks(snapshot) && hasPlainPenalty(snapshot.scenario))
        for (const ProxUse& use : method.proxUses) {
            const Problem& problem = snapshot.model->problem();
            lines[use.update].result = use.isOfF ? "x_k" : "y_k";
            lines[use.update].closed =
                proxFormOf(use.isOfF ? *problem.f : *problem.g, use.isOfF ? "f" : "g", use.point, "β");
        }
    return lines;
}

std::string closedLine(const UpdateLine& line) {
    return line.closed.math.empty() ? "$" + line.result + "$ takes " + line.closed.name
                                    : "$" + line.result + " = " + line.closed.math + "$, " + line.closed.name;
}

void addMeanings(Page& page, const std::vector<UpdateLine>& lines) {
    std::string text;
    for (const UpdateLine& line : lines)
        if (text.find(line.closed.meaning) == std::string::npos)
            text += (text.empty() ? "" : " ") + line.closed.meaning;
    if (!text.empty())
        page.push_back({PassageRole::remark, text});
}

Figure algorithmFigure(const RunState& run, const PlotOptions& options) {
    const Snapshot& snapshot = run.snapshot;
    const std::vector<UpdateLine> lines = updateLinesOf(snapshot);
    const std::vector<StepPart> parts = snapshot.frame ? snapshot.frame->step.parts : std::vector<StepPart>();
    // The parts of a gradient method are finer than its lines.
    const bool partsAreLines =
        parts.size() == lines.size() && snapshot.scenario.method().proxUses.size() != 1;
    const std::size_t running = parts.empty() ? 0 : std::size_t(options.substep);
    Page page;
    if (const std::string names = typedNamesRemark(snapshot); !names.empty())
        page.push_back({PassageRole::detail, names});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const bool isRunning = running > 0 && (partsAreLines ? running == i + 1 : i == 0);
        const bool isDone = running == 0 || i < running;
        page.push_back({PassageRole::formula, lines[i].general, isRunning});
        if (!lines[i].closed.name.empty())
            page.push_back({PassageRole::detail, closedLine(lines[i]), isRunning});
        if (partsAreLines && isDone)
            page.push_back({PassageRole::numbers, parts[i].numbers, isRunning});
    }
    for (std::size_t i = 0; !partsAreLines && i < (running == 0 ? parts.size() : running); ++i)
        page.push_back({PassageRole::numbers, parts[i].numbers, running == i + 1});
    if (const Value& kind = snapshot.scenario["acceleration.kind"]; kind.isText() && kind != "none")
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
                               {PassageRole::formula, splitText(kind, snapshot.scenario["problem"])}};
    if (account && snapshot.scenario["problem.exchanged"] == true)
        page.push_back({PassageRole::formula, "Then $x$, $f$ and $A$ trade names with $y$, $g$ and $B$."});
    if (hasTwoBlocks(snapshot)) {
        page.push_back({PassageRole::heading, "The augmented Lagrangian, and the updates"});
        page.push_back({PassageRole::formula, augmentedLagrangian(snapshot)});
    }
    const std::vector<UpdateLine> lines = updateLinesOf(snapshot);
    for (const UpdateLine& line : lines)
        page.push_back({PassageRole::formula, line.closed.name.empty() ? line.general : closedLine(line)});
    addMeanings(page, lines);
    if (account && account->offers.size() > 1) {
        std::string text = "Choose another under Splitting:";
        for (const auto& [name, cost] : account->offers)
            if (snapshot.scenario["problem.splitting"] != name)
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
    return typed::namesRemarkOf(snapshot.model->account->story,
                                snapshot.scenario["problem.exchanged"] == true);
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
