#pragma once

#include "drawing/view.h"

class QKeyEvent;
class QPainter;

namespace pegelwerk {

struct Pointer {
    /// In the project's coordinates.
    Point at;
    /// The button that went down or up.
    Qt::MouseButton button = Qt::NoButton;
    Qt::KeyboardModifiers modifiers = {};
};

/// Receives the input that the canvas does not use for panning and zooming.
class CanvasInput {
public:
    virtual ~CanvasInput() = default;

    virtual void press(const Pointer& pointer) = 0;
    /// Also called when the view moves under a resting pointer.
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// Comes in place of the second press.
    virtual void doubleClick(const Pointer& pointer) = 0;
    /// Whether the key was used.
    virtual bool key(const QKeyEvent& event) = 0;
    /// Whether the key must come here although it is the shortcut of an action.
    [[nodiscard]] virtual bool claims(const QKeyEvent& event) const = 0;
    /// Paints over the layers, in logical pixels.
    virtual void paint(QPainter& painter, const View& view) const = 0;
};

} // namespace pegelwerk
