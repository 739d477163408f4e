#include "tools/point_tool.h"

#include "canvas/canvas.h"
#include "model/text.h"
#include "tools/feedback.h"
#include "tools/typed_input.h"

namespace pegelwerk {
namespace {

constexpr Metres shortestStep = 0.001;
/// Beyond this, "414100,5612050" was meant as a coordinate.
constexpr Metres longestTypedStep = 20000;

} // namespace

void paintSnap(QPainter& painter, const View& view, const Snap& snap)
{
    if (snap.target != Snap::Target::None)
        paintHandle(painter, view.toPixel(snap.at),
                    snap.target == Snap::Target::Vertex ? feedback::Handle::SnapToVertex
                                                        : feedback::Handle::SnapToEdge);
}

void PointTool::paint(QPainter& painter, const View& view) const
{
    if (!m_pointer && m_points.empty())
        return;
    const Snap next = m_pointer ? aim(*m_pointer) : Snap{m_points.back()};
    std::vector<Point> all = m_points;
    all.push_back(next.at);
    paintPreview(painter, view, all);
    for (const Point p : m_points)
        paintHandle(painter, view.toPixel(p), feedback::Handle::Vertex);
    paintSnap(painter, view, next);
    if (!m_points.empty())
        feedback::paintLabel(painter, view, view.toPixel(m_pointer ? m_pointer->at : next.at), readout(all));
}

QString PointTool::readout(const std::vector<Point>& points) const
{
    return feedback::stepText(points.back() - points[points.size() - 2]);
}

void PointTool::press(const Pointer& pointer)
{
    m_pointer = pointer;
    add(aim(pointer).at);
}

void PointTool::move(const Pointer& pointer)
{
    m_pointer = pointer;
}

void PointTool::reset()
{
    m_points.clear();
    m_lockedHeading.reset();
}

void PointTool::stepBack()
{
    if (m_lockedHeading)
        m_lockedHeading.reset();
    else if (!m_points.empty())
        m_points.pop_back();
}

Snap PointTool::aim(const Pointer& pointer) const
{
    Snap snap = bench().snap(pointer, snapFilter());
    if (m_lockedHeading)
        snap = {tidied(m_points.back() + *m_lockedHeading * dot(snap.at - m_points.back(), *m_lockedHeading))};
    return snap;
}

Snap PointTool::squared(Snap snap, Vector axis) const
{
    const Vector step = snap.at - m_points.back();
    const Vector along = std::abs(dot(step, axis)) >= std::abs(cross(step, axis)) ? axis : leftOf(axis);
    const Point at = tidied(m_points.back() + along * dot(step, along));
    return distance(at, snap.at) < 1e-5 ? snap : Snap{at};
}

Point PointTool::target() const
{
    return m_pointer ? aim(*m_pointer).at : m_points.empty() ? Point{} : m_points.back();
}

Vector PointTool::heading() const
{
    return m_lockedHeading.value_or(unit(target() - m_points.back()));
}

void PointTool::add(Point at)
{
    if (!m_points.empty() && distance(m_points.back(), at) < shortestStep)
        return;
    m_points.push_back(at);
    m_lockedHeading.reset();
    pointAdded();
}

QString PointTool::typingHint() const
{
    return m_points.empty() ? translate("Tools", "Coordinate: east north")
                            : translate("Tools", "Length, length<angle, @east north, or a coordinate");
}

QString PointTool::type(const QString& text)
{
    const std::optional<TypedPoint> typed = parseTypedPoint(text);
    if (const Point* coordinate = typed ? std::get_if<Point>(&*typed) : nullptr) {
        if (const View view = bench().canvas().view(); !view.bounds().contains(*coordinate))
            bench().canvas().setView(*coordinate, view.metresPerPixel);
        add(*coordinate);
        return {};
    }
    if (m_points.empty())
        return translate("Tools", "Type east and north with a space between them, such as 414100 5612050.");
    const Polar* polar = typed ? std::get_if<Polar>(&*typed) : nullptr;
    if (!typed || (polar && std::abs(polar->length.value_or(0)) > longestTypedStep))
        return translate("Tools", "Type a length (12.5), a length and an angle (12.5<30), a step (@10 -5) or a "
                                  "coordinate (414100 5612050).");
    if (!polar)
        add(tidied(m_points.back() + std::get<Vector>(*typed)));
    else if (!polar->length)
        m_lockedHeading = headingOf(*polar->degrees);
    else
        add(tidied(m_points.back() + (polar->degrees ? headingOf(*polar->degrees) : heading()) * *polar->length));
    return {};
}

} // namespace pegelwerk
