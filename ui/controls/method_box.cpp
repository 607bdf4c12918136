#include "ui/controls/method_box.h"

#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/presets.h"
#include "ui/look/rich_text.h"

#include <QAbstractItemView>
#include <QStandardItemModel>

namespace admm::ui {

MethodBox::MethodBox() {
    chosen = [this](const std::string& name) {
        const bool isMethod = std::ranges::any_of(methods(), [&](const MethodKind& method) {
            return method.variants.empty() && method.kind.name == name;
        });
        if (isMethod)
            changeChosen([&](const Scenario& scenario) { return scenario.withMethod(name); });
        else
            changeChosen(presetNamed(name).apply);
    };
}

void MethodBox::fill(const Scenario& scenario) {
    const QSignalBlocker quiet(this);
    clear();
    for (const Preset& preset : presets(scenario))
        addKind({preset.name, preset.title, preset.help});
    const bool hasVariants = count() > 0;
    if (hasVariants)
        addUnchoosable("Custom", "custom");
    const int variants = count();
    for (const MethodKind& method : methods()) {
        if (method.form != scenario.kind().form || !method.variants.empty())
            continue;
        if (hasVariants && count() == variants)
            addUnchoosable("Other methods");
        addKind(method.kind);
    }
    isJudged_ = false;
}

void MethodBox::showScenario(const Scenario& scenario) {
    if (const void* list = &presets(scenario); std::exchange(listed_, list) != list)
        fill(scenario);
    const Preset* preset = matchingPreset(scenario);
    const MethodKind& method = scenario.method();
    display(preset ? preset->name : method.variants.empty() ? method.kind.name : "custom", help);
}

void MethodBox::showRun(const Snapshot& snapshot) {
    isJudged_ = isJudged_ && model_.lock() == snapshot.model;
    model_ = snapshot.model;
    problem_ = &snapshot.scenario.kind();
}

void MethodBox::grayOutUnfit() {
    const std::shared_ptr<const Model> shown = model_.lock();
    if (!shown || std::exchange(isJudged_, true))
        return;
    for (const MethodKind& method : methods()) {
        const int index = method.variants.empty() ? findData(QString::fromStdString(method.kind.name)) : -1;
        if (index < 0)
            continue;
        const std::string reason = whyNot(method, *problem_, *shown);
        QStandardItem* item = static_cast<QStandardItemModel*>(model())->item(index);
        item->setEnabled(reason.empty());
        item->setToolTip(toHtml(reason.empty() ? method.kind.help : markup::literal(reason + ".")));
        // The first clause, without the method's name, is short enough to stand in the menu.
        const std::string need =
            reason.substr(0, reason.find(',')).substr(reason.empty() ? 0 : method.kind.title.size());
        item->setText(QString::fromStdString(method.kind.title + (need.empty() ? "" : ":" + need)));
    }
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
}

void MethodBox::showPopup() {
    grayOutUnfit();
    ChoiceBox::showPopup();
}

void MethodBox::keyPressEvent(QKeyEvent* event) {
    grayOutUnfit();
    ChoiceBox::keyPressEvent(event);
}

void MethodBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        grayOutUnfit();
    ChoiceBox::wheelEvent(event);
}

} // namespace admm::ui
