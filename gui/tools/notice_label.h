#pragma once

#include <QLabel>
#include <QTimer>

namespace pegelwerk {

/// Shows a sentence near the bottom of its parent for a few seconds, where the eyes are and the status bar is not.
class NoticeLabel : public QLabel {
public:
    explicit NoticeLabel(QWidget* parent);

    void tell(const QString& text);

private:
    QTimer m_timer;
};

} // namespace pegelwerk
