#include "backdrops/scan_view.h"

#include "backdrops/picture_painter.h"
#include "io/backdrop_warp.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace pegelwerk {
namespace {

constexpr double markRadius = 8;

void paintMark(QPainter& painter, QPointF at, const QString& label, const QColor& colour)
{
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 3.5), QPen(colour, 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(at, markRadius, markRadius);
        for (const QPointF direction : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(at + direction * 3, at + direction * (markRadius + 4));
    }
    if (label.isEmpty())
        return;
    const QRectF plate(at + QPointF(markRadius + 2, -markRadius - 16), QSizeF(20, 16));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(plate, Qt::AlignCenter, label);
}

} // namespace

ScanView::ScanView(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
    setMinimumSize(300, 180);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Scan"));
    setAccessibleDescription(tr("The arrow keys move the scan, + and − zoom, and the space bar sets a point."));
}

ScanView::~ScanView()
{
    if (m_tiles)
        m_tiles->stop();
}

void ScanView::setPicture(const std::shared_ptr<const Picture>& picture)
{
    if (m_tiles)
        m_tiles->stop();
    const double unit = 1 / picture->description().pixelsPerUnit;
    const Placement placement{{}, {unit, 0}, {0, -unit}};
    const QSizeF size = picture->size();
    m_tiles = std::make_shared<PictureTiles>(std::make_shared<PlacedPicture>(picture, placement),
                                             placement.boundsOf({size.width(), size.height()}), Lane::Files,
                                             [this, post = m_background.messenger()](const QString& failure) {
                                                 post([this, failure] {
                                                     update();
                                                     if (!failure.isEmpty())
                                                         emit failed(failure);
                                                 });
                                             });
    showAll();
}

void ScanView::setMarks(std::vector<Point> marks, int current)
{
    m_marks = std::move(marks);
    m_current = current;
    update();
}

QPointF ScanView::toPixel(Point onScan) const
{
    return m_view.toPixel({onScan.x, -onScan.y});
}

Point ScanView::toScan(QPointF pixel) const
{
    const Point p = m_view.toPlan(pixel);
    return {std::round(p.x * 100) / 100, std::round(-p.y * 100) / 100};
}

void ScanView::showAll()
{
    m_showsAll = true;
    m_view.size = size();
    if (m_tiles) {
        const Box& box = m_tiles->bounds();
        m_view.centre = box.centre();
        m_view.metresPerPixel = 1.04 * std::max(box.width() / width(), box.height() / height());
    }
    update();
}

void ScanView::pan(QPointF pixels)
{
    m_view.centre = m_view.centre + Vector{-pixels.x(), pixels.y()} * m_view.metresPerPixel;
    m_showsAll = false;
    update();
}

void ScanView::zoom(double factor, QPointF about)
{
    const Point fixed = m_view.toPlan(about);
    m_view.metresPerPixel = std::clamp(m_view.metresPerPixel / factor, 0.02, 500.0);
    pan(about - m_view.toPixel(fixed));
}

void ScanView::addMarkAt(QPointF pixel)
{
    if (m_tiles && m_tiles->bounds().contains(m_view.toPlan(pixel)))
        emit markAdded(toScan(pixel));
}

void ScanView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().dark());
    m_view.devicePixelRatio = devicePixelRatioF();
    if (m_tiles)
        paintPictures(painter, m_view, {&m_tiles, 1}, Patience::PaintWhatIsThere, {});
    painter.setRenderHint(QPainter::Antialiasing);
    for (int i = 0; i < std::ssize(m_marks); ++i)
        paintMark(painter, toPixel(m_marks[i]), QString::number(i + 1),
                  i == m_current ? QColor(0xd9480f) : QColor(0x1864ab));
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        paintMark(painter, QRectF(rect()).center(), {}, Qt::darkGray);
}

void ScanView::resizeEvent(QResizeEvent* /*event*/)
{
    m_view.size = size();
    if (m_showsAll)
        showAll();
}

void ScanView::mousePressEvent(QMouseEvent* event)
{
    m_lastPointer = event->position();
    m_isDragging = event->button() != Qt::LeftButton;
    m_heldMark = -1;
    for (int i = 0; i < std::ssize(m_marks) && !m_isDragging; ++i)
        if (QLineF(toPixel(m_marks[i]), m_lastPointer).length() <= markRadius)
            m_heldMark = i;
    if (m_heldMark >= 0)
        emit markChosen(m_heldMark);
}

void ScanView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF step = event->position() - m_lastPointer;
    if (!m_isDragging && step.manhattanLength() < QApplication::startDragDistance())
        return;
    m_isDragging = true;
    m_lastPointer = event->position();
    if (m_heldMark >= 0)
        emit markMoved(m_heldMark, toScan(m_lastPointer));
    else
        pan(step);
}

void ScanView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_isDragging && m_heldMark < 0)
        addMarkAt(event->position());
}

void ScanView::wheelEvent(QWheelEvent* event)
{
    zoom(std::pow(1.4, event->angleDelta().y() / 120.0), event->position());
}

void ScanView::keyPressEvent(QKeyEvent* event)
{
    const double step = event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 30;
    const QPointF centre = QRectF(rect()).center();
    switch (event->key()) {
    case Qt::Key_Left:
        return pan({step, 0});
    case Qt::Key_Right:
        return pan({-step, 0});
    case Qt::Key_Up:
        return pan({0, step});
    case Qt::Key_Down:
        return pan({0, -step});
    case Qt::Key_Plus:
        return zoom(1.4, centre);
    case Qt::Key_Minus:
        return zoom(1 / 1.4, centre);
    case Qt::Key_Home:
        return showAll();
    case Qt::Key_Space:
        return addMarkAt(centre);
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace pegelwerk
