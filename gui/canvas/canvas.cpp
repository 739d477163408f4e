#include "canvas/canvas.h"

#include "canvas/layer_stack.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>

namespace pegelwerk {
namespace {

constexpr Metres finestPixel = 0.001;
constexpr Metres coarsestPixel = 2000;
constexpr double zoomPerNotch = 1.3;
constexpr double fineZoomPerNotch = 1.05;
constexpr double anglePerNotch = 120;
constexpr double zoomPerKey = 2;
/// Of the canvas's width or height.
constexpr double panPerKey = 0.125;
constexpr double marginFactor = 1.1;
constexpr Metres surroundingsOfPoint = 25;

} // namespace

Canvas::Canvas(QWidget* parent) : QWidget(parent), m_stack(new LayerStack(this))
{
    setAccessibleName(QCoreApplication::translate("Canvas", "Plan"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 150);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(m_stack, &LayerStack::pictureChanged, this, qOverload<>(&QWidget::update));
    connect(m_stack, &LayerStack::busyChanged, this, &Canvas::busyChanged);
    connect(m_stack, &LayerStack::failed, this, &Canvas::paintingFailed);
}

Canvas::~Canvas()
{
    // Layers that are children of the canvas are destroyed after its members.
    for (Layer* layer : m_layers)
        disconnect(layer, nullptr, this, nullptr);
    delete m_stack;
}

void Canvas::setLayers(std::vector<Layer*> layers)
{
    for (Layer* layer : m_layers)
        disconnect(layer, &QObject::destroyed, this, nullptr);
    m_layers = std::move(layers);
    for (Layer* layer : m_layers)
        connect(layer, &QObject::destroyed, this, [this, layer] {
            std::erase(m_layers, layer);
            restack();
        });
    restack();
}

void Canvas::restack()
{
    std::vector<Layer*> all = m_layers;
    if (m_inputLayer)
        all.push_back(m_inputLayer);
    m_stack->setLayers(all);
}

void Canvas::addOverlay(Overlay overlay)
{
    m_overlays.push_back(std::move(overlay));
    update();
}

bool Canvas::isBusy() const
{
    return m_stack->isBusy();
}

View Canvas::view() const
{
    return {m_centre, m_metresPerPixel, size(), devicePixelRatioF()};
}

void Canvas::setView(Point centre, Metres metresPerPixel)
{
    if (!std::isfinite(centre.x + centre.y + metresPerPixel))
        return;
    m_boxToShow.reset();
    m_centre = centre;
    m_metresPerPixel = std::clamp(metresPerPixel, finestPixel, coarsestPixel);
    announceView();
}

void Canvas::zoomTo(const Box& box)
{
    if (box.isEmpty())
        return;
    const Box shown = box.width() + box.height() > 0 ? box : box.grown(surroundingsOfPoint);
    setView(shown.centre(), marginFactor * std::max(shown.width() / width(), shown.height() / height()));
    if (!m_wasShown)
        m_boxToShow = box;
}

void Canvas::zoomBy(double factor, std::optional<QPointF> pixel)
{
    const Point fixed = pixel ? view().toPlan(*pixel) : m_centre;
    const Metres next = std::clamp(m_metresPerPixel / factor, finestPixel, coarsestPixel);
    setView(between(fixed, m_centre, next / m_metresPerPixel), next);
}

void Canvas::panBy(QPointF pixels)
{
    setView(m_centre + Vector{-pixels.x(), pixels.y()} * m_metresPerPixel, m_metresPerPixel);
}

void Canvas::setInput(CanvasInput* input, Layer* layer)
{
    m_input = input;
    m_inputLayer = layer;
    restack();
}

void Canvas::setToolCursor(const QCursor& cursor)
{
    m_toolCursor = cursor;
    updateCursor();
}

void Canvas::setLeftButtonPans(bool pans)
{
    m_leftButtonPans = pans;
    updateCursor();
}

void Canvas::updateCursor()
{
    if (m_panButton != Qt::NoButton)
        setCursor(Qt::ClosedHandCursor);
    else
        setCursor(m_isSpaceDown || m_leftButtonPans ? Qt::OpenHandCursor : m_toolCursor);
}

void Canvas::announceView()
{
    const View now = view();
    if (now == m_stack->view())
        return;
    m_stack->setView(now);
    update();
    emit viewChanged(now);
    if (m_panButton == Qt::NoButton)
        announcePointer();
}

void Canvas::announcePointer()
{
    if (!m_pointer)
        return;
    const Point at = view().toPlan(*m_pointer);
    if (m_input)
        m_input->move({at, Qt::NoButton, m_modifiers});
    emit pointerMoved(at);
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && m_input && m_input->claims(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::NativeGesture)
        if (const auto* gesture = static_cast<QNativeGestureEvent*>(event);
            gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomBy(1 + gesture->value(), gesture->position());
            return true;
        }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    const View now = view();
    // No event tells of a move to a screen of another resolution.
    if (now != m_stack->view())
        QMetaObject::invokeMethod(this, &Canvas::announceView, Qt::QueuedConnection);

    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    m_stack->paint(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_input) {
        painter.save();
        m_input->paint(painter, now);
        painter.restore();
    }
    for (const Overlay& overlay : m_overlays) {
        painter.save();
        overlay(painter, now);
        painter.restore();
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    announceView();
}

void Canvas::showEvent(QShowEvent* /*event*/)
{
    m_wasShown = true;
    if (const std::optional<Box> box = m_boxToShow)
        zoomTo(*box);
}

Pointer Canvas::track(const QMouseEvent& event)
{
    m_pointer = event.position();
    m_modifiers = event.modifiers();
    return {view().toPlan(event.position()), event.button(), event.modifiers()};
}

bool Canvas::startPan(const QMouseEvent& event)
{
    if (m_panButton == Qt::NoButton &&
        (event.button() == Qt::MiddleButton ||
         (event.button() == Qt::LeftButton && (m_isSpaceDown || m_leftButtonPans || !m_input)))) {
        m_panButton = event.button();
        updateCursor();
    }
    return m_panButton != Qt::NoButton;
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    const Pointer pointer = track(*event);
    if (!startPan(*event) && m_input)
        m_input->press(pointer);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Pointer pointer = track(*event);
    if (!startPan(*event) && m_input)
        m_input->doubleClick(pointer);
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF step = event->position() - m_pointer.value_or(event->position());
    track(*event);
    if (m_panButton != Qt::NoButton)
        panBy(step);
    else
        announcePointer();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    const Pointer pointer = track(*event);
    if (event->button() == m_panButton) {
        m_panButton = Qt::NoButton;
        updateCursor();
    } else if (m_input) {
        m_input->release(pointer);
    }
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    const double step = event->modifiers().testFlag(Qt::ControlModifier) ? fineZoomPerNotch : zoomPerNotch;
    m_pointer = event->position();
    zoomBy(std::pow(step, event->angleDelta().y() / anglePerNotch), event->position());
}

bool Canvas::navigate(const QKeyEvent& event)
{
    const QPointF east(width() * panPerKey, 0);
    const QPointF south(0, height() * panPerKey);
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        panBy(event.key() == Qt::Key_Left ? east : -east);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        panBy(event.key() == Qt::Key_Up ? south : -south);
        return true;
    case Qt::Key_Plus:
    case Qt::Key_PageUp:
        zoomBy(zoomPerKey);
        return true;
    case Qt::Key_Minus:
    case Qt::Key_PageDown:
        zoomBy(1 / zoomPerKey);
        return true;
    case Qt::Key_Space:
        m_isSpaceDown = true;
        updateCursor();
        return true;
    default:
        return false;
    }
}

void Canvas::followModifiers(const QKeyEvent& event)
{
    if (event.key() != Qt::Key_Shift && event.key() != Qt::Key_Control)
        return;
    m_modifiers.setFlag(event.key() == Qt::Key_Shift ? Qt::ShiftModifier : Qt::ControlModifier,
                        event.type() == QEvent::KeyPress);
    announcePointer();
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    followModifiers(*event);
    if (!(m_input && m_input->key(*event)) && !navigate(*event))
        QWidget::keyPressEvent(event);
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    followModifiers(*event);
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        m_isSpaceDown = false;
        updateCursor();
    }
    QWidget::keyReleaseEvent(event);
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/)
{
    m_isSpaceDown = false;
    updateCursor();
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    emit pointerLeft();
}

} // namespace pegelwerk
