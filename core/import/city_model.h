#pragma once

#include "import/records.h"

/// What the readers of CityGML and CityJSON share.
namespace pegelwerk::city {

struct Corner {
    Point at;
    Metres z = 0;
};

struct Face {
    /// `Other` is what neither roofs nor bounds the footprint: walls, closures, the undersides of passages.
    enum class Role { Unknown, Roof, Ground, Other };

    Role role = Role::Unknown;
    /// The level of detail, such as 1, 2 or 2.2.
    double lod = 0;
    /// The outline, then its holes.
    std::vector<std::vector<Corner>> rings = {};
};

/// By the name of a semantic surface, which both formats spell alike.
std::optional<Face::Role> roleNamed(QStringView name);

/// A building's own geometry and attributes, or those of one of its parts.
struct Part {
    QString id;
    std::vector<Face> faces = {};
    std::map<QString, QString> attributes = {};
    /// The lowest point of the line in which it meets the terrain.
    std::optional<Metres> terrain = std::nullopt;
    /// If not empty, the translated reason for which it cannot be used.
    QString flaw = {};
};

/// The building itself, then its parts.
using Building = std::vector<Part>;

/// A prism with a flat roof.
struct Block {
    /// In the file's coordinates.
    std::vector<Polygon> footprints;
    /// Of the roof: its lowest and highest point, and its mean over the plan.
    Metres eaves = 0;
    Metres ridge = 0;
    Metres top = 0;
};

struct Body {
    /// One for each level of the roof, the highest first.
    std::vector<Block> blocks;
    /// Its lowest point.
    Metres base = 0;
    /// Without a floor it may rest on another part.
    bool hasFloor = false;
    /// Without a roof it is only an outline, and its block has no elevations.
    bool hasRoof = false;
};

/// Of faces of one level of detail. It has no blocks if they cover no area.
Body bodyOf(std::span<const Face> faces);

/// Collects the buildings of a file as records.
class Model {
public:
    /// The key under which a record's properties carry the elevation that its height counts from.
    static constexpr std::string_view baseKey = "base";

    void add(Building building);
    /// Counts an object that is no building.
    void passOver(const QString& type) { ++m_others[type]; }
    /// Notes the name of a coordinate system. Throws InputError if it is not the same as those before.
    void nameCrs(const QString& name, const QString& file);

    /// Puts the easting first, unless `keepsAxes`.
    [[nodiscard]] RecordFile finish(const QString& format, bool keepsAxes) &&;

private:
    FileRecord recordOf(const Part& part, const Part& building);
    void addBlocks(const FileRecord& common, const Body& body, Metres base);

    RecordLayer m_layer{"buildings"};
    std::map<QString, size_t> m_others;
    QStringList m_crsNames;
    QString m_crs;
    size_t m_canopies = 0;
};

/// `path` is one of GDAL's, and `file` is named in errors. Both throw InputError.
void readCityGml(const QString& path, const QString& file, Model& model, const std::stop_token& stop);
void readCityJson(const QString& path, const QString& file, Model& model, const std::stop_token& stop);

} // namespace pegelwerk::city
