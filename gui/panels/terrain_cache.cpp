#include "panels/terrain_cache.h"

#include "document/document.h"
#include "model/settings_fields.h"
#include "panels/worker.h"

namespace pegelwerk {
namespace {

/// Well within what the builder reads of a raster beyond the objects.
constexpr Metres coveredMargin = 100;

} // namespace

bool TerrainCache::Inputs::serves(const Inputs& wanted) const
{
    return features == wanted.features && settings == wanted.settings && crs == wanted.crs && raster == wanted.raster &&
           (wanted.extent.isEmpty() || (extent.contains(wanted.extent.low) && extent.contains(wanted.extent.high)));
}

TerrainCache::TerrainCache(Document& document, TerrainBuilder builder, QObject* parent)
    : QObject(parent), m_document(document), m_builder(std::move(builder))
{
    connect(&document, &Document::changed, this, [this] { m_isCurrent = false; });
    connect(&document, &Document::projectReset, this, [this] {
        m_isCurrent = false;
        m_result.reset();
    });
}

bool TerrainCache::prepare()
{
    if (!m_isCurrent && !m_isBuilding) {
        Inputs inputs = presentInputs();
        m_isCurrent = m_result && m_result->inputs.serves(inputs);
        if (!m_isCurrent)
            start(std::move(inputs));
    }
    return m_isCurrent && m_result->terrain;
}

Elevation TerrainCache::elevationAt(Point p) const
{
    return m_result->terrain->elevationAt(Point{} + (p - m_result->origin));
}

QString TerrainCache::failure() const
{
    return m_isCurrent ? m_result->failure : QString();
}

TerrainCache::Inputs TerrainCache::presentInputs() const
{
    const Project& project = m_document.project();
    Inputs inputs{{}, project.settings.terrain, project.settings.crs, {}, {}};
    for (const FeaturePtr& feature : project.features)
        if (feature->kind == Kind::Terrain || feature->kind == Kind::Berm)
            inputs.features.push_back(feature);
    if (const QString* raster = project.settings.terrain.find(settings::raster)) {
        inputs.raster = project.resolve(*raster);
        inputs.extent = project.bounds();
    }
    return inputs;
}

void TerrainCache::start(Inputs inputs)
{
    m_isBuilding = true;
    inputs.extent = inputs.extent.grown(coveredMargin);
    const auto build = [builder = m_builder, project = m_document.project(), inputs = std::move(inputs)] {
        const Box bounds = project.bounds();
        const Point centre = bounds.isEmpty() ? Point{} : bounds.centre();
        Result result{inputs, {std::round(centre.x), std::round(centre.y)}, nullptr, {}};
        try {
            std::vector<Problem> warnings;
            result.terrain = builder(project, result.origin, warnings);
        } catch (const std::exception& error) {
            result.failure = QString::fromUtf8(error.what());
        }
        return result;
    };
    runOnWorker(this, build, [this](Result result) {
        m_result = std::move(result);
        m_isBuilding = false;
        emit ready();
    });
}

} // namespace pegelwerk
