#include "import/reader.h"
#include "import/vector_reader.h"

namespace pegelwerk {

std::span<const Reader* const> readers()
{
    static const std::vector<const Reader*> all{
        &backdropReader(),
        &modelReader(),
        // A particular format goes here.
        &vectorReader(),
    };
    return all;
}

} // namespace pegelwerk
