#pragma once

#include "calculation/control.h"
#include "calculation/skipping.h"
#include "search/fan.h"

namespace pegelwerk {

/// The transfers of a point source. Paths are reciprocal, so one fan from the source serves all listeners.
class PointSearch {
public:
    PointSearch(const Site& site, const Control& control, PathSum& sum);

    void find(const Emitter& emitter, const Audience& audience, const PathObserver* observer,
              std::span<Transfer> transfers);

private:
    void addReflections(const Audience& audience, size_t index, const Skipping& skipping);

    const Site& m_site;
    const Control& m_control;
    PathSum& m_sum;
    Fan m_fan;
    Position m_source;
    Elevation m_ground;
    std::vector<Sum> m_direct;
    std::vector<Skipping::Candidate<Route>> m_candidates;
};

} // namespace pegelwerk
