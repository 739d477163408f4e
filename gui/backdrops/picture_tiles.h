#pragma once

#include "backdrops/background.h"
#include "model/plane.h"

#include <QHash>
#include <QImage>

#include <deque>
#include <optional>

namespace pegelwerk {

class PlacedPicture;

/// A square of the plan whose pixels are 2^level metres wide. Columns count east from the origin, and rows south.
struct TileKey {
    static constexpr int side = 256;

    int level = 0;
    qint64 column = 0;
    qint64 row = 0;

    [[nodiscard]] Metres metresPerPixel() const { return std::ldexp(1.0, level); }
    [[nodiscard]] Box bounds() const;
    bool operator==(const TileKey&) const = default;
};

size_t qHash(const TileKey& key, size_t seed = 0);

struct PictureTile {
    /// The part of the square that the picture can reach; null if there is nothing to see.
    QImage image = {};
    QPoint offset = {};
};

/// A placed picture, cut into tiles that are read in the background and cached. Any thread may use it.
class PictureTiles : public std::enable_shared_from_this<PictureTiles> {
public:
    /// Called on another thread after each tile, with the cause if it could not be read.
    using Report = std::function<void(const QString& failure)>;

    PictureTiles(std::shared_ptr<const PlacedPicture> picture, const Box& bounds, Lane lane, Report report);
    ~PictureTiles();

    [[nodiscard]] const Box& bounds() const { return m_bounds; }
    [[nodiscard]] Lane lane() const { return m_lane; }

    /// Those of the tiles that are there. The others are read in that order, in place of what was asked for before.
    QHash<TileKey, PictureTile> request(const std::vector<TileKey>& keys);
    [[nodiscard]] std::optional<PictureTile> cached(const TileKey& key) const;
    /// Waits for the tile.
    PictureTile read(const TileKey& key, const std::stop_token& stop);
    /// Ends the reading in the background for good.
    void stop() { m_stop.request_stop(); }

private:
    void readRequested();
    PictureTile render(const TileKey& key, const std::stop_token& stop, QString& failure) const;

    std::shared_ptr<const PlacedPicture> m_picture;
    Box m_bounds;
    Lane m_lane;
    Report m_report;
    quint64 m_serial;
    std::stop_source m_stop;

    std::mutex m_mutex;
    /// The tiles of the last request stay whatever the cache drops, and so do its failures: else a view would be read
    /// over and over.
    QHash<TileKey, PictureTile> m_shown;
    std::deque<TileKey> m_requested;
    bool m_isReading = false;
};

} // namespace pegelwerk
