#include "ui/window/actions.h"

#include <QLineEdit>
#include <QOperatingSystemVersion>
#include <QPointer>

#include <algorithm>

namespace admm::ui {

QKeySequence keyForMac(const QKeySequence& key) {
    for (const Qt::Key taken : {Qt::Key_H, Qt::Key_M, Qt::Key_Space})
        if (key == QKeySequence(Qt::CTRL | taken))
            return Qt::META | taken;
    return key;
}

QAction* addCommand(QWidget& owner, const QString& name, const QString& text,
                    const QList<QKeySequence>& usualKeys, const QString& help,
                    const std::function<void()>& perform) {
    QList<QKeySequence> keys = usualKeys;
    if (QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS)
        std::ranges::transform(usualKeys, keys.begin(), keyForMac);
    QAction* action = owner.addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setToolTip(
        keys.isEmpty() ? help : QString("%1 (%2)").arg(help, keys[0].toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, &owner, perform);
    return action;
}

void finishTyping(const QWidget& window) {
    const QPointer box(qobject_cast<QLineEdit*>(window.focusWidget()));
    if (!box || !box->isModified())
        return;
    box->clearFocus();
    if (box && box->isVisible())
        box->setFocus();
}

} // namespace admm::ui
