#include "core/lesson/question.h"

#include "core/base/error.h"
#include "core/lesson/check.h"
#include "core/lesson/words.h"

#include <algorithm>

namespace admm {
namespace {

struct QuestionFields {
    Fields in;
    Question question{.kind = static_cast<Question::Kind>(nameField(in, "kind", Question::kindNames)),
                      .ask = requiredMarkupField(in, "ask"),
                      .explanation = markupField(in, "explanation"),
                      .changes = wordsField(in, "set"),
                      .check = wordsField(in, "check"),
                      .k = iterationField(in),
                      .tolerance = in.number("tolerance", "", Question().tolerance, {}, {0, 1}, "")};
    Given options = in.any("options", "", {}, "");
};

struct OptionFields {
    Fields in;
    Question::Option option{requiredMarkupField(in, "text"), wordsField(in, "set"), wordsField(in, "check")};
};

void inField(const std::string& path, const std::function<void()>& check) {
    try {
        check();
    } catch (const InputError& error) {
        throw InputError(path, error.what());
    }
}

Question::Option optionFrom(const Value& given, const std::string& path, const Scenario& scenario) {
    Question::Option option = checkedAs<OptionFields>(given, path).option;
    inField(path + ".set", [&] { withChanges(scenario, option.changes); });
    if (!option.check.empty())
        inField(path + ".check", [&] { const Condition parsed(option.check); });
    return option;
}

void checkOptions(const Question& question) {
    const bool isChoice = question.kind == Question::Kind::choice;
    if (!isChoice && !question.options.empty())
        throw InputError("question.options", "only a choice has options");
    if (isChoice && (question.options.size() < 2 || question.options.size() > Question::mostOptions))
        throw InputError("question.options",
                         "must be a list of 2 to " + std::to_string(Question::mostOptions) + " options");
    const bool hasOwnChecks =
        std::ranges::any_of(question.options, [](const Question::Option& o) { return !o.check.empty(); });
    if (question.check.empty() && !hasOwnChecks)
        throw InputError("question.check", "is missing, so no answer could be right");
    if (question.contest() && hasOwnChecks)
        throw InputError("question.check", "compares the options, so they can have no checks of their own");
}

} // namespace

std::optional<std::pair<std::string, bool>> Question::contest() const {
    if (kind != Kind::choice || (!check.starts_with("least ") && !check.starts_with("greatest ")))
        return std::nullopt;
    return std::pair(check.substr(check.find(' ') + 1), check.starts_with("least "));
}

Question questionFrom(const Value& given, const Scenario& scenario) {
    const auto fields = checkedAs<QuestionFields>(given, "question");
    Question question = fields.question;
    Scenario changed = scenario;
    inField("question.set", [&] { changed = withChanges(scenario, question.changes); });
    for (const Value& option : fields.options.value.items())
        question.options.push_back(
            optionFrom(option, "question.options." + std::to_string(question.options.size()), changed));
    checkOptions(question);
    inField("question.check", [&] {
        if (const auto contest = question.contest())
            checkMeasure(contest->first);
        else if (question.kind == Question::Kind::number)
            checkMeasure(question.check);
        else if (!question.check.empty())
            const Condition parsed(question.check);
    });
    if (question.kind == Question::Kind::goal && changed == scenario)
        throw InputError("question.set", "a goal needs changes that reach it, for the answer key");
    return question;
}

Value valueOf(const Question& question) {
    const auto withTexts = [](Value value, std::initializer_list<std::pair<const char*, std::string>> texts) {
        for (const auto& [key, text] : texts)
            if (!text.empty())
                value = value.with(key, text);
        return value;
    };
    Value value =
        withTexts(Value::object({{"kind", Question::kindNames.at(static_cast<std::size_t>(question.kind))}}),
                  {{"ask", question.ask}, {"set", question.changes}, {"check", question.check}});
    if (question.k)
        value = value.with("k", *question.k);
    if (question.tolerance != Question().tolerance)
        value = value.with("tolerance", question.tolerance);
    Value::List options;
    options.reserve(question.options.size());
    for (const Question::Option& option : question.options)
        options.push_back(withTexts(
            Value::object({}), {{"text", option.text}, {"set", option.changes}, {"check", option.check}}));
    if (!options.empty())
        value = value.with("options", Value::list(std::move(options)));
    return withTexts(value, {{"explanation", question.explanation}});
}

std::string optionLetter(std::size_t index) {
    return {static_cast<char>('A' + index)};
}

} // namespace admm
