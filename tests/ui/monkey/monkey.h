#pragma once

#include "tests/ui/monkey/dialogs.h"
#include "tests/ui/window/driver.h"

namespace admm::test {

/// A user who does anything at all in the real window, mostly without waiting for it. A seed fixes the dice
/// of each action, but not how far the workers have come by then.
class Monkey {
public:
    Monkey(int seed, const QString& journal);

    /// These two throw a std::runtime_error that tells what is wrong.
    void act(int number);
    /// Lets the window settle, and checks every invariant.
    void inspect();

    Hand& hand() { return hand_; }
    const Scenario& scenario() const { return user_.document.scenario(); }
    /// How often each check was made.
    const QMap<QString, int>& tally() const { return tally_; }
    /// The names that were looked for and that the window never had. Such an action tests nothing.
    QStringList unknownNames() const { return namesFound_.keys(false); }

private:
    struct Habit {
        const char* name;
        int weight;
        std::function<void()> perform;
    };

    std::vector<Habit> habits();
    void offerFiles();
    template <class Part>
    void lookFor(const QString& pattern);
    void command(const QString& pattern);
    void control(const QString& pattern);
    void usePlot(int panel);
    void steer();
    void sweep();
    void awaitDialogs();

    void settle();
    void checkFiles();
    void checkUndo();
    void check(const QString& subject, const QString& fault);

    std::uint64_t seed_;
    Driver user_;
    Hand hand_;
    Dialogs dialogs_;
    std::vector<Habit> habits_ = habits();
    QMap<QString, int> tally_;
    QMap<QString, bool> namesFound_;
    int jobs_ = 0;
    bool hasMadeBrokenStep_ = false;
    bool hasCancelled_ = false; ///< since the files were checked
};

} // namespace admm::test
