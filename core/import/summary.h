#pragma once

#include "import/request.h"

namespace pegelwerk {

struct ColumnSummary {
    QString name;
    /// The first few different values.
    QStringList samples = {};
    /// Whether every cell that is not empty reads as a number.
    bool isNumeric = false;
    size_t emptyCount = 0;
};

struct LayerSummary {
    QString name;
    /// What the format says the layer holds.
    std::optional<Kind> kind = std::nullopt;
    /// Of records, points or cells.
    size_t count = 0;
    std::vector<Shape> shapes = {};
    std::vector<ColumnSummary> columns = {};
    /// Whether any third coordinate is other than 0, and their range.
    bool hasZ = false;
    Metres lowestZ = 0;
    Metres highestZ = 0;
    /// In the file's coordinates.
    Box bounds = {};
    /// The format's own mapping for `kind`.
    std::optional<Mapping> mapping = std::nullopt;
};

/// What a file holds.
struct FileSummary {
    /// For people: "ALKIS (NAS)".
    QString format;
    /// "EPSG:25832", WKT or "local"; empty if the file names none, or one in which its coordinates cannot be meant.
    QString crs = {};
    /// If `crs` is empty: the systems that the numbers fit, the likeliest first.
    QStringList crsProposals = {};
    std::vector<LayerSummary> layers = {};
    QStringList warnings = {};
    /// Whether layers without a kind are taken only if the request names them.
    bool tellsKinds = false;
};

/// The format's own mapping, or else one by the names of the columns.
Mapping proposeMapping(const LayerSummary& layer, Kind kind);

/// Whether the layer has shapes that can become objects of the kind.
bool suits(const LayerSummary& layer, Kind kind);

/// The indices of the layers that the request takes. Throws ImportQuestion if that is not clear.
std::vector<size_t> chooseLayers(const FileSummary& file, const ImportRequest& request);

} // namespace pegelwerk
