#include "import/coordinates.h"

#include "io/backdrop_file.h"
#include "io/crs.h"
#include "io/crs_catalogue.h"
#include "io/gdal.h"
#include "io/table.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

/// Twice the usual range of a calculation.
constexpr Metres farFromSite = 10'000;
constexpr double zoneStep = 1e6;

struct UsualSystem {
    int epsg = 0;
    /// Germany, Austria and Switzerland in its coordinates.
    Box numbers;
};

constexpr UsualSystem usualSystems[]{
    {25832, {{250e3, 5050e3}, {930e3, 6130e3}}},    {25833, {{170e3, 5130e3}, {670e3, 6100e3}}},
    {4647, {{32250e3, 5050e3}, {32930e3, 6130e3}}}, {5650, {{33170e3, 5130e3}, {33670e3, 6100e3}}},
    {31466, {{2480e3, 5400e3}, {2680e3, 5980e3}}},  {31467, {{3280e3, 5230e3}, {3720e3, 6130e3}}},
    {31468, {{4280e3, 5230e3}, {4720e3, 6100e3}}},  {31469, {{5280e3, 5330e3}, {5510e3, 6080e3}}},
    {2056, {{2480e3, 1070e3}, {2840e3, 1300e3}}},   {21781, {{480e3, 70e3}, {840e3, 300e3}}},
    {31287, {{105e3, 270e3}, {700e3, 580e3}}},      {4326, {{5.5, 45.5}, {17.5, 55.5}}},
    {3857, {{610e3, 5700e3}, {1950e3, 7450e3}}},
};

Point swapped(Point p)
{
    return {p.y, p.x};
}

Box swapped(const Box& box)
{
    return {swapped(box.low), swapped(box.high)};
}

Metres gapBetween(const Box& a, const Box& b)
{
    return std::hypot(std::max({a.low.x - b.high.x, b.low.x - a.high.x, 0.0}),
                      std::max({a.low.y - b.high.y, b.low.y - a.high.y, 0.0}));
}

/// Infinite if that cannot be said.
Metres distanceFromSite(const QString& crs, const Box& bounds, const Project& project)
{
    const Box site = project.bounds();
    const auto way = site.isEmpty() ? std::nullopt : Reprojection::between(crs, project.settings.crs);
    const Box there = way ? way->apply(bounds) : Box{};
    return there.isEmpty() ? infinity : gapBetween(there, site);
}

/// A way to take the numbers of a file.
struct Reading {
    bool swapsAxes = false;
    double shift = 0;
    /// Whether they then lie in the area for which the system is made, and not only near it.
    bool isAtHome = false;

    [[nodiscard]] Box operator()(const Box& bounds) const
    {
        const Box box = swapsAxes ? swapped(bounds) : bounds;
        return {box.low + Vector{shift, 0}, box.high + Vector{shift, 0}};
    }
};

bool isAtHomeIn(const QString& crs, Point p)
{
    Reprojection::between(crs, longitudeLatitude).value_or(Reprojection()).apply({&p, 1});
    const Box area = areaOfUse(crs);
    const Vector margin{0.6 * area.width(), 1};
    return Box{area.low - margin, area.high + margin}.contains(p);
}

/// The readings that make sense, the likeliest first.
std::vector<Reading> readingsOf(const QString& crs, const Box& bounds)
{
    const gdal::Crs system = gdal::crsNamed(crs);
    if (!system)
        return {};
    const bool isStrip = qstrcmp(OSRGetAttrValue(system.get(), "PROJECTION", 0), SRS_PT_TRANSVERSE_MERCATOR) == 0 &&
                         OSRGetLinearUnits(system.get(), nullptr) == 1;
    const double falseEasting = OSRGetProjParm(system.get(), SRS_PP_FALSE_EASTING, 0, nullptr);
    const double utmPrefix = (OSRGetProjParm(system.get(), SRS_PP_CENTRAL_MERIDIAN, 0, nullptr) + 183) / 6 * zoneStep;

    std::vector<Reading> readings;
    for (const bool swapsAxes : {false, true}) {
        Reading reading{swapsAxes};
        const double prefix = std::floor(reading(bounds).centre().x / zoneStep) * zoneStep;
        if (isStrip && falseEasting == zoneStep / 2 && prefix == utmPrefix)
            reading.shift = -utmPrefix;
        if (isStrip && falseEasting == utmPrefix + zoneStep / 2 && prefix == 0)
            reading.shift = utmPrefix;
        const Box box = reading(bounds);
        // Beyond this lie the numbers of the neighbouring Gauss-Krüger zone.
        constexpr Metres widestStrip = 700'000;
        if ((isStrip && std::abs(box.centre().x - falseEasting) > widestStrip) || !isPlausibleIn(crs, box))
            continue;
        reading.isAtHome = isAtHomeIn(crs, box.centre());
        readings.push_back(reading);
    }
    std::stable_partition(readings.begin(), readings.end(), std::mem_fn(&Reading::isAtHome));
    return readings;
}

