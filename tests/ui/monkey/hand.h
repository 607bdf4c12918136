#pragma once

#include "core/linalg/random.h"

#include <QFile>
#include <QPointer>
#include <QWidget>

#include <functional>

class QAbstractItemView;
class QComboBox;
class QLineEdit;
class QSlider;

namespace admm::test {

/// Uses widgets at random, as a mouse and a keyboard would, and writes down what it does.
class Hand {
public:
    /// The file is written as it goes, so that it outlasts a crash.
    explicit Hand(const QString& journal);

    void reseed(std::uint64_t seed) { random_ = Random(seed); }
    int below(qsizetype count) { return static_cast<int>(random_.below(count)); }
    bool chance(double share) { return random_.uniform() < share; }
    template <class Item>
    Item oneOf(const QList<Item>& items) {
        return items.isEmpty() ? Item() : items[below(items.size())];
    }

    /// One of the controls in `parent`'s own window that can be reached and whose name matches, or null.
    QWidget* pick(const QWidget& parent, const QString& pattern = {});
    /// Does nothing with null. `meanwhile` may be called in the middle of a drag.
    void use(QWidget* control, const std::function<void()>& meanwhile = {});
    /// Does nothing with null or a disabled action.
    void trigger(QAction* action);
    /// Lets the window work for a moment, or not at all.
    void linger();

    void note(const QString& deed);
    const QStringList& latestDeeds() const { return latest_; }
    void removeJournal() { journal_.remove(); }

private:
    QPoint pointIn(const QWidget& widget);
    void drag(const QPointer<QWidget>& widget, QPoint from, int moves,
              const std::function<void()>& meanwhile);
    void press(QWidget& widget, const QList<Qt::Key>& keys);
    void slide(QSlider& slider, const std::function<void()>& meanwhile);
    void type(QLineEdit& box);
    void choose(QComboBox& box);
    void useCells(QAbstractItemView& view);
    void usePlot(QWidget& plot, const std::function<void()>& meanwhile);

    Random random_{0};
    QFile journal_;
    QStringList latest_;
};

} // namespace admm::test
