#include "io/backdrop_placement.h"

namespace pegelwerk {

bool Placement::isRegular() const
{
    const double area = cross(right, down);
    return std::isfinite(origin.x + origin.y) && std::isnormal(area) &&
           std::abs(area) > 1e-6 * length(right) * length(down);
}

Placement Placement::inverse() const
{
    const double area = cross(right, down);
    const Vector east = Vector{down.y, -right.y} * (1 / area);
    const Vector north = Vector{-down.x, right.x} * (1 / area);
    return {Point{} - east * origin.x - north * origin.y, east, north};
}

Box Placement::boundsOf(Vector size) const
{
    Box box;
    for (const Point corner : {Point{0, 0}, Point{size.x, 0}, Point{size.x, size.y}, Point{0, size.y}})
        box.add((*this)(corner));
    return box;
}

std::optional<Placement> fitPlacement(std::span<const ControlPoint> points, Fit fit)
{
    if (points.size() < 2)
        return std::nullopt;
    Point scanCentre;
    Point planCentre;
    const double share = 1 / static_cast<double>(points.size());
    for (const ControlPoint& point : points) {
        scanCentre = scanCentre + (point.onScan - Point{}) * share;
        planCentre = planCentre + (point.onPlan - Point{}) * share;
    }

    // The sums of the normal equations, with u and v the places on the scan.
    double uu = 0;
    double uv = 0;
    double vv = 0;
    Vector planByU;
    Vector planByV;
    for (const ControlPoint& point : points) {
        const auto [u, v] = point.onScan - scanCentre;
        uu += u * u;
        uv += u * v;
        vv += v * v;
        planByU = planByU + (point.onPlan - planCentre) * u;
        planByV = planByV + (point.onPlan - planCentre) * v;
    }

    Placement placement;
    if (fit == Fit::Similarity) {
        placement.right = (planByU + leftOf(planByV)) * (1 / (uu + vv));
        placement.down = -leftOf(placement.right);
    } else {
        const double determinant = uu * vv - uv * uv;
        if (!(determinant > 1e-6 * square(uu + vv)))
            return std::nullopt;
        placement.right = (planByU * vv - planByV * uv) * (1 / determinant);
        placement.down = (planByV * uu - planByU * uv) * (1 / determinant);
    }
    placement.origin = planCentre - placement.right * scanCentre.x - placement.down * scanCentre.y;
    constexpr Metres smallestPixel = 1e-6;
    const bool isUsable = placement.isRegular() && length(placement.right) > smallestPixel;
    return isUsable ? std::optional(placement) : std::nullopt;
}

Metres residualOf(const ControlPoint& point, const Placement& placement)
{
    return distance(placement(point.onScan), point.onPlan);
}

std::optional<std::vector<ControlPoint>> controlPointsFrom(std::span<const double> numbers)
{
    if (numbers.size() % 4 != 0)
        return std::nullopt;
    std::vector<ControlPoint> points;
    for (size_t i = 0; i < numbers.size(); i += 4)
        points.push_back({{numbers[i], numbers[i + 1]}, {numbers[i + 2], numbers[i + 3]}});
    return points;
}

std::vector<double> numbersOf(std::span<const ControlPoint> points)
{
    std::vector<double> numbers;
    for (const ControlPoint& point : points)
        numbers.insert(numbers.end(), {point.onScan.x, point.onScan.y, point.onPlan.x, point.onPlan.y});
    return numbers;
}

} // namespace pegelwerk