ImportQuestion crsQuestion(const QString& cause, const Box& bounds, const ImportRequest& request,
                           const Project& project)
{
    QStringList titles;
    for (const QString& crs : proposeCrs(bounds, project))
        titles << (crs == localCrs ? translate("Import", "local metres (local)") : crsTitle(crs));
    const QString place = numberText(bounds.centre().x) + ' ' + numberText(bounds.centre().y);
    return {request.file, ImportQuestion::Topic::Crs,
            cause + ' ' +
                (titles.isEmpty() ? translate("Import", "Its coordinates lie around %1.").arg(place)
                                  : translate("Import", "Its coordinates lie around %1, which would fit: %2.")
                                        .arg(place, titles.join("; ")))};
}

/// Degrees make sense in either order, so the site must decide, or else the user.
bool needsSwapInDegrees(const QString& crs, const Box& bounds, const ImportRequest& request, const Project& project)
{
    if (distanceFromSite(crs, bounds, project) < 10 * farFromSite)
        return false;
    if (distanceFromSite(crs, swapped(bounds), project) < 10 * farFromSite)
        return true;
    if (std::ranges::find(usualSystems, 4326, &UsualSystem::epsg)->numbers.contains(swapped(bounds.centre())))
        throw ImportQuestion(request.file, ImportQuestion::Topic::Crs,
                             translate("Import", "It lies at %1° east, %2° north, but with swapped axes in Central "
                                                 "Europe. Say in which order its axes are.")
                                 .arg(fixedText(bounds.centre().x, 2), fixedText(bounds.centre().y, 2)));
    return false;
}

Reading chooseReading(const QString& crs, const Box& bounds, const ImportRequest& request, const Project& project,
                      QStringList& warnings)
{
    const gdal::Crs system = gdal::crsNamed(crs);
    if (!system || !(OSRIsProjected(system.get()) || OSRIsGeographic(system.get())))
        throw crsQuestion(translate("Import", "The coordinate system \"%1\" is unknown.").arg(crs.left(80)), bounds,
                          request, project);
    std::vector<Reading> readings = readingsOf(crs, bounds);
    if (request.swapsAxes)
        std::erase_if(readings, [&](const Reading& reading) { return reading.swapsAxes != *request.swapsAxes; });
    const bool isInDegrees = OSRIsGeographic(system.get());
    // GeoJSON and KML stand for degrees even if they hold a sketch in metres.
    constexpr double widestSiteInDegrees = 10;
    const bool isSketch = isInDegrees && request.crs.isEmpty() && request.clip.empty() &&
                          std::max(bounds.width(), bounds.height()) > widestSiteInDegrees;
    if (readings.empty() || isSketch)
        throw crsQuestion(translate("Import", "The coordinates cannot be meant in %1.").arg(crsTitle(crs)), bounds,
                          request, project);
    Reading reading = readings.front();
    if (isInDegrees && readings.size() == 2 && readings[1].isAtHome)
        reading.swapsAxes = needsSwapInDegrees(crs, bounds, request, project);

    if (reading.swapsAxes && !request.swapsAxes)
        warnings << translate("Import", "The file has the northing first. Its axes were swapped.");
    if (reading.shift != 0)
        warnings << translate("Import", "The eastings and %1 disagree on the zone prefix %2. That was put right.")
                        .arg(crsTitle(crs), numberText(std::abs(reading.shift) / zoneStep));
    // Esri's systems may state a wrong area.
    if (!reading.isAtHome && epsgOf(crs) != 0)
        warnings << translate("Import", "The data lie outside the area for which %1 is made.").arg(crsTitle(crs));
    return reading;
}

