#include "import/formats.h"

namespace pegelwerk {

void interpretXPlan(RecordLayer& layer)
{
    Mapping mapping;
    if (layer.name == "BP_BaugebietsTeilFlaeche") {
        layer.kind = Kind::Zone;
        mapping.columns["zone"] = "besondereArtDerBaulNutzung";
        // XP_BesondereArtDerBaulNutzung. WB, MDW and SO have no limits of their own, so the user must class them.
        mapping.replacements["zone"] = {{"1000", "WS"}, {"1100", "WR"},  {"1200", "WA"}, {"1300", "WB"},
                                        {"1400", "MD"}, {"1450", "MDW"}, {"1500", "MI"}, {"1550", "MU"},
                                        {"1600", "MK"}, {"1700", "GE"},  {"1800", "GI"}, {"2000", "SO"},
                                        {"2100", "SO"}, {"3000", "SO"},  {"4000", "SO"}};
    } else if (layer.name == "BP_Plan") {
        layer.kind = Kind::PlanBoundary;
        mapping.columns["name"] = "name";
    } else if (layer.name == "BP_BauGrenze" || layer.name == "BP_BauLinie") {
        layer.kind = Kind::BuildingLine;
        // In the records, so that one mapping serves both layers.
        for (FileRecord& record : layer.records)
            record.properties.set("rule", QString(layer.name == "BP_BauLinie" ? "mandatory" : "limit"));
    } else {
        return;
    }
    layer.mapping = std::move(mapping);
}

} // namespace pegelwerk
