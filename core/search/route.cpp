#include "search/route.h"

#include "scene/noding.h"

namespace pegelwerk {
namespace {

/// Whether the point after the reflection with this index may lie only `before` in front of its face.
bool mayFollowClosely(const Images& images, int index, Metres before, const Reflectors& reflectors)
{
    if (index + 1 == images.order)
        return before > touching;
    const auto looksAt = [](const Face& one, const Face& other) {
        return std::max(one.distanceBefore(other.line.a), one.distanceBefore(other.line.b)) > 3 * contact;
    };
    // Only in an inner corner: the two sides of one barrier would let the ray through.
    const Face& face = reflectors.faces()[images.faces[index]];
    const Face& next = reflectors.faces()[images.faces[index + 1]];
    if (!looksAt(face, next) || !looksAt(next, face))
        return false;
    // A ray right into the corner meets both faces at once, and must count in one of the two orders only.
    return before > touching || images.faces[index] < images.faces[index + 1];
}

} // namespace

void Route::reverse()
{
    std::swap(source, receiver);
    if (order > 1)
        std::swap(folds[0], folds[order - 1]);
    static_assert(highestReflectionOrder <= 3);
}

Images Images::mirroredIn(int face, const Reflectors& reflectors) const
{
    Images next = *this;
    next.faces[order] = face;
    next.images[order] = reflectors.faces()[face].mirrored(apex());
    ++next.order;
    return next;
}

std::optional<Route> Images::routeTo(Point target, const Reflectors& reflectors) const
{
    std::array<Point, highestReflectionOrder> points;
    Point next = target;
    for (int i = order - 1; i >= 0; --i) {
        const Face& face = reflectors.faces()[faces[i]];
        const Metres before = face.distanceBefore(next);
        if (before <= -touching || (before < 3 * contact && !mayFollowClosely(*this, i, before, reflectors)))
            return std::nullopt;
        next = between(next, images[i], before / (before - face.distanceBefore(images[i])));
        const Metres along = cross(face.normal, next - face.line.a);
        if (!(along >= -2 * touching && along <= face.length + 2 * touching))
            return std::nullopt;
        points[i] = next;
    }
    Route route{origin, target, order};
    for (int i = 0; i < order; ++i)
        route.folds[i] = {points[i], faces[i]};
    return route;
}

std::optional<Route> routeByTank(Point source, Point receiver, int tank, const Reflectors& reflectors)
{
    const auto& [centre, radius, obstacle] = reflectors.tanks()[tank];
    if (distance(Segment{source, receiver}, centre) <= radius)
        return std::nullopt;
    // The normal at the point of reflection halves the angle between the rays. It starts where it would be if the
    // angles at the axis were small, and Newton's method turns it.
    const Metres toSource = distance(source, centre);
    const Metres toReceiver = distance(receiver, centre);
    Vector normal =
        unit((source - centre) * (1 / (toSource - radius)) + (receiver - centre) * (1 / (toReceiver - radius)));
    for (int step = 0; step < 30; ++step) {
        double slope = 0;
        double curvature = 0;
        for (const Point end : {source, receiver}) {
            const Vector ray = end - (centre + normal * radius);
            const double perMetre = 1 / length(ray);
            const double cosine = std::max(dot(normal, ray) * perMetre, 0.1);
            slope += cross(normal, ray) * perMetre;
            curvature += cosine * (1 + radius * cosine * perMetre);
        }
        normal = unit(normal + leftOf(normal) * std::clamp(slope / curvature, -0.5, 0.5));
        if (std::abs(slope) < 1e-6)
            break;
    }
    const Point point = centre + normal * radius;
    if (dot(source - point, normal) <= touching || dot(receiver - point, normal) <= touching)
        return std::nullopt;
    return Route{source, receiver, 1, {Fold{point, -1, tank}}};
}

} // namespace pegelwerk
