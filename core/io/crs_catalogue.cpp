#include "io/crs_catalogue.h"

#include "io/crs.h"
#include "io/gdal.h"
#include "io/reprojection.h"

#include <QScopeGuard>

#include <cpl_conv.h>
#include <proj.h>

#include <array>

namespace pegelwerk {
namespace {

bool isInMetres(PJ_CONTEXT* context, const char* code)
{
    PJ* crs = proj_create_from_database(context, "EPSG", code, PJ_CATEGORY_CRS, 0, nullptr);
    PJ* axes = crs ? proj_crs_get_coordinate_system(context, crs) : nullptr;
    double metres = 0;
    if (axes)
        proj_cs_get_axis_info(context, axes, 0, nullptr, nullptr, nullptr, &metres, nullptr, nullptr, nullptr);
    proj_destroy(axes);
    proj_destroy(crs);
    return metres == 1;
}

std::vector<CrsEntry> readCatalogue()
{
    PJ_CONTEXT* context = proj_context_create();
    PROJ_CRS_LIST_PARAMETERS* wanted = proj_get_crs_list_parameters_create();
    const std::array types{PJ_TYPE_PROJECTED_CRS, PJ_TYPE_GEOGRAPHIC_2D_CRS};
    wanted->types = types.data();
    wanted->typesCount = types.size();
    int count = 0;
    PROJ_CRS_INFO** list = proj_get_crs_info_list_from_database(context, "EPSG", wanted, &count);
    const auto release = qScopeGuard([&] {
        proj_crs_info_list_destroy(list);
        proj_get_crs_list_parameters_destroy(wanted);
        proj_context_destroy(context);
    });

    std::vector<CrsEntry> entries;
    for (const PROJ_CRS_INFO* info : std::span(list, static_cast<size_t>(count))) {
        const bool spansWorld = info->bbox_valid && info->east_lon_degree - info->west_lon_degree > 359 &&
                                info->north_lat_degree - info->south_lat_degree > 120;
        entries.push_back({QString::fromUtf8(info->code).toInt(), QString::fromUtf8(info->name),
                           QString::fromUtf8(info->area_name),
                           info->type == PJ_TYPE_PROJECTED_CRS && !spansWorld && isInMetres(context, info->code)});
    }
    std::ranges::sort(entries, {}, &CrsEntry::epsg);
    return entries;
}

int statedEpsg(OGRSpatialReferenceH crs)
{
    const bool isEpsg = qstricmp(OSRGetAuthorityName(crs, nullptr), "EPSG") == 0;
    return isEpsg ? QString::fromUtf8(OSRGetAuthorityCode(crs, nullptr)).toInt() : 0;
}

std::optional<Point> inDegrees(const QString& crs, Point p)
{
    const std::optional<Reprojection> reprojection = Reprojection::between(crs, longitudeLatitude);
    if (!reprojection)
        return std::nullopt;
    reprojection->apply({&p, 1});
    return std::abs(p.x) <= 360 && std::abs(p.y) <= 90 ? std::optional(p) : std::nullopt;
}

} // namespace

const std::vector<CrsEntry>& crsCatalogue()
{
    static const std::vector<CrsEntry> entries = readCatalogue();
    return entries;
}

QString crsUrn(int epsg)
{
    return QString("urn:ogc:def:crs:EPSG::%1").arg(epsg);
}

int epsgOf(const QString& crs)
{
    const gdal::Crs system = gdal::crsNamed(crs);
    if (!system)
        return 0;
    OSRStripVertical(system.get());
    OSRDemoteTo2D(system.get(), nullptr);
    if (const int stated = statedEpsg(system.get()))
        return stated;

    // PROJ's mark for the same definition under another name.
    constexpr int equivalent = 70;
    int count = 0;
    int* confidence = nullptr;
    OGRSpatialReferenceH* matches = OSRFindMatches(system.get(), nullptr, &count, &confidence);
    int found = 0;
    for (int i = 0; i < count && found == 0; ++i)
        if (confidence[i] >= equivalent && OSRIsSameGeogCS(system.get(), matches[i]))
            found = statedEpsg(matches[i]);
    OSRFreeSRSArray(matches);
    CPLFree(confidence);
    return found;
}

QString crsTitle(const QString& crs)
{
    const gdal::Crs system = gdal::crsNamed(crs);
    if (!system)
        return crs;
    const QString name = QString::fromUtf8(OSRGetName(system.get()));
    const int epsg = statedEpsg(system.get());
    return epsg == 0 ? name : QString("%1 (EPSG:%2)").arg(name, QString::number(epsg));
}

bool isPlausibleIn(const QString& crs, const Box& bounds)
{
    // Germany uses UTM zone 32 up to 3° beyond its edge, and Norway zone 33 up to 13°.
    constexpr double marginInDegrees = 14;
    const std::optional<Point> place = inDegrees(crs, bounds.centre());
    return place && areaOfUse(crs).grown(marginInDegrees).contains({std::remainder(place->x, 360), place->y});
}

CrsProposal projectCrsFor(const QString& crs, const Box& bounds)
{
    const int epsg = epsgOf(crs);
    if (epsg != 0 && objectionToCrs(crsUrn(epsg), bounds).isEmpty())
        return {crsUrn(epsg), false};
    const std::optional<Point> place = inDegrees(crs, bounds.centre());
    if (!place)
        return {};
    const int zone = std::clamp(static_cast<int>((std::remainder(place->x, 360) + 180) / 6) + 1, 1, 60);
    const QString datum = QString::fromUtf8(OSRGetAttrValue(gdal::crsNamed(crs).get(), "DATUM", 0));
    const bool isEtrs89 = datum.startsWith("European_Terrestrial_Reference_System_1989") && zone >= 28 && zone <= 37;
    return {crsUrn(zone + (isEtrs89 ? 25800 : place->y >= 0 ? 32600 : 32700)), true};
}

} // namespace pegelwerk
