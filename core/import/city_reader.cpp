#include "import/city_reader.h"

#include "import/city_model.h"
#include "io/backdrop_dataset.h"
#include "model/settings_fields.h"
#include "model/site_fields.h"
#include "model/text.h"
#include "scene/terrain_builder.h"

#include <QRegularExpression>

namespace pegelwerk {
namespace {

enum class Format { Other, CityGml, CityJson };

Format formatOf(const QString& path)
{
    // Without its zero bytes, UTF-16 reads like ASCII.
    const QString start = QString::fromLatin1(gdal::startOf(path, 1 << 14).replace('\0', ""));
    static const QRegularExpression gml(R"(^[^\w<]{0,64}<.*(opengis\.net/citygml/|citygml\.org/citygml))",
                                        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression json(R"(^[^\w{]{0,64}\{.*("CityObjects"\s*:|"type"\s*:\s*"CityJSON))",
                                         QRegularExpression::DotMatchesEverythingOption);
    if (!path.endsWith(".xsd", Qt::CaseInsensitive) && gml.match(start).hasMatch())
        return Format::CityGml;
    // The members may come in any order, and the vertices are many.
    static const QRegularExpression verticesFirst(R"(^[^\w{]{0,64}\{[^\[]*"vertices"\s*:\s*\[\s*\[)");
    const bool isJson = json.match(start).hasMatch() || verticesFirst.match(start).hasMatch() ||
                        path.endsWith(".city.json", Qt::CaseInsensitive);
    return isJson ? Format::CityJson : Format::Other;
}

/// Null if the project has none, or none that can be read.
std::unique_ptr<Terrain> terrainUnder(const ImportResult& result, const Project& project, Point origin)
{
    if (!project.settings.terrain.has(settings::raster) && project.all(Kind::Terrain).empty())
        return nullptr;
    Project site = withImport(project, result);
    std::erase_if(site.features, [](const FeaturePtr& feature) { return feature->kind == Kind::Berm; });
    std::vector<Problem> warnings;
    try {
        return buildTerrain(site, origin, warnings);
    } catch (const InputError&) {
        // The heights then count from whatever ground there will be, and the calculation names the cause.
        return nullptr;
    }
}

/// Gives the buildings that stand on the project's terrain their roof's elevation in place of a height. That holds
/// also for a model whose walls reach into the ground.
void settleRoofs(ImportResult& result, const Project& project)
{
    /// Beyond this, model and terrain do not share a datum.
    constexpr Metres largestMisfit = 10;
    const Point origin = result.bounds.centre();
    const std::unique_ptr<Terrain> terrain = terrainUnder(result, project, origin);
    size_t misfits = 0;
    for (FeaturePtr& pointer : result.features) {
        const double* stored = std::get_if<double>(pointer->properties.find(city::Model::baseKey));
        if (!stored)
            continue;
        const Metres base = *stored;
        Feature building = *pointer;
        building.properties.remove(city::Model::baseKey);
        if (const double* height = building.properties.find(fields::buildingHeight); height && terrain) {
            const Polygon plan = building.geometry.plan(origin);
            Metres ground = infinity;
            for (const Point corner : plan.front())
                ground = std::min(ground, terrain->elevationAt(corner).metres);
            const bool isCovered = std::ranges::any_of(plan.front(), [&](Point p) { return terrain->covers(p); });
            const Metres top = std::round((base + *height) * 1000) / 1000;
            if (isCovered && std::abs(ground - base) <= largestMisfit && top > ground)
                building.properties.set(fields::top, top).remove(fields::buildingHeight.key);
            else if (isCovered)
                ++misfits;
        }
        pointer = std::make_shared<const Feature>(std::move(building));
    }
    if (misfits > 0)
        result.warnings << translate("CityImport", "Buildings whose elevation does not fit the project's terrain: %1. "
                                                   "They keep their height and stand on the terrain.")
                               .arg(misfits);
}

class CityReader final : public RecordReader {
public:
    [[nodiscard]] bool recognises(const ImportRequest& request) const override
    {
        return request.kind != Kind::Backdrop &&
               std::ranges::any_of(gdal::pathsIn(request.file),
                                   [](const QString& path) { return formatOf(path) != Format::Other; });
    }

    [[nodiscard]] RecordFile records(const ImportRequest& request, const std::stop_token& stop) const override
    {
        if (request.kind && request.kind != Kind::Building)
            throw InputError(request.file, {},
                             translate("CityImport", "A city model can be imported as buildings or as a backdrop."));
        city::Model model;
        QString name;
        for (const QString& path : gdal::pathsIn(request.file)) {
            const Format format = formatOf(path);
            if (format == Format::Other)
                continue;
            name = format == Format::CityGml ? "CityGML" : "CityJSON";
            (format == Format::CityGml ? city::readCityGml : city::readCityJson)(path, request.file, model, stop);
        }
        return std::move(model).finish(name, request.swapsAxes.has_value());
    }

    [[nodiscard]] ImportResult read(const ImportRequest& request, const Project& project,
                                    const std::stop_token& stop) const override
    {
        ImportResult result = RecordReader::read(request, project, stop);
        settleRoofs(result, project);
        return result;
    }
};

} // namespace

const Reader& cityReader()
{
    static const CityReader reader;
    return reader;
}

} // namespace pegelwerk
