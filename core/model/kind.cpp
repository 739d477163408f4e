#include "model/kind.h"

#include "model/backdrop_fields.h"
#include "model/road_fields.h"
#include "model/site_fields.h"
#include "model/source_fields.h"

namespace pegelwerk {
namespace {

/// In the order of Kind.
const std::vector<KindDescription>& descriptions()
{
    using namespace fields;
    static const std::vector area{Shape::Polygon};
    static const std::vector line{Shape::Line};
    // clang-format off
    static const std::vector<KindDescription> all{
        {Kind::Building, "building", QT_TRANSLATE_NOOP("Field", "Building"), area,
         {&name, &buildingHeight, &top, &absorption, &buildingUse}},
        {Kind::Barrier, "barrier", QT_TRANSLATE_NOOP("Field", "Barrier"), line, {&name, &barrierHeight, &absorption}},
        {Kind::Berm, "berm", QT_TRANSLATE_NOOP("Field", "Berm"), line, {&name, &bermHeight, &crestWidth, &bermSlope}},
        {Kind::Terrain, "terrain", QT_TRANSLATE_NOOP("Field", "Terrain"), {Shape::Point, Shape::Line}, {&name}},
        {Kind::Ground, "ground", QT_TRANSLATE_NOOP("Field", "Ground area"), area, {&name, &groundFactor}},
        {Kind::Foliage, "foliage", QT_TRANSLATE_NOOP("Field", "Foliage"), area, {&name, &coverHeight}},
        {Kind::IndustrialSite, "industrial_site", QT_TRANSLATE_NOOP("Field", "Industrial site"), area,
         {&name, &coverHeight}},
        {Kind::Housing, "housing", QT_TRANSLATE_NOOP("Field", "Housing"), area,
         {&name, &coverHeight, &density, &frontage}},
        {Kind::Source, "source", QT_TRANSLATE_NOOP("Field", "Source"), {Shape::Point, Shape::Line, Shape::Polygon},
         {&name, &sourceHeight, &lwa, &per, &spectrum, &lwaMax, &toneSurcharge, &impulseSurcharge, &group, &operation,
          &mountedOn, &mount, &solidAngleTerm, &directivity, &direction, &tilt, &typedScreening}},
        {Kind::Road, "road", QT_TRANSLATE_NOOP("Field", "Road"), line,
         {&name, &roadMethod, &roadClass, &dailyTraffic, &speedLimit, &lanes, &roadWidth, &oneWay}},
        {Kind::Receiver, "receiver", QT_TRANSLATE_NOOP("Field", "Receiver"), {Shape::Point},
         {&name, &receiverHeight, &receiverZone, &windowIn}},
        {Kind::Zone, "zone", QT_TRANSLATE_NOOP("Field", "Zone"), area, {&name, &zone}},
        {Kind::PlanBoundary, "plan_boundary", QT_TRANSLATE_NOOP("Field", "Plan boundary"), area, {&name}},
        {Kind::BuildingLine, "building_line", QT_TRANSLATE_NOOP("Field", "Building line"), line,
         {&name, &buildingLineRule}},
        {Kind::Grid, "grid", QT_TRANSLATE_NOOP("Field", "Grid"), area, {&name, &spacing, &heights}},
        {Kind::Setback, "setback", QT_TRANSLATE_NOOP("Field", "Setback line"), line, {&name, &setbackGrid}},
        {Kind::Backdrop, "backdrop", QT_TRANSLATE_NOOP("Field", "Backdrop"), {Shape::None},
         {&name, &backdropFile, &backdropCrs, &backdropPage, &controlPoints, &controlFit, &webService, &webAddress,
          &webLayer, &mosaic, &backdropOrder, &lineColour, &opacity, &visible, &backdropLocked, &backdropFileLayer}},
        {Kind::Foreign, "", QT_TRANSLATE_NOOP("Field", "Unknown kind"), {}, {}},
    };
    // clang-format on
    return all;
}

} // namespace

std::span<const KindDescription> kinds()
{
    return {descriptions().data(), descriptions().size() - 1};
}

const KindDescription& describe(Kind kind)
{
    return descriptions()[static_cast<size_t>(kind)];
}

Kind kindNamed(std::string_view key)
{
    for (const KindDescription& description : kinds())
        if (description.key == key)
            return description.kind;
    return Kind::Foreign;
}

} // namespace pegelwerk
