#pragma once

#include "calculation/control.h"
#include "calculation/site.h"
#include "model/raster.h"

#include <functional>

namespace pegelwerk {

class TransferCache;

/// The cells of a grid object.
struct GridPlan {
    QString id;
    /// In the project's coordinates. Cell edges lie on multiples of the spacing.
    RasterLayout layout;
    Polygon outline;
    std::vector<Height> heights;
};

/// The grids of a site. A `coarseness` above one multiplies their spacing, for a preview. Throws InputError.
std::vector<GridPlan> planGrids(const Site& site, int coarseness = 1);

/// A finished rectangle of cells.
struct Tile {
    /// The index among the plans.
    size_t grid = 0;
    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;
    /// The cells of each map (see GridMaps::maps), row by row.
    std::vector<std::vector<float>> levels;
};

/// The maps of one grid. A cell is NaN outside the outline, in a building, in silence, and until its tile is placed.
struct GridMaps {
    GridPlan plan;
    size_t indicatorCount = 0;
    /// All indicators at the first height, then at the next.
    std::vector<Raster> maps;

    GridMaps(GridPlan gridPlan, size_t indicators);
    [[nodiscard]] const Raster& map(size_t height, size_t indicator) const
    {
        return maps[height * indicatorCount + indicator];
    }
    void place(const Tile& tile);
};

struct MapStatistics {
    /// Cells in plan that were calculated.
    std::uint64_t cells = 0;
    /// Sources times cells times heights that were searched, and not taken from the cache.
    std::uint64_t pairs = 0;
    std::uint64_t paths = 0;
};

/// Gets each tile as it is finished, on a worker's thread, but never on two at once.
using TileSink = std::function<void(Tile)>;

/// Calculates every map of every plan. Blocks until they are done; throws Cancelled.
/// With a `cache`, only those sources are searched whose transfers it lacks.
MapStatistics calculateMaps(const Site& site, std::span<const GridPlan> plans, const RunOptions& options,
                            Control& control, const TileSink& sink, TransferCache* cache = nullptr);

/// Whether a cell with this centre, in the project's coordinates, gets levels: it is in the outline and in no building.
bool isCalculated(const Site& site, const GridPlan& plan, Point centre);

/// The levels that cells with these centres get, for each centre in the order of GridMaps::maps. Throws Cancelled.
std::vector<std::vector<Level>> calculateCells(const Site& site, const GridPlan& plan, std::span<const Point> centres,
                                               const RunOptions& options, Control& control);

} // namespace pegelwerk
