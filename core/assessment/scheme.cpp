#include "assessment/scheme.h"

#include "assessment/ta_laerm.h"
#include "model/text.h"

namespace pegelwerk {

std::optional<size_t> Scheme::zoneNamed(const QString& key) const
{
    for (size_t i = 0; i < zones().size(); ++i)
        if (toQString(zones()[i].key) == key)
            return i;
    return std::nullopt;
}

std::unique_ptr<Scheme> makeScheme(const Properties& assessment)
{
    return makeTaLaerm(assessment);
}

} // namespace pegelwerk
