#pragma once

#include <QAction>

#include <functional>

namespace admm::ui {

/// Adds an action whose tooltip is `help` with the first of its keys. `name` becomes its object name.
QAction* addCommand(QWidget& owner, const QString& name, const QString& text,
                    const QList<QKeySequence>& usualKeys, const QString& help,
                    const std::function<void()>& perform);

/// macOS keeps ⌘H, ⌘M and ⌘Space for itself, so those commands take the Control key there.
QKeySequence keyForMac(const QKeySequence& key);

/// Enters the text that is being typed in a box of `window`, as leaving the box would. A shortcut does not.
void finishTyping(const QWidget& window);

} // namespace admm::ui
