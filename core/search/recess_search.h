#pragma once

#include "search/lateral_plane.h"

namespace pegelwerk {

/// The shortest way round one side of the outlines that a ray crosses, by a search over their corners. It is for a
/// source or receiver in a recess, where the way may have to bend in both directions.
class RecessSearch {
public:
    /// `hits` are those of `line`, which runs just beside the ray, in order. Sets the stops with both ends, or returns
    /// false if there is no way that stays within `widest` of the ray.
    bool find(const LateralPlane& plane, const Segment& line, std::span<const Hit> hits, Hand hand, Metres widest,
              std::vector<Stop>& stops);

private:
    struct Node {
        Point at;
        /// Just outside the corner.
        Point clear;
        /// Towards the neighbours on the outline; zero for the two ends.
        Vector back;
        Vector on;
    };

    /// A node, reached after so many turns round the outlines.
    struct State {
        Metres length = infinity;
        int previous = -1;
        bool isDone = false;
    };

    /// Follows the whole outline through a hit, and returns the last place at which the line leaves it.
    std::optional<double> addOutline(const LateralPlane& plane, const Segment& line, std::span<const Hit> hits,
                                     const Hit& hit, Hand hand);
    void addCorners(const LateralPlane& plane, Hand hand, Metres widest);
    /// The last state of the shortest way that crosses the ray from `pivot` along `outwards` once, or -1.
    int search(Point pivot, Vector outwards, Vector forwards);
    [[nodiscard]] bool mayJoin(const Node& from, const Node& to) const;

    std::vector<Point> m_outline;
    std::vector<Segment> m_fences;
    std::vector<Node> m_nodes;
    std::vector<State> m_states;
    std::vector<std::pair<Metres, int>> m_queue;
};

} // namespace pegelwerk
