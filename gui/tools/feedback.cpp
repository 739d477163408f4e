#include "tools/feedback.h"

#include "tools/shapes.h"

#include <QLocale>
#include <QPainter>
#include <QPainterPath>

namespace pegelwerk::feedback {
namespace {

constexpr QRgb blue = 0xff0a66ff;
constexpr QRgb tint = 0x280a66ff;
constexpr QRgb yellow = 0xffffe000;
constexpr QRgb magenta = 0xffe800c8;
constexpr QRgb red = 0xffe02020;
constexpr QRgb dark = 0xdc202020;
constexpr QRgb light = 0xdcffffff;
constexpr double pointRadius = 10;

struct Look {
    QRgb colour;
    QRgb casing;
    double width;
};

Look lookOf(Stroke stroke)
{
    switch (stroke) {
    case Stroke::Selection:
        return {yellow, dark, 2};
    case Stroke::Candidate:
        return {0xff38c8ff, 0x70202020, 1.5};
    case Stroke::Guide:
        return {dark, light, 1};
    case Stroke::Sketch:
        break;
    }
    return {blue, light, 2};
}

/// The edges in view, with those shorter than two pixels merged.
QList<QLineF> visibleEdges(const View& view, const Geometry& geometry)
{
    const Box bounds = view.bounds().grown(pointRadius * view.metresPerPixel);
    const Metres shortest = 2 * view.metresPerPixel;
    QList<QLineF> lines;
    Point from;
    forEachEdge(geometry, [&](VertexIndex index, const Segment& edge) {
        if (index.index == 0)
            from = edge.a;
        if (distance(from, edge.b) < shortest && index.index + 2 < geometry.parts[index.part].size())
            return;
        if (boundsOf(std::array{from, edge.b}).overlaps(bounds))
            lines << QLineF(view.toPixel(from), view.toPixel(edge.b));
        from = edge.b;
    });
    return lines;
}

QString fixed(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(value, 'f', decimals);
}

} // namespace

void paintOutline(QPainter& painter, const View& view, const Geometry& geometry, Stroke stroke)
{
    const Look look = lookOf(stroke);
    const QList<QLineF> lines = visibleEdges(view, geometry);
    painter.setBrush(Qt::NoBrush);
    for (const auto& [colour, width] : {std::pair(look.casing, look.width + 2), std::pair(look.colour, look.width)}) {
        painter.setPen(QPen(QColor::fromRgba(colour), width, Qt::SolidLine, Qt::RoundCap));
        if (geometry.shape != Shape::Point)
            painter.drawLines(lines);
        else if (!lines.isEmpty())
            painter.drawEllipse(lines[0].p1(), pointRadius, pointRadius);
    }
}

void paintSketch(QPainter& painter, const View& view, const Geometry& geometry)
{
    if (geometry.shape == Shape::Polygon) {
        QPainterPath area;
        for (const auto& part : geometry.parts) {
            QPolygonF ring;
            for (const Vertex& vertex : part)
                ring << view.toPixel(vertex.at);
            area.addPolygon(ring);
        }
        painter.fillPath(area, QColor::fromRgba(tint));
    }
    paintOutline(painter, view, geometry, Stroke::Sketch);
}

void paintHairline(QPainter& painter, const View& view, const Geometry& geometry, Stroke stroke)
{
    const QColor colour = QColor::fromRgba(lookOf(stroke).colour);
    const Box bounds = geometry.bounds();
    if (bounds.width() + bounds.height() < 6 * view.metresPerPixel) {
        painter.fillRect(QRectF(view.toPixel(bounds.centre()) - QPointF(1, 1), QSizeF(3, 3)), colour);
        return;
    }
    painter.setPen(QPen(colour, 0));
    painter.drawLines(visibleEdges(view, geometry));
}

void paintBox(QPainter& painter, const View& view, const Box& box, bool isDashed)
{
    const QRectF rect = QRectF(view.toPixel(box.low), view.toPixel(box.high)).normalized() &
                        QRectF({-5, -5}, view.size + QSize(10, 10));
    painter.setBrush(QColor::fromRgba(tint));
    painter.setPen(QPen(QColor::fromRgba(light), 3));
    painter.drawRect(rect);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor::fromRgba(blue), 1.5, isDashed ? Qt::DashLine : Qt::SolidLine));
    painter.drawRect(rect);
}

void paintHandle(QPainter& painter, QPointF pixel, Handle handle)
{
    const auto squareOf = [&](double half) { return QRectF(pixel - QPointF(half, half), QSizeF(2 * half, 2 * half)); };
    if (handle == Handle::SnapToVertex || handle == Handle::SnapToEdge) {
        const QRectF box = squareOf(6);
        painter.setBrush(Qt::NoBrush);
        for (const auto& [colour, width] : {std::pair(light, 4), std::pair(magenta, 2)}) {
            painter.setPen(QPen(QColor::fromRgba(colour), width));
            if (handle == Handle::SnapToVertex)
                painter.drawRect(box);
            else
                painter.drawPolygon(QPolygonF{box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()});
        }
        return;
    }
    painter.setPen(QPen(QColor::fromRgba(dark), 1));
    painter.setBrush(QColor::fromRgba(handle == Handle::ActiveVertex ? red : 0xffffffff));
    if (handle == Handle::Midpoint)
        painter.drawEllipse(squareOf(3));
    else
        painter.drawRect(squareOf(handle == Handle::ActiveVertex ? 5 : 4));
}

void paintLabel(QPainter& painter, const View& view, QPointF pixel, const QString& text)
{
    if (text.isEmpty())
        return;
    const QSizeF size = painter.fontMetrics().size(0, text) + QSize(12, 6);
    const QPointF corner(std::max(0.0, std::min(pixel.x() + 16, view.size.width() - size.width())),
                         std::max(0.0, std::min<double>(pixel.y() - 12, view.size.height()) - size.height()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor::fromRgba(dark));
    painter.drawRoundedRect(QRectF(corner, size), 3, 3);
    painter.setPen(Qt::white);
    painter.drawText(QRectF(corner, size).adjusted(6, 0, 0, 0), Qt::AlignVCenter, text);
}

QString metresText(Metres metres)
{
    return fixed(metres, 2) + " m";
}

QString areaText(double squareMetres)
{
    return fixed(squareMetres, 1) + " m²";
}

QString degreesText(double degrees)
{
    return fixed(degrees, 1) + "°";
}

QString stepText(Vector step)
{
    return metresText(length(step)) + "   " + degreesText(degreesOf(step));
}

} // namespace pegelwerk::feedback
