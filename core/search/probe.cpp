#include "search/probe.h"

namespace pegelwerk {

const Crossings& Probe::walls(const Segment& ray)
{
    if (m_isPlain)
        findWallsPlainly(ray);
    else
        m_scene.walls().grid().find(ray, m_crossings);
    return m_crossings;
}

std::span<const AreaLayer::Stretch> Probe::stretches(const AreaLayer& layer, const Segment& ray)
{
    if (m_isPlain)
        layer.findStretchesPlainly(ray, m_crossings, m_stretches);
    else
        layer.findStretches(ray, m_crossings, m_stretches);
    return m_stretches;
}

void Probe::findWallsPlainly(const Segment& ray)
{
    if (!m_box.contains(ray.a) || !m_box.contains(ray.b)) {
        m_box.add(boundsOf(ray).grown(10));
        m_wallsInBox.clear();
        for (int index = 0; const Wall& wall : m_scene.walls().all()) {
            if (boundsOf(wall.line).grown(touching).overlaps(m_box))
                m_wallsInBox.emplace_back(wall.line, index);
            ++index;
        }
    }
    m_crossings.count = 0;
    for (const auto& [line, wall] : m_wallsInBox)
        if (const auto share = crossingShare(ray, line))
            m_crossings.add(*share, wall);
}

} // namespace pegelwerk
