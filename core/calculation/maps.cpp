#include "calculation/maps.h"

#include "calculation/transfer_cache.h"
#include "calculation/workers.h"
#include "model/fingerprint.h"

#include <numeric>

namespace pegelwerk {
namespace {

using Transfers = TransferCache::Transfers;

Listener listenerAt(const Site& site, Point centre)
{
    const Point at = site.scene().clearOfFacades(site.scene().toLocal(centre));
    return {at, site.scene().terrain().elevationAt(at)};
}

/// Those of each emitter, from the cache where it has them. Counts in `searched` those that it lacked.
std::vector<Transfers> transfersTo(const Audience& audience, const Site& site, Engine& engine, TransferCache* cache,
                                   size_t& searched)
{
    Fingerprint places;
    places.mix(site.searchFingerprint());
    for (const Listener& listener : audience.listeners)
        places.add(listener.at.x, listener.at.y);
    for (const Height height : audience.heights)
        places.add(height.metres);
    const auto keyOf = [&places](const Emitter& emitter) {
        return Fingerprint(places).mix(emitter.fingerprint).value();
    };

    std::vector<Transfers> all;
    std::vector<const Emitter*> missing;
    for (const Emitter& emitter : site.emitters())
        if (!all.emplace_back(cache ? cache->find(keyOf(emitter)) : nullptr))
            missing.push_back(&emitter);
    std::vector<std::vector<Transfer>> found = engine.transfers(missing, audience, nullptr);
    for (size_t i = 0; i < missing.size(); ++i) {
        Transfers& transfers = all[static_cast<size_t>(missing[i] - site.emitters().data())];
        transfers = std::make_shared<const std::vector<Transfer>>(std::move(found[i]));
        if (cache)
            cache->keep(keyOf(*missing[i]), transfers);
    }
    searched = missing.size();
    return all;
}

/// For each slot, the level of each indicator.
std::vector<Level> rate(const Audience& audience, const Site& site, std::span<const Transfers> all)
{
    const size_t indicators = site.scheme().indicators().size();
    std::vector<Level> levels(audience.slotCount() * indicators);
    std::vector<Transfer> transfers(all.size());
    for (size_t slot = 0; slot < audience.slotCount(); ++slot) {
        for (size_t i = 0; i < all.size(); ++i)
            transfers[i] = (*all[i])[slot];
        site.rating().rate(transfers, site.zoneAt(audience.listeners[slot / audience.heights.size()].at),
                           std::span(levels).subspan(slot * indicators, indicators), {});
    }
    return levels;
}

/// Empty tiles over all plans. Their order is spread, so that the first ones tell how long the rest will take.
std::vector<Tile> tilesOf(std::span<const GridPlan> plans)
{
    std::vector<Tile> tiles;
    for (size_t grid = 0; grid < plans.size(); ++grid) {
        const RasterLayout& layout = plans[grid].layout;
        const int size = layout.cellCount() > 20000 ? 16 : layout.cellCount() > 5000 ? 8 : 4;
        for (int row = 0; row < layout.rows; row += size)
            for (int column = 0; column < layout.columns; column += size)
                tiles.push_back({grid,
                                 column,
                                 row,
                                 std::min(size, layout.columns - column),
                                 std::min(size, layout.rows - row),
                                 {}});
    }
    auto stride = static_cast<size_t>(0.618 * static_cast<double>(tiles.size())) + 1;
    while (std::gcd(stride, tiles.size()) > 1)
        ++stride;
    std::vector<Tile> spread;
    for (size_t i = 0; i < tiles.size(); ++i)
        spread.push_back(tiles[i * stride % tiles.size()]);
    return spread;
}

/// Fills the tile, and returns how many cells and pairs that took.
MapStatistics calculateTile(const Site& site, const GridPlan& plan, Engine& engine, TransferCache* cache, Tile& tile)
{
    Audience audience{{}, plan.heights, {}};
    std::vector<int> cells;
    for (int cell = 0; cell < tile.columns * tile.rows; ++cell) {
        const Point centre = plan.layout.centreOf(tile.column + cell % tile.columns, tile.row + cell / tile.columns);
        if (isCalculated(site, plan, centre)) {
            audience.listeners.push_back(listenerAt(site, centre));
            cells.push_back(cell);
        }
    }
    const size_t maps = plan.heights.size() * site.scheme().indicators().size();
    tile.levels.assign(maps, std::vector<float>(static_cast<size_t>(tile.columns) * tile.rows, noData));
    if (cells.empty())
        return {};

    size_t searched = 0;
    const std::vector<Level> levels = rate(audience, site, transfersTo(audience, site, engine, cache, searched));
    for (size_t i = 0; i < levels.size(); ++i)
        if (!levels[i].isSilent())
            tile.levels[i % maps][cells[i / maps]] = static_cast<float>(levels[i].decibels);
    return {cells.size(), searched * audience.slotCount(), 0};
}

} // namespace

MapStatistics calculateMaps(const Site& site, std::span<const GridPlan> plans, const RunOptions& options,
                            Control& control, const TileSink& sink, TransferCache* cache)
{
    if (options.isReference)
        cache = nullptr;
    if (cache)
        cache->beginRun(site.searchFingerprint());
    std::vector<Tile> tiles = tilesOf(plans);
    std::uint64_t total = 0;
    for (const GridPlan& plan : plans)
        total += plan.layout.cellCount();
    control.begin(total);

    MapStatistics statistics;
    std::mutex mutex;
    statistics.paths = runJobs(site, options, control, tiles.size(), [&](size_t index, Engine& engine) {
        Tile& tile = tiles[index];
        const MapStatistics counts = calculateTile(site, plans[tile.grid], engine, cache, tile);
        const std::scoped_lock lock(mutex);
        statistics.cells += counts.cells;
        statistics.pairs += counts.pairs;
        control.advance(static_cast<std::uint64_t>(tile.columns) * tile.rows);
        sink(std::move(tile));
    });
    return statistics;
}

std::vector<std::vector<Level>> calculateCells(const Site& site, const GridPlan& plan, std::span<const Point> centres,
                                               const RunOptions& options, Control& control)
{
    std::vector<std::vector<Level>> levels(centres.size());
    control.begin(centres.size());
    runJobs(site, options, control, centres.size(), [&](size_t index, Engine& engine) {
        const Audience audience{{listenerAt(site, centres[index])}, plan.heights, {}};
        size_t searched = 0;
        levels[index] = rate(audience, site, transfersTo(audience, site, engine, nullptr, searched));
        control.advance(1);
    });
    return levels;
}

} // namespace pegelwerk
