#include "io/backdrop_file.h"

#include "io/backdrop_dataset.h"
#include "io/backdrop_web.h"
#include "io/crs.h"
#include "io/crs_catalogue.h"
#include "model/backdrop_fields.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pegelwerk {
namespace {

/// Whether the file is a DXF drawing that states a unit, and not metres. Many state one that they do not mean.
bool statesOtherUnit(const QString& file)
{
    static const QRegularExpression unit(R"(\$INSUNITS\s+70\s+(\d+))");
    constexpr int metres = 6;
    if (!file.endsWith(".dxf", Qt::CaseInsensitive))
        return false;
    const int code = unit.match(QString::fromLatin1(gdal::startOf(file, 1 << 16))).captured(1).toInt();
    return code != 0 && code != metres;
}

/// The server of a Windows network path.
QString serverOf(QString path)
{
    path.replace('\\', '/');
    return path.startsWith("//") ? "//" + path.section('/', 0, 0, QString::SectionSkipEmpty).toLower() : QString();
}

Reprojection wayBetween(const QString& from, const QString& to, const QString& source)
{
    if (std::optional<Reprojection> reprojection = Reprojection::between(from, to))
        return std::move(*reprojection);
    throw InputError(
        source, {},
        translate("Backdrop", "Coordinates cannot be converted from %1 to %2.").arg(crsTitle(from), crsTitle(to)));
}

OpenBackdrop openWeb(const Properties& properties, const QString& projectCrs)
{
    const QString address = properties.get(fields::webAddress);
    if (projectCrs.isEmpty())
        throw InputError(address, {},
                         translate("Backdrop", "A web map needs a project with a coordinate system, not a local one."));
    const WebService service = properties.get(fields::webService) == "wmts" ? WebService::Wmts : WebService::Wms;
    const auto picture = openWebMap(address, service, properties.get(fields::webLayer), projectCrs);
    const Picture::Description& description = picture->description();
    const Box bounds = usablePartIn(projectCrs, description.coverage.value());
    if (bounds.isEmpty())
        throw InputError(address, {},
                         translate("Backdrop", "It lies outside the area of %1.").arg(crsTitle(projectCrs)));
    return {.picture = std::make_shared<PlacedPicture>(picture, description.placement.value(),
                                                       wayBetween(projectCrs, description.crs, address)),
            .bounds = bounds};
}

OpenBackdrop openScan(const std::shared_ptr<const Picture>& picture, const Properties& properties, const QString& file)
{
    if (!picture)
        throw InputError(file, {}, translate("Backdrop", "Only a picture can be placed by control points."));
    const auto points = controlPointsFrom(properties.get(fields::controlPoints));
    const Fit fit = properties.get(fields::controlFit) == "affine" ? Fit::Affine : Fit::Similarity;
    std::optional<Placement> placement = points ? fitPlacement(*points, fit) : std::nullopt;
    if (!placement)
        throw InputError(file, {}, translate("Backdrop", "Its control points do not determine where it lies."));
    const double unitsPerPixel = 1 / picture->description().pixelsPerUnit;
    placement->right = placement->right * unitsPerPixel;
    placement->down = placement->down * unitsPerPixel;
    const QSizeF size = picture->size();
    return {.picture = std::make_shared<PlacedPicture>(picture, *placement),
            .bounds = placement->boundsOf({size.width(), size.height()})};
}

/// `crs` is that of the content, and empty if its coordinates are the project's.
OpenBackdrop reprojected(BackdropFile content, const QString& crs, const QString& projectCrs, const QString& file)
{
    OpenBackdrop open;
    Reprojection toPlan;
    Reprojection fromPlan;
    if (!crs.isEmpty() && !projectCrs.isEmpty()) {
        toPlan = wayBetween(crs, projectCrs, file);
        fromPlan = wayBetween(projectCrs, crs, file);
    } else if (!crs.isEmpty() && !objectionToCrs(crs, content.bounds).isEmpty()) {
        throw InputError(file, {},
                         translate("Backdrop", "It is in %1, whose unit is not a true metre, and a local project "
                                               "cannot convert it.")
                             .arg(crsTitle(crs)));
    }
    if (crs.isEmpty() && statesOtherUnit(file))
        open.warnings << translate("Backdrop", "The drawing names another unit than metres, but is taken to be in "
                                               "metres. Measure a known length to check.");
    if (toPlan.ignoresDatum())
        open.warnings << translate("Backdrop",
                                   "The datum of its coordinate system is unknown, so it may lie up to some "
                                   "hundred metres off.");
    if (content.picture) {
        open.picture = std::make_shared<PlacedPicture>(content.picture,
                                                       content.picture->description().placement.value(), fromPlan);
        open.bounds = toPlan.apply(content.bounds);
    } else {
        content.vectors.reproject(toPlan);
        open.bounds = content.vectors.bounds();
        open.shapes = std::move(content.vectors.shapes);
        if (content.vectors.lostCount > 0)
            open.warnings << translate("Backdrop", "Shapes that cannot be read or converted are left out: %1.")
                                 .arg(content.vectors.lostCount);
    }
    if (open.bounds.isEmpty())
        throw InputError(file, {}, translate("Backdrop", "It lies outside the area of %1.").arg(crsTitle(projectCrs)));
    return open;
}

} // namespace