/// `bounds` are in `change.from`.
void findTarget(CoordinateChange& change, const Box& bounds, const ImportRequest& request, const Project& project,
                ImportResult& result)
{
    if (change.to.isEmpty() && project.bounds().isEmpty()) {
        const CrsProposal proposal = projectCrsFor(change.from, bounds);
        change.to = proposal.crs;
        result.settings = result.settings.value_or(project.settings);
        result.settings->crs = proposal.crs;
    }
    if (change.to.isEmpty()) {
        if (!objectionToCrs(change.from, bounds).isEmpty())
            throw InputError(request.file, {},
                             translate("Import", "It is in %1, whose unit is not a true metre, and a project in local "
                                                 "coordinates cannot convert it.")
                                 .arg(crsTitle(change.from)));
        result.warnings << translate("Import", "The project has no coordinate system, so the coordinates in %1 are "
                                               "taken as they stand.")
                               .arg(crsTitle(change.from));
        return;
    }
    if (const int epsg = epsgOf(change.from); epsg != 0 && epsg == epsgOf(change.to))
        return;
    std::optional<Reprojection> way = Reprojection::between(change.from, change.to);
    if (!way || way->apply(bounds).isEmpty())
        throw InputError(request.file, {},
                         translate("Import", "Its coordinates cannot be converted from %1 to %2.")
                             .arg(crsTitle(change.from), crsTitle(change.to)));
    if (way->ignoresDatum())
        result.warnings << translate("Import", "The datum of its coordinate system is unknown, so it may lie up to "
                                               "some hundred metres off.");
    change.reprojection = std::move(*way);
    change.isIdentity = false;
}

} // namespace

void CoordinateChange::apply(std::span<Point> points) const
{
    if (isIdentity)
        return;
    for (Point& p : points)
        p = (swapsAxes ? swapped(p) : p) + shift;
    reprojection.apply(points);
}

CoordinateChange settleCoordinates(const QString& fileCrs, const Box& bounds, const ImportRequest& request,
                                   const Project& project, ImportResult& result)
{
    const QString crs = request.crs.isEmpty() ? fileCrs : request.crs;
    if (crs.isEmpty())
        throw crsQuestion(translate("Import", "The file does not say in which coordinate system it is."), bounds,
                          request, project);
    const bool isLocal = crs == localCrs;
    if (!fileCrs.isEmpty() && fileCrs != localCrs && crs != fileCrs && (isLocal || epsgOf(crs) != epsgOf(fileCrs)))
        result.warnings << translate("Import", "The file names %1. It is read as %2, as you asked.")
                               .arg(crsTitle(fileCrs), isLocal ? crs : crsTitle(crs));

    const Reading reading = isLocal ? Reading{request.swapsAxes.value_or(false)}
                                    : chooseReading(crs, bounds, request, project, result.warnings);
    CoordinateChange change{.swapsAxes = reading.swapsAxes,
                            .shift = {reading.shift, 0},
                            .from = isLocal ? QString() : crs,
                            .to = result.settings ? result.settings->crs : project.settings.crs,
                            .isIdentity = !reading.swapsAxes && reading.shift == 0};
    if (!isLocal)
        findTarget(change, reading(bounds), request, project, result);

    const Box landed = change.reprojection.apply(reading(bounds));
    if (const Box site = project.bounds(); !site.isEmpty() && gapBetween(site, landed) > farFromSite)
        result.warnings << translate("Import", "The data land %1 km from the site. Check the coordinate system.")
                               .arg(fixedText(gapBetween(site, landed) / 1000, 0));
    else if (const QString objection = objectionToCrs(change.to, landed); !objection.isEmpty())
        result.warnings << objection;
    result.warnings.removeDuplicates();
    return change;
}

bool canBeIn(const QString& crs, const Box& bounds)
{
    return !readingsOf(crs, bounds).empty();
}

QStringList proposeCrs(const Box& bounds, const Project& project)
{
    if (bounds.isEmpty())
        return {};
    const Point centre = bounds.centre();
    const int own = project.settings.crs.isEmpty() ? 0 : epsgOf(project.settings.crs);
    // By their distance from the site; among equals, the project's own and then the commoner.
    std::vector<std::tuple<Metres, bool, QString>> found;
    const auto add = [&](int epsg, const Box& box) {
        const QString crs = QString("EPSG:%1").arg(epsg);
        const Metres away = distanceFromSite(crs, box, project);
        found.emplace_back(away < 10 * farFromSite ? std::round(away / farFromSite) : infinity, epsg != own, crs);
    };
    if (own != 0 && distanceFromSite(project.settings.crs, bounds, project) < farFromSite)
        add(own, bounds);
    const bool isSmall = std::max(bounds.width(), bounds.height()) < 2;
    for (const UsualSystem& system : usualSystems)
        if (system.epsg != 4326 || isSmall) {
            if (system.numbers.contains(centre))
                add(system.epsg, bounds);
            else if (system.numbers.contains(swapped(centre)))
                add(system.epsg, swapped(bounds));
        }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return std::pair(get<0>(entry), get<1>(entry)); });
    QStringList proposals;
    for (const auto& entry : found)
        proposals << get<2>(entry);
    proposals.removeDuplicates();
    constexpr Metres largestLocalNumber = 100'000;
    if (std::max(std::abs(centre.x), std::abs(centre.y)) < largestLocalNumber)
        proposals << localCrs;
    return proposals;
}

} // namespace pegelwerk
