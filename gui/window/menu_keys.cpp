#include "window/menu_keys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QMenuBar>

namespace pegelwerk {

MenuKeys::MenuKeys()
{
    qApp->installEventFilter(this);
}

bool MenuKeys::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride || static_cast<QKeyEvent*>(event)->modifiers() != Qt::NoModifier)
        return false;
    const bool isInMenu = qobject_cast<QMenu*>(QApplication::activePopupWidget()) || qobject_cast<QMenuBar*>(watched);
    if (isInMenu)
        event->accept();
    return isInMenu;
}

} // namespace pegelwerk
