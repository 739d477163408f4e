#include "import/coordinates.h"
#include "import/ids.h"
#include "import/vector_reader.h"
#include "io/backdrop_file.h"
#include "io/crs_catalogue.h"
#include "model/backdrop_fields.h"
#include "model/site_fields.h"
#include "model/text.h"

#include <QDir>

namespace pegelwerk {
namespace {

/// Of a cadastre, the parcels; all its lines and points would hide the plan.
QString layerToShow(const ImportRequest& request, const std::stop_token& stop)
{
    std::optional<FileSummary> summary;
    try {
        summary = vectorReader().inspect(request, stop);
    } catch (const InputError&) {
        // A picture has no layers, and the backdrop's own reader names the fault of any other file.
        return {};
    }
    if (request.layers.isEmpty())
        return std::ranges::count(summary->layers, "AX_Flurstueck", &LayerSummary::name) > 0 ? "AX_Flurstueck" : "";
    if (request.layers.contains("*") || summary->layers.size() == 1)
        return {};
    if (request.layers.size() > 1)
        throw InputError(request.file, {}, translate("Import", "A backdrop shows one layer of its file, or all."));
    return summary->layers[chooseLayers(*summary, request).front()].name;
}

void addBackdrop(const ImportRequest& request, const Project& project, FreshIds& ids, ImportResult& result,
                 const std::stop_token& stop)
{
    const QString layer = layerToShow(request, stop);
    const BackdropFile content = readBackdropFile(request.file, 1, stop, layer);
    if (content.bounds.isEmpty())
        throw InputError(request.file, {},
                         translate("Import", "The picture does not say where it lies. Put its world file beside it, or "
                                             "place it by control points in the window."));
    const CoordinateChange change = settleCoordinates(content.crs, content.bounds, request, project, result);
    if (change.swapsAxes || change.shift.x != 0)
        throw ImportQuestion(request.file, ImportQuestion::Topic::Crs,
                             translate("Import", "The coordinates cannot be meant in %1.").arg(crsTitle(change.from)));

    const QFileInfo file(request.file);
    Feature backdrop{ids.take({}, Kind::Backdrop), Kind::Backdrop};
    Properties& properties = backdrop.properties;
    properties.set(fields::name, file.completeBaseName());
    properties.set(fields::backdropFile,
                   project.file.isEmpty()
                       ? file.absoluteFilePath()
                       : QFileInfo(project.file).absoluteDir().relativeFilePath(file.absoluteFilePath()));
    if (!request.crs.isEmpty())
        properties.set(fields::backdropCrs, request.crs);
    if (!layer.isEmpty())
        properties.set(fields::backdropFileLayer, layer);
    // Lines go above pictures.
    double order = 0;
    for (const Feature* other : project.all(Kind::Backdrop))
        order = std::max(order, other->properties.get(fields::backdropOrder));
    if (!content.picture)
        properties.set(fields::backdropOrder, order + 1);
    result.features.push_back(std::make_shared<const Feature>(std::move(backdrop)));
    result.bounds.add(change.reprojection.apply(content.bounds));
}

class BackdropReader : public Reader {
public:
    [[nodiscard]] bool recognises(const ImportRequest& request) const override
    {
        return request.kind == Kind::Backdrop;
    }

    [[nodiscard]] FileSummary inspect(const ImportRequest& request, const std::stop_token& stop) const override
    {
        const BackdropFile content = readBackdropFile(request.file, 1, stop);
        return {.format = fieldText(describe(Kind::Backdrop).label),
                .crs = content.crs,
                .layers = {{.name = QFileInfo(request.file).completeBaseName(),
                            .kind = Kind::Backdrop,
                            .count = std::max<size_t>(content.vectors.shapes.size(), 1),
                            .bounds = content.bounds}}};
    }

    [[nodiscard]] ImportResult read(const ImportRequest& request, const Project& project,
                                    const std::stop_token& stop) const override
    {
        ImportResult result;
        FreshIds ids(project);
        ImportRequest forTile = request;
        forTile.layers.removeAll(QFileInfo(request.file).completeBaseName());
        for (const QString& file : QStringList(request.file) + request.moreFiles) {
            forTile.file = file;
            addBackdrop(forTile, project, ids, result, stop);
        }
        return result;
    }
};

} // namespace

const Reader& backdropReader()
{
    static const BackdropReader reader;
    return reader;
}

} // namespace pegelwerk
