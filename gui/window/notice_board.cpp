#include "window/notice_board.h"

#include "drawing/icons.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace pegelwerk {
namespace {

class Notice : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), palette().window());
        painter.fillRect(rect(), QColor(0xf5, 0xb8, 0x00, 60));
        painter.fillRect(0, height() - 1, width(), 1, QColor(0xc9, 0x96, 0x00));
    }
};

} // namespace

NoticeBoard::NoticeBoard(QWidget* parent) : QWidget(parent)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    parent->installEventFilter(this);
    hide();
}

void NoticeBoard::post(const QString& key, const QString& text, const std::vector<Answer>& answers)
{
    withdraw(key);
    auto* notice = new Notice(this);
    notice->setObjectName(key);
    auto* row = new QHBoxLayout(notice);
    row->setContentsMargins(10, 6, 6, 6);
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    row->addWidget(label, 1);
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.text);
        connect(button, &QPushButton::clicked, this, [this, key, action = answer.action] {
            QMetaObject::invokeMethod(this, action, Qt::QueuedConnection);
            withdraw(key);
        });
        row->addWidget(button);
    }
    auto* close = new QToolButton;
    close->setIcon(icon("notice-close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Close this notice"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, [this, key] { withdraw(key); });
    row->addWidget(close);
    layout()->addWidget(notice);
    notice->show();
    place();
}

void NoticeBoard::withdraw(const QString& key)
{
    auto* notice = findChild<QWidget*>(key, Qt::FindDirectChildrenOnly);
    if (!notice)
        return;
    notice->setObjectName({});
    notice->hide();
    layout()->removeWidget(notice);
    notice->deleteLater();
    place();
}

bool NoticeBoard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void NoticeBoard::place()
{
    const int width = parentWidget()->width();
    const int height = layout()->count() == 0 ? 0 : layout()->totalHeightForWidth(width);
    setGeometry(0, 0, width, height);
    setVisible(height > 0);
    raise();
    emit heightChanged(height);
}

} // namespace pegelwerk
