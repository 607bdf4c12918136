#include "ui/window/actions.h"

#include <QWidget>

namespace admm::ui {

QAction* addCommand(QWidget& owner, const QString& name, const QString& text, const QList<QKeySequence>& keys,
                    const QString& help, const std::function<void()>& perform) {
    QAction* action = owner.addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setToolTip(
        keys.isEmpty() ? help : QString("%1 (%2)").arg(help, keys[0].toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, &owner, perform);
    return action;
}

} // namespace admm::ui