BackdropFile readBackdropFile(const QString& file, int page, const std::stop_token& stop, const QString& layer)
{
    BackdropFile content;
    std::optional<Vectors> vectors = readVectors(file, stop, layer);
    if (vectors && !vectors->shapes.empty()) {
        content.vectors = std::move(*vectors);
        content.crs = content.vectors.crs;
        content.bounds = content.vectors.bounds();
    } else if (auto picture = Picture::open(file, page)) {
        content.crs = picture->description().crs;
        content.bounds = picture->bounds();
        content.picture = std::move(picture);
    } else {
        throw InputError(file, {},
                         vectors ? translate("Backdrop", "The file holds no points, lines or areas that can be shown.")
                                 : whyUnreadable(file));
    }
    if (!content.crs.isEmpty() && !content.bounds.isEmpty() && !isPlausibleIn(content.crs, content.bounds))
        std::swap(content.crs, content.contradictedCrs);
    return content;
}

QString whyUnreadable(const QString& file)
{
    const QFileInfo info(file);
    const auto has = [&](const char* suffix) { return info.suffix().compare(suffix, Qt::CaseInsensitive) == 0; };
    if (info.isFile() && info.size() == 0)
        return translate("Backdrop", "The file is empty.");
    if (has("vrt"))
        return translate("Backdrop", "A VRT only points to other files, and is not followed. Add those files instead.");
    if (has("json") && gdal::startOf(file, 1 << 12).contains("CityJSON"))
        return translate("Backdrop", "CityJSON cannot be shown as a backdrop. Convert it to CityGML.");
    if (has("dwg"))
        return translate("Backdrop", "This version of DWG cannot be read. Save the drawing as DXF.");
    if (has("shp") && !QFileInfo::exists(file.chopped(3) + "shx") && !QFileInfo::exists(file.chopped(3) + "SHX"))
        return translate("Backdrop", "The shapefile lacks its .shx file, which must lie beside it.");
    return translate("Backdrop", "This is neither a picture nor a vector file in a known format, or it is damaged.");
}

bool isSideFile(const QString& file)
{
    static const QStringList suffixes =
        QString("dbf shx prj cpg qix sbn sbx qpj qmd qml gfs xsd ovr msk aux rrd wld tfw tifw tiffw jgw jpgw jpegw pgw "
                "pngw j2w jp2w gfw bpw mid")
            .split(' ');
    return suffixes.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive) ||
           file.endsWith(".aux.xml", Qt::CaseInsensitive) || file.endsWith(".shp.xml", Qt::CaseInsensitive);
}

QString hostOf(const Feature& backdrop, const Project& project)
{
    if (const QString* address = backdrop.properties.find(fields::webAddress))
        return hostOf(*address);
    const QString server = serverOf(backdrop.properties.get(fields::backdropFile));
    return server == serverOf(project.file) ? QString() : server;
}

OpenBackdrop openBackdrop(const Feature& backdrop, const Project& project, const std::stop_token& stop)
{
    const Properties& properties = backdrop.properties;
    if (properties.has(fields::webAddress))
        return openWeb(properties, project.settings.crs);
    if (properties.get(fields::backdropFile).isEmpty())
        return {OpenBackdrop::State::Missing};
    const QString file = project.resolve(properties.get(fields::backdropFile));
    if (!QFileInfo::exists(file))
        return {OpenBackdrop::State::Missing};

    const auto page = static_cast<int>(std::clamp(properties.get(fields::backdropPage), 0.0, 1e6));
    BackdropFile content = readBackdropFile(file, page, stop, properties.get(fields::backdropFileLayer));
    if (properties.has(fields::controlPoints))
        return openScan(content.picture, properties, file);
    if (content.bounds.isEmpty())
        throw InputError(file, {},
                         translate("Backdrop", "The picture does not say where it lies. Put its world file beside it, "
                                               "or place it by control points."));
    const QString stated = properties.get(fields::backdropCrs);
    const QString crs = stated.isEmpty() ? content.crs : stated;
    if (crs.isEmpty() && !project.settings.crs.isEmpty())
        return {OpenBackdrop::State::NeedsCrs};
    return reprojected(std::move(content), crs == localCrs ? QString() : crs, project.settings.crs, file);
}

} // namespace pegelwerk
