#pragma once

#include "tools/tool.h"

namespace pegelwerk {

/// A tool that collects points, which are clicked with snapping or typed.
class PointTool : public Tool {
public:
    using Tool::Tool;

    void paint(QPainter& painter, const View& view) const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    [[nodiscard]] bool isUnderWay() const override { return !m_points.empty(); }
    [[nodiscard]] bool isSketching() const override { return !m_points.empty(); }
    void reset() override;
    void stepBack() override;
    [[nodiscard]] QString typingHint() const override;
    QString type(const QString& text) override;

protected:
    /// Called with the new point at the end of points().
    virtual void pointAdded() = 0;
    /// `points` ends with the place of the pointer.
    virtual void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const = 0;
    /// Shown beside the pointer once there is a point.
    [[nodiscard]] virtual QString readout(const std::vector<Point>& points) const;
    /// Where a click would put the next point.
    [[nodiscard]] virtual Snap aim(const Pointer& pointer) const;
    /// The direction from the last point in which a typed length goes.
    [[nodiscard]] virtual Vector heading() const;
    [[nodiscard]] virtual SnapFilter snapFilter() const { return {}; }

    [[nodiscard]] const std::vector<Point>& points() const { return m_points; }
    [[nodiscard]] const std::optional<Pointer>& pointer() const { return m_pointer; }
    /// The place aimed at, or else the last point.
    [[nodiscard]] Point target() const;
    [[nodiscard]] bool hasLockedAngle() const { return m_lockedHeading.has_value(); }
    /// A point on top of the last one is passed over.
    void add(Point at);
    /// Moves the place onto the line through the last point along `axis`, or across it if that is nearer.
    [[nodiscard]] Snap squared(Snap snap, Vector axis) const;

private:
    std::vector<Point> m_points;
    std::optional<Pointer> m_pointer;
    std::optional<Vector> m_lockedHeading;
};

void paintSnap(QPainter& painter, const View& view, const Snap& snap);

} // namespace pegelwerk
