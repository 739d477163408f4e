#pragma once

#include "base_scene.h"

#include <functional>
#include <numbers>
#include <random>

namespace pegelwerk::test {

/// A seeded hamlet: houses that may touch and overlap, an L-shaped one, a bent barrier, a lawn and uneven ground.
class RandomSite {
public:
    explicit RandomSite(unsigned seed) : m_random(seed) {}

    double number(double from, double to)
    {
        // Unlike the standard distributions, this gives the same numbers with every library.
        return between(from, to, static_cast<double>(m_random()) / std::mt19937::max());
    }
    Point place() { return {number(0, 120), number(0, 120)}; }

    std::vector<Feature> obstacles()
    {
        std::vector<Feature> all;
        for (int i = 0; i < 8; ++i) {
            const Point corner = place();
            const double angle = number(0, std::numbers::pi);
            const Vector u = Vector{std::cos(angle), std::sin(angle)} * number(4, 25);
            const Vector v = leftOf(unit(u)) * number(4, 14);
            const Ring box{corner, corner + u, corner + u + v, corner + v};
            const Ring ell{
                corner,        corner + u, corner + u + v * 0.5, corner + u * 0.3 + v * 0.5, corner + u * 0.3 + v * 2,
                corner + v * 2};
            all.push_back(base::building(QString("house%1").arg(i), i == 0 ? ell : box,
                                         QString("'height': %1").arg(number(3, 12))));
            if (i == 1)
                all.push_back(base::building("annex", {corner - v, corner + u * 0.5 - v, corner + u * 0.5, corner},
                                             "'height': 4"));
        }
        all.push_back(
            base::object("fence", Geometry::line(Ring{place(), place(), place()}), "'kind': 'barrier', 'height': 3"));
        all.push_back(
            base::object("lawn", Geometry::polygon({{place(), place(), place()}}), "'kind': 'ground', 'g': 1"));
        for (int i = 0; i < 9; ++i) {
            const Point at{-150 + 210 * (i % 3) + number(-30, 30), -150 + 210 * std::floor(i / 3.0) + number(-30, 30)};
            all.push_back(base::object(QString("spot%1").arg(i),
                                       base::atElevation(Geometry::point(at), number(200, 206)), "'kind': 'terrain'"));
        }
        return all;
    }

    /// Outside all buildings.
    Point placeInTheOpen(const std::vector<Feature>& features)
    {
        for (;;) {
            const Point at = place();
            if (std::ranges::none_of(features, [at](const Feature& one) {
                    return one.kind == Kind::Building && contains(one.geometry.plan(), at);
                }))
                return at;
        }
    }

    static Feature source(const QString& id, const Geometry& geometry, Metres height, const QString& more = {})
    {
        return base::object(
            id, geometry,
            QString("'kind': 'source', 'height': %1, 'spectrum': {'63': 95, '250': 92, '1000': 90, '4000': 84} %2")
                .arg(height)
                .arg(more));
    }

    /// The obstacles, a point source and ten receivers; a route and a yard too if asked.
    std::vector<Feature> whole(bool withExtendedSources)
    {
        std::vector<Feature> all = obstacles();
        all.push_back(source("fan", Geometry::point(placeInTheOpen(all)), number(0.5, 6)));
        if (withExtendedSources) {
            all.push_back(source("route", Geometry::line(Ring{{-10, number(0, 60)}, {-20, 90}, {number(40, 100), 150}}),
                                 1, ", 'lwa_max': 110"));
            const double west = number(0, 100);
            all.push_back(source("yard", Geometry::polygon({rectangle(west, -45, west + 14, -35)}), 1.5));
        }
        for (int i = 0; i < 10; ++i)
            all.push_back(base::receiver(placeInTheOpen(all), QString("'height': %1").arg(number(1.5, 8)),
                                         QString("R%1").arg(i)));
        return all;
    }

private:
    std::mt19937 m_random;
};

} // namespace pegelwerk::test
