#pragma once

#include <QAction>

#include <functional>

namespace admm::ui {

/// Adds an action whose tooltip is `help` with the first of its keys. `name` becomes its object name.
QAction* addCommand(QWidget& owner, const QString& name, const QString& text, const QList<QKeySequence>& keys,
                    const QString& help, const std::function<void()>& perform);

} // namespace admm::ui
