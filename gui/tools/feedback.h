#pragma once

#include "drawing/view.h"
#include "model/geometry.h"

class QPainter;

/// What tools paint over the plan. Each stroke has a casing, so that it shows on a photo, on a map and in any theme.
namespace pegelwerk::feedback {

enum class Stroke {
    /// What is being drawn or dragged.
    Sketch,
    Selection,
    /// What a click would take.
    Candidate,
    /// A thin line that only helps to aim.
    Guide,
};

enum class Handle { Vertex, ActiveVertex, Midpoint, SnapToVertex, SnapToEdge };

void paintOutline(QPainter& painter, const View& view, const Geometry& geometry, Stroke stroke);
/// The outline as a sketch, and a tint inside a polygon.
void paintSketch(QPainter& painter, const View& view, const Geometry& geometry);
/// Plain and quick, for thousands of objects.
void paintHairline(QPainter& painter, const View& view, const Geometry& geometry, Stroke stroke);
void paintBox(QPainter& painter, const View& view, const Box& box, bool isDashed = false);
void paintHandle(QPainter& painter, QPointF pixel, Handle handle);
/// Plain text above and to the right of the pixel, kept on the canvas.
void paintLabel(QPainter& painter, const View& view, QPointF pixel, const QString& text);

QString metresText(Metres metres);
QString areaText(double squareMetres);
QString degreesText(double degrees);
/// The length and the angle.
QString stepText(Vector step);

} // namespace pegelwerk::feedback
