#include "tools/notice_label.h"

namespace pegelwerk {

NoticeLabel::NoticeLabel(QWidget* parent) : QLabel(parent)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setStyleSheet("background: #fff4c2; color: #202020; border: 1px solid #b89b2e; border-radius: 4px; padding: 6px");
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void NoticeLabel::tell(const QString& text)
{
    constexpr int aboveScaleBar = 56;
    constexpr int millisecondsPerLetter = 50;
    setText(text);
    ensurePolished();
    const QSize room = parentWidget()->size();
    const int width = std::min({fontMetrics().horizontalAdvance(text) + 40, room.width() - 20, 560});
    const int height = heightForWidth(width);
    setGeometry((room.width() - width) / 2, room.height() - height - aboveScaleBar, width, height);
    show();
    m_timer.start(2500 + millisecondsPerLetter * static_cast<int>(text.size()));
}

} // namespace pegelwerk
