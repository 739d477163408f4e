#pragma once

#include "tools/point_tool.h"

namespace pegelwerk {

/// A tool that draws a line or an outline, point by point.
class PathTool : public PointTool {
public:
    PathTool(Workbench& bench, Shape shape) : PointTool(bench), m_shape(shape) {}

    [[nodiscard]] QString prompt() const override;
    void doubleClick(const Pointer& pointer) override;
    void confirm() override;
    /// What is drawn so far depends on no object.
    void disturb() override {}

protected:
    /// The points stay until reset(), so a path that is refused can be mended.
    virtual void complete(Geometry geometry) = 0;
    [[nodiscard]] virtual size_t fewestPoints() const { return m_shape == Shape::Polygon ? 3 : 2; }

    void pointAdded() override;
    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override;
    [[nodiscard]] Snap aim(const Pointer& pointer) const override;
    /// Whether it has come back to its first point.
    [[nodiscard]] bool isClosed() const;

private:
    [[nodiscard]] Geometry geometryOf(std::vector<Point> points) const;

    Shape m_shape;
};

} // namespace pegelwerk
