#include "import/reader.h"

namespace pegelwerk {

std::span<const Reader* const> readers()
{
    static const std::vector<const Reader*> all{
        // One reader a line.
    };
    return all;
}

} // namespace pegelwerk
