#pragma once

#include "emission/emitter.h"
#include "search/patches.h"
#include "search/search_settings.h"
#include "search/section.h"
#include "search/silhouettes.h"

namespace pegelwerk {

/// A piece of a line or an area that counts as a point at its centre.
struct Piece {
    Patch patch;
    const Emitter::Part* part = nullptr;
    /// Of the receiver.
    const Images* images = nullptr;
    Point centre;
    /// Of the source's power.
    double share = 0;
    /// From the apex of the images.
    Metres distance = 0;
    /// Its size along the ray and across it.
    Metres depth = 0;
    Metres width = 0;

    [[nodiscard]] Metres size() const { return std::max(depth, width); }
};

/// Cuts lines and areas by the sectors of a receiver. Each thread has its own.
class Sectors {
public:
    Sectors(Probe& probe, const SearchSettings& settings) : m_probe(probe), m_settings(settings), m_silhouettes(probe)
    {
    }

    /// Forgets all pieces.
    void clear() { m_patches.clear(); }
    [[nodiscard]] const Patches& patches() const { return m_patches; }

    /// Appends the pieces of the emitter within a beam, cut at silhouettes and small against their distance.
    void cut(const Emitter& emitter, const Beam& beam, std::vector<Piece>& pieces);

    /// Appends smaller pieces and returns true if the section through the centre of the piece shows that it is too
    /// large: behind an obstacle a piece is no wider than a sector, and shallow against its distance from the edge.
    bool refine(const Piece& piece, const Emitter& emitter, const Section& section, std::vector<Piece>& pieces);
    /// Appends the two halves of a piece.
    void halve(const Piece& piece, std::vector<Piece>& pieces);
    /// Appends points without a share, just within its corners.
    void addCorners(const Piece& piece, std::vector<Piece>& pieces);

private:
    [[nodiscard]] Piece pieceOf(Patch patch, const Piece& whole) const;
    void cutAtSilhouettes(const Piece& piece, std::span<const Point> corners, std::vector<Piece>& pieces);
    [[nodiscard]] bool isBeyondLimits(const Piece& piece) const;
    void cutByDistance(const Piece& piece, std::vector<Piece>& pieces);
    /// Calls `visitor` with each of `count` slices, side by side or one behind the other.
    template <typename Visitor>
    void slice(const Piece& piece, bool isAcross, int count, const Visitor& visitor);
    [[nodiscard]] Metres distanceToEdge(const Piece& piece, const Emitter& emitter, const Section& section);

    Probe& m_probe;
    const SearchSettings& m_settings;
    Patches m_patches;
    Silhouettes m_silhouettes;
};

} // namespace pegelwerk
