#pragma once

#include "canvas/canvas_input.h"
#include "drawing/layer.h"

#include <QWidget>

#include <optional>

namespace pegelwerk {

class LayerStack;

/// The plan. Layers are painted on workers; panning and zooming move their last pictures at once.
/// The background is the palette's Base colour.
class Canvas : public QWidget {
    Q_OBJECT

public:
    /// Paints on the window's thread, in logical pixels, so it must be quick.
    using Overlay = std::function<void(QPainter&, const View&)>;

    explicit Canvas(QWidget* parent = nullptr);
    ~Canvas() override;

    /// From the bottom up. They are not owned, and one that is destroyed leaves the list.
    void setLayers(std::vector<Layer*> layers);
    /// Over the layers and the tool's feedback: legend, scale bar. Call update() when it would look different.
    void addOverlay(Overlay overlay);
    /// Whether some layer's picture is not yet that of the present view and content.
    [[nodiscard]] bool isBusy() const;

    [[nodiscard]] View view() const;
    void setView(Point centre, Metres metresPerPixel);
    /// Shows the box with a margin; a mere point gets some surroundings and an empty box changes nothing.
    /// Before the canvas is first shown, the box is fitted to the size that it then has.
    void zoomTo(const Box& box);
    /// A factor above 1 enlarges. The place at `pixel`, or else the centre, stays where it is.
    void zoomBy(double factor, std::optional<QPointF> pixel = std::nullopt);
    /// Moves the plan on the screen.
    void panBy(QPointF pixels);

    /// The rest is for the tool box. Neither the input nor its layer, which lies above all others, is owned.
    void setInput(CanvasInput* input, Layer* layer = nullptr);
    void setToolCursor(const QCursor& cursor);
    /// Whether the left button pans too.
    void setLeftButtonPans(bool pans);

signals:
    void viewChanged(const pegelwerk::View& view);
    void pointerMoved(pegelwerk::Point at);
    void pointerLeft();
    void busyChanged(bool isBusy);
    /// A layer's painting threw; the layer stays empty.
    void paintingFailed(const QString& cause);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void announceView();
    void announcePointer();
    void restack();
    void updateCursor();
    void followModifiers(const QKeyEvent& event);
    bool navigate(const QKeyEvent& event);
    bool startPan(const QMouseEvent& event);
    Pointer track(const QMouseEvent& event);

    LayerStack* m_stack;
    std::vector<Layer*> m_layers;
    std::vector<Overlay> m_overlays;
    CanvasInput* m_input = nullptr;
    Layer* m_inputLayer = nullptr;

    Point m_centre;
    Metres m_metresPerPixel = 0.25;
    std::optional<Box> m_boxToShow;
    bool m_wasShown = false;

    std::optional<QPointF> m_pointer;
    Qt::KeyboardModifiers m_modifiers;
    Qt::MouseButton m_panButton = Qt::NoButton;
    bool m_isSpaceDown = false;
    bool m_leftButtonPans = false;
    QCursor m_toolCursor;
};

} // namespace pegelwerk
