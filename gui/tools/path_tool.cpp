#include "tools/path_tool.h"

#include "model/text.h"
#include "tools/feedback.h"

namespace pegelwerk {
namespace {

constexpr double closingPixels = 8;
/// The hand moves a little during a double click.
constexpr double doubleClickPixels = 6;

} // namespace

QString PathTool::prompt() const
{
    if (points().empty())
        return translate("Tools", "Click the first point, or type its coordinate.");
    if (points().size() < fewestPoints())
        return translate("Tools", "Click the next point or type a length. Backspace takes one back, Escape cancels.");
    return translate("Tools", "Click the next point or type a length. Enter or a right click finishes; Shift "
                              "switches right angles.");
}

Snap PathTool::aim(const Pointer& pointer) const
{
    const std::vector<Point>& drawn = points();
    const Metres reach = bench().pixels(closingPixels);
    if (drawn.size() >= 3 && distance(pointer.at, drawn.front()) < reach)
        return {drawn.front(), Snap::Target::Vertex};
    Snap snap = PointTool::aim(pointer);
    if (drawn.size() < 2 || hasLockedAngle() || !bench().wantsRightAngles(pointer))
        return snap;
    snap = squared(snap, unit(drawn.back() - drawn[drawn.size() - 2]));
    // Level with the first point, the outline can close in a right angle.
    const Vector along = unit(snap.at - drawn.back());
    const Point level = tidied(drawn.back() + along * dot(drawn.front() - drawn.back(), along));
    return drawn.size() >= 3 && distance(level, snap.at) < reach && distance(level, drawn.back()) > reach
               ? Snap{level, Snap::Target::Edge}
               : snap;
}

bool PathTool::isClosed() const
{
    return points().size() > 3 && distance(points().front(), points().back()) < 0.001;
}

void PathTool::pointAdded()
{
    if (isClosed())
        confirm();
}

void PathTool::doubleClick(const Pointer& pointer)
{
    if (points().empty())
        return;
    if (distance(aim(pointer).at, points().back()) > bench().pixels(doubleClickPixels))
        press(pointer);
    else
        confirm();
}

void PathTool::confirm()
{
    if (points().size() >= fewestPoints())
        complete(geometryOf(points()));
    else if (!points().empty())
        emit bench().notice(translate("Tools", "It needs at least %1 points. Escape cancels.").arg(fewestPoints()));
}

Geometry PathTool::geometryOf(std::vector<Point> points) const
{
    if (points.size() > 3 && distance(points.front(), points.back()) < 0.001)
        points.back() = points.front();
    if (m_shape == Shape::Line || points.size() < 3)
        return Geometry::line(points);
    if (points.back() == points.front() || points.back() == points[points.size() - 2])
        points.pop_back();
    const bool isSquare = bench().wantsRightAngles(pointer().value_or(Pointer{}));
    return Geometry::polygon({isSquare ? closedSquarely(points) : points});
}

void PathTool::paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const
{
    if (points.size() > 1)
        feedback::paintSketch(painter, view, geometryOf(points));
}

} // namespace pegelwerk
