#include "io/backdrop_warp.h"

namespace pegelwerk {
namespace {

/// Every so many pixels are reprojected exactly, and those between them interpolated.
constexpr int meshStep = 16;

/// Where the nodes of a square mesh over the result lie on the picture.
struct Mesh {
    int columns = 0;
    std::vector<Point> nodes;

    [[nodiscard]] Point at(int column, int row) const { return nodes[static_cast<size_t>(row) * columns + column]; }

    [[nodiscard]] Box bounds() const
    {
        Box box;
        for (const Point node : nodes)
            if (std::isfinite(node.x + node.y))
                box.add(node);
        return box;
    }

    /// The picture's pixels for one of the result, where that is least.
    [[nodiscard]] double scale() const
    {
        double least = infinity;
        for (size_t i = 0; i + columns < nodes.size(); ++i)
            if ((i + 1) % columns != 0)
                if (const double area = cross(nodes[i + 1] - nodes[i], nodes[i + columns] - nodes[i]);
                    std::isfinite(area))
                    least = std::min(least, std::abs(area));
        return std::sqrt(least) / meshStep;
    }
};

/// The pixels at that level that interpolation within `part` needs.
QRect windowFor(const Box& part, int level, QSize size)
{
    const auto coarse = [level](double fine, double margin, int count) {
        return static_cast<int>(std::clamp(std::ldexp(fine, -level) + margin, 0.0, count - 1.0));
    };
    return {QPoint(coarse(part.low.x, -0.5, size.width()), coarse(part.low.y, -0.5, size.height())),
            QPoint(coarse(part.high.x, 0.5, size.width()), coarse(part.high.y, 0.5, size.height()))};
}

} // namespace

PlacedPicture::PlacedPicture(std::shared_ptr<const Picture> picture, const Placement& placement, Reprojection fromPlan)
    : m_picture(std::move(picture)), m_toPixels(placement.inverse()), m_fromPlan(std::move(fromPlan))
{
}

Pixels PlacedPicture::render(const Box& box, QSize size, const std::stop_token& stop) const
{
    Mesh mesh{(size.width() - 1) / meshStep + 2, {}};
    for (int row = 0; row < (size.height() - 1) / meshStep + 2; ++row)
        for (int column = 0; column < mesh.columns; ++column)
            mesh.nodes.push_back({box.low.x + box.width() * column * meshStep / size.width(),
                                  box.high.y - box.height() * row * meshStep / size.height()});
    {
        const std::scoped_lock lock(m_reprojectionMutex);
        m_fromPlan.apply(mesh.nodes);
    }
    std::ranges::transform(mesh.nodes, mesh.nodes.begin(), m_toPixels);

    const double width = m_picture->size().width();
    const double height = m_picture->size().height();
    const Box part = mesh.bounds();
    const double scale = mesh.scale();
    if (!part.overlaps({{0, 0}, {width, height}}) || !std::isfinite(scale))
        return {};
    constexpr int coarsestLevel = 30;
    constexpr double mostPixelsRead = 3e7;
    int level = std::min(std::ilogb(std::max(1.0, scale * 1.2)), coarsestLevel);
    QRect window = windowFor(part, level, m_picture->sizeAt(level));
    while (static_cast<double>(window.width()) * window.height() > mostPixelsRead) {
        ++level;
        window = windowFor(part, level, m_picture->sizeAt(level));
    }
    const Pixels source = m_picture->read(level, window, stop);
    if (source.values.empty())
        return {};

    const double shrink = std::ldexp(1.0, -level);
    Pixels result = Pixels::transparent(size.width(), size.height());
    for (int y = 0; y < result.height; ++y) {
        const int row = y / meshStep;
        const double down = (y % meshStep + 0.5) / meshStep;
        for (int column = 0; column + 1 < mesh.columns; ++column) {
            const Point left = between(mesh.at(column, row), mesh.at(column, row + 1), down);
            const Point right = between(mesh.at(column + 1, row), mesh.at(column + 1, row + 1), down);
            for (int x = column * meshStep; x < std::min((column + 1) * meshStep, result.width); ++x)
                if (const Point p = between(left, right, (x % meshStep + 0.5) / meshStep);
                    p.x >= 0 && p.x < width && p.y >= 0 && p.y < height)
                    result.row(y)[x] = source.sample(p.x * shrink - window.x(), p.y * shrink - window.y());
        }
    }
    return result;
}

} // namespace pegelwerk
