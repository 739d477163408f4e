#include "import/import.h"

#include "import/coordinates.h"
#include "import/reader.h"
#include "io/backdrop_dataset.h"
#include "io/backdrop_file.h"
#include "io/crs_catalogue.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

const Reader& readerFor(const ImportRequest& request)
{
    for (const QString& file : QStringList(request.file) + request.moreFiles)
        if (gdal::pathsIn(file).isEmpty())
            throw InputError(file, {}, translate("Import", "The archive is empty or damaged."));
    for (const Reader* reader : readers())
        if (reader->recognises(request))
            return *reader;
    throw InputError(request.file, {}, whyUnreadable(request.file));
}

/// The layers of all tiles, each with its own coordinate system.
RecordFile recordsOfTiles(const RecordReader& reader, const ImportRequest& request, const std::stop_token& stop)
{
    RecordFile all = reader.records(request, stop);
    if (request.moreFiles.isEmpty())
        return all;
    const auto handDownCrs = [](RecordFile& file) {
        for (RecordLayer& layer : file.layers)
            if (layer.crs.isEmpty())
                layer.crs = file.crs;
        file.crs.clear();
    };
    handDownCrs(all);
    const bool hasOneLayer = all.layers.size() == 1;
    ImportRequest forTile = request;
    for (const QString& file : request.moreFiles) {
        forTile.file = file;
        RecordFile tile = reader.records(forTile, stop);
        handDownCrs(tile);
        // A shapefile's layer is named after its file.
        if (hasOneLayer && tile.layers.size() == 1 && tile.layers[0].kind == all.layers[0].kind)
            tile.layers[0].name = all.layers[0].name;
        std::ranges::move(tile.layers, std::back_inserter(all.layers));
        std::ranges::move(tile.notes, std::back_inserter(all.notes));
        all.warnings += tile.warnings;
        if (all.unitQuestion.isEmpty())
            all.unitQuestion = tile.unitQuestion;
    }
    all.warnings.removeDuplicates();
    return all;
}

} // namespace

FileSummary RecordReader::inspect(const ImportRequest& request, const std::stop_token& stop) const
{
    return summarise(records(request, stop));
}

ImportResult RecordReader::read(const ImportRequest& request, const Project& project, const std::stop_token& stop) const
{
    return importRecords(recordsOfTiles(*this, request, stop), request, project, stop);
}

FileSummary inspectFile(const ImportRequest& request, const Project& project, const std::stop_token& stop)
{
    const gdal::Offline offline;
    FileSummary summary = readerFor(request).inspect(request, stop);
    const auto largest = std::ranges::max_element(
        summary.layers, {}, [](const LayerSummary& layer) { return layer.bounds.isEmpty() ? 0 : layer.count + 1; });
    if (largest == summary.layers.end() || largest->bounds.isEmpty())
        return summary;
    if (!summary.crs.isEmpty() && summary.crs != localCrs && !canBeIn(summary.crs, largest->bounds))
        summary.warnings << translate("Import", "The file names %1, but its coordinates cannot be meant so.")
                                .arg(crsTitle(std::exchange(summary.crs, {})));
    if (summary.crs.isEmpty())
        summary.crsProposals = proposeCrs(largest->bounds, project);
    return summary;
}

ImportResult importFile(const ImportRequest& request, const Project& project, const std::stop_token& stop)
{
    const gdal::Offline offline;
    return readerFor(request).read(request, project, stop);
}

} // namespace pegelwerk
