#include "ui/controls/model_editor.h"

#include "core/base/text.h"
#include "core/typed/datum_field.h"
#include "core/typed/examples.h"
#include "core/typed/names.h"
#include "core/typed/tree_math.h"
#include "ui/controls/model_text.h"
#include "ui/controls/small_widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace admm::ui {
namespace {

constexpr const char* modelPath = typed::ModelError::field;

Scenario withoutDatum(const Scenario& scenario, const std::string& name) {
    return scenario.with(typed::dataPath, scenario[typed::dataPath].without(name));
}

} // namespace

ModelEditor::ModelEditor(RowOwner& owner, Theme theme)
    : owner_(owner), text_(new ModelText(theme)),
      typeset_(new MarkupLabel(
          {.pixels = RowSizes{theme.scale}(14), .color = theme.color(Ink::strong), .lines = 7})),
      chips_(new QHBoxLayout) {
    describeControl(text_, std::string(modelPath) + ":text", "The model",
                    "Type minimize or maximize, the objective, and then subject to and the constraints. Tab "
                    "completes a word.");
    typeset_->setObjectName("model:typeset");
    auto* examples = new QToolButton;
    examples->setText(tr("Examples"));
    examples->setPopupMode(QToolButton::InstantPopup);
    examples->setMenu(makeExamples());
    describeControl(examples, "model:examples", "Examples",
                    "Replaces the model and its data by a worked one.");
    auto* caption = new QLabel(tr("Variables"));
    caption->setForegroundRole(QPalette::PlaceholderText);
    auto* foot = new QHBoxLayout;
    foot->addWidget(caption);
    foot->addLayout(chips_);
    foot->addStretch(1);
    foot->addWidget(examples);
    chips_->setSpacing(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 2);
    column->setSpacing(RowSizes{theme.scale}.gap());
    column->addWidget(text_);
    column->addWidget(typeset_);
    column->addLayout(foot);

    pause_.setSingleShot(true);
    pause_.setInterval(900);
    connect(&pause_, &QTimer::timeout, this, [this] { owner_.endGesture(); });
    text_->left = [this] { owner_.endGesture(); };
    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        pause_.start();
        owner_.edit(modelPath, [this](const Scenario& scenario) {
            return scenario.with(modelPath, text_->toPlainText().toStdString());
        });
    });
}

QMenu* ModelEditor::makeExamples() {
    auto* menu = new QMenu(this);
    for (const typed::Example& example : typed::examples()) {
        QAction* action = menu->addAction(QString::fromStdString(example.title), this, [this, &example] {
            owner_.editOnce(modelPath, [&](const Scenario& scenario) {
                return scenario.withProblem("typed")
                    .with(modelPath, example.model)
                    .with(typed::dataPath, example.data);
            });
        });
        action->setObjectName("example:" + action->text());
    }
    return menu;
}

void ModelEditor::display(const Scenario& scenario) {
    const std::string& model = scenario[modelPath].text();
    const Value& data = scenario[typed::dataPath];
    if (text_->toPlainText().toStdString() != model) {
        const QSignalBlocker quiet(text_);
        text_->setPlainText(QString::fromStdString(model));
        // What is typeset belongs to another model, and must not stay if this one has a mistake.
        typeset_->setMarkup({});
        showVariables({});
    }
    QStringList dataNames;
    for (const Value::Member& datum : data.members())
        dataNames << QString::fromStdString(datum.first);
    text_->setDataNames(dataNames);
    try {
        const typed::Names names = typed::resolve(model, data);
        typeset_->setMarkup("\\notation{" + joined(typed::modelLines(names.syntax), "\n") + "}");
        std::vector<std::string> variables;
        for (const std::string& key : names.orderedVariables())
            variables.push_back(names.variables.at(key).name);
        showVariables(variables);
    } catch (const InputError&) {
        // The run reports the mistake, and the last good model stays typeset.
    }
}

void ModelEditor::showVariables(const std::vector<std::string>& names) {
    constexpr std::size_t mostShown = 5;
    if (std::exchange(variables_, names) == names)
        return;
    while (QLayoutItem* item = chips_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    QMenu* more = nullptr;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const QString shown = toPlainText(typed::labelOfName(names[i]));
        const auto makeData = [this, path = joinPath(typed::dataPath, names[i])] {
            owner_.editOnce(modelPath, [&](const Scenario& scenario) { return scenario.with(path, 1); });
        };
        if (more) {
            more->addAction(shown, this, makeData);
            continue;
        }
        auto* chip = new QToolButton;
        chips_->addWidget(chip);
        chip->show();
        chip->setText(fontMetrics().elidedText(shown, Qt::ElideRight, 4 * fontMetrics().height()));
        describeControl(chip, "variable:" + names[i], typed::labelOfName(names[i]),
                        "This name has no value, so it is a variable. Click to make it data.");
        if (i + 1 == mostShown && names.size() > mostShown) {
            chip->setText("…");
            chip->setPopupMode(QToolButton::InstantPopup);
            chip->setMenu(more = new QMenu(chip));
            more->addAction(shown, this, makeData);
        } else {
            connect(chip, &QToolButton::clicked, this, makeData);
        }
    }
}

void ModelEditor::showCause(const std::string& cause) {
    const auto place = typed::placeOf(text_->toPlainText().toStdString(), cause);
    text_->underline(place ? std::optional(place->first) : std::nullopt);
}

QMenu* makeDatumMenu(const std::string& path, RowOwner& owner, QWidget* parent) {
    const std::string name = path.substr(path.rfind('.') + 1);
    auto* menu = new QMenu(parent);
    const auto add = [&](const QString& text, const char* suffix, const std::function<void()>& act) {
        // Queued, since the change may take away the row whose menu is open.
        QAction* action = menu->addAction(text);
        action->setObjectName(QString::fromStdString(path + suffix));
        QObject::connect(action, &QAction::triggered, parent, act, Qt::QueuedConnection);
    };
    add(QObject::tr("Type or &Paste a Vector or Matrix…"), ":paste",
        [&owner, path] { owner.editArray(path); });
    add(QObject::tr("From a &File…"), ":file", [&owner, path] { owner.chooseFile(path); });
    add(QObject::tr("&Random, from a Seed"), ":random", [&owner, path, name] {
        owner.editOnce(modelPath, [&](const Scenario& scenario) {
            const Value& old = scenario[path];
            const std::size_t rows = old.isList() ? old.items().size() : 10;
            const std::size_t columns = std::max<std::size_t>(1, old["0"].items().size());
            const std::string& model = scenario[modelPath].text();
            return withoutDatum(scenario, name)
                .with(modelPath, name + " = randn(" + std::to_string(rows) + ", " + std::to_string(columns) +
                                     ", " + std::to_string(1 + std::ranges::count(model, '\n')) + ")\n" +
                                     model);
        });
    });
    add(QObject::tr("Re&move Its Value"), ":remove", [&owner, name] {
        owner.editOnce(modelPath, [&](const Scenario& scenario) { return withoutDatum(scenario, name); });
    });
    return menu;
}

} // namespace admm::ui
