#pragma once

#include <QObject>

namespace pegelwerk {

/// While it exists, a letter that is typed in a menu picks its entry, although it is also the key of a tool.
class MenuKeys : public QObject {
public:
    MenuKeys();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace pegelwerk
