#include "import/city_reader.h"
#include "import/reader.h"
#include "import/table_reader.h"
#include "import/terrain_reader.h"
#include "import/vector_reader.h"

namespace pegelwerk {

std::span<const Reader* const> readers()
{
    static const std::vector<const Reader*> all{
        &backdropReader(),
        &modelReader(),
        &cityReader(),
        &terrainReader(),
        &tableReader(),
        // A particular format goes here.
        &vectorReader(),
    };
    return all;
}

} // namespace pegelwerk
