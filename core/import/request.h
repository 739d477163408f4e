#pragma once

#include "model/project.h"

#include <QByteArray>
#include <QStringList>

namespace pegelwerk {

/// What the third coordinate of a file means.
enum class ZMeaning {
    /// The import asks, if the file has Z other than 0 and nothing else gives the height.
    Unknown,
    Ignored,
    /// Above the datum. For a building or a barrier it is that of the top.
    Elevation,
    /// Above the ground.
    Height,
};

/// By its name in a mapping: "ask", "ignore", "elevation" or "height".
std::optional<ZMeaning> zMeaningNamed(const QString& name);

/// Where an object's height comes from: the first of these that gives one. Column names match in any letter case.
struct HeightRule {
    /// Metres above the ground.
    QString column = {};
    /// Metres above the datum: of a roof, a barrier's top, a source, a receiver or a contour line.
    QString elevationColumn = {};
    ZMeaning z = ZMeaning::Unknown;
    QString storeysColumn = {};
    Metres storeyHeight = 3;
    /// Without it, what the editor gives a new object of the kind.
    std::optional<Metres> fallback = std::nullopt;

    bool operator==(const HeightRule&) const = default;
};

/// How the columns of a file become the fields of a kind. Fields are named by their keys; `height` and `top` belong to
/// the height rule.
struct Mapping {
    /// The column for each field.
    std::map<std::string, QString> columns = {};
    /// For a field, the cells that stand for another text: "Wohnbaufläche" for "WA".
    std::map<std::string, std::map<QString, QString>> replacements = {};
    /// What a field gets where it has no column or the cell is empty, written as in a cell.
    std::map<std::string, QString> constants = {};
    /// Without it, the ids that the format gives, or else numbers.
    QString idColumn = {};
    HeightRule height = {};

    bool operator==(const Mapping&) const = default;
};

/// As JSON.
QByteArray serialise(const Mapping& mapping);
/// Throws InputError.
Mapping readMapping(const QString& file);

/// Takes only the records that have one of the values in the column.
struct RecordFilter {
    QString column;
    QStringList values;

    bool operator==(const RecordFilter&) const = default;
};

struct ImportRequest {
    QString file;
    /// Further tiles of the same data.
    QStringList moreFiles = {};
    /// Without it, every layer whose kind the format tells: all of an exported model, a plan or an OSM extract.
    std::optional<Kind> kind = std::nullopt;
    /// Without any, the one that suits the kind; "*" for all that do.
    QStringList layers = {};
    /// Without it, proposeMapping() for each layer.
    std::optional<Mapping> mapping = std::nullopt;
    std::optional<RecordFilter> filter = std::nullopt;
    /// In place of the system that the file names: "EPSG:25832", or "local" to take the coordinates as they stand.
    QString crs = {};
    /// Whether the file has northing first. Without it, axes are swapped only if nothing else makes sense.
    std::optional<bool> swapsAxes = std::nullopt;
    /// The length of the file's unit, for a drawing. Without it, what the file says.
    std::optional<Metres> unit = std::nullopt;
    /// The code page of texts, such as "CP850". Without it, what the file says or its bytes show.
    QString encoding = {};
    /// In the project's coordinates; empty for everything. Buildings and sources stay whole, the rest is cut.
    Polygon clip = {};
    /// The most by which thinned terrain may depart from the file's. Without it, the terrain reader's own.
    std::optional<Metres> terrainTolerance = std::nullopt;
    /// Whether an object replaces the project's of the same id and kind, instead of getting a fresh id.
    bool replacesSameIds = false;

    bool operator==(const ImportRequest&) const = default;
};

} // namespace pegelwerk
