#pragma once

#include "drawing/view.h"

#include <QObject>

#include <functional>
#include <stop_token>

class QPainter;

namespace pegelwerk {

/// Paints in logical pixels, on any thread, from data of its own. It returns early when asked to stop.
using Painting = std::function<void(QPainter&, const View&, const std::stop_token&)>;

/// One sheet of the plan: the backdrops, the noise map or the objects.
class Layer : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Called on the window's thread, so it must be quick. What it returns may outlive the layer.
    [[nodiscard]] virtual Painting painting() const = 0;

signals:
    /// A new painting would look different.
    void changed();
};

} // namespace pegelwerk
