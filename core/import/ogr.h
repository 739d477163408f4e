#pragma once

#include "import/records.h"
#include "io/gdal.h"

#include <functional>

class OGRFeature;
class OGRGeometry;

/// Records through GDAL's vector drivers. A `path` is one of GDAL's, and may lead into an archive.
namespace pegelwerk::ogr {

/// Curves are broken into short lines, and what has several parts into them.
std::vector<Geometry> shapesOf(const OGRGeometry& geometry);

/// Files that GDAL reads from memory, where it can write nothing beside the user's.
class MemoryFolder {
public:
    MemoryFolder();
    ~MemoryFolder();
    MemoryFolder(const MemoryFolder&) = delete;
    MemoryFolder& operator=(const MemoryFolder&) = delete;

    /// Returns the path.
    QString add(const QString& name, QByteArrayView bytes);

private:
    QString m_path;
};

/// Sets one of GDAL's options for this thread while it lives.
class Option {
public:
    Option(const char* key, const char* value);
    ~Option();
    Option(const Option&) = delete;
    Option& operator=(const Option&) = delete;

private:
    const char* m_key;
};

/// Turns a file's bytes into text: by the request's code page, else as UTF-8 if they are that, else by the one that
/// the file states, else by the letters that they would give.
class Decoder {
public:
    /// Throws InputError if the request's code page is unknown.
    explicit Decoder(const ImportRequest& request, QString stated = {});

    QString operator()(const char* bytes);
    /// Says which code page was guessed, if any was.
    [[nodiscard]] QStringList warnings() const;

private:
    QString m_asked;
    QString m_stated;
    QStringList m_guessed;
};

/// The record of a feature, with a cell for each of its fields.
FileRecord recordOf(const OGRFeature& feature, Decoder& decode);

/// In the dataset's own order, the only one in which OpenStreetMap can be read. Throws InputError if it is damaged.
void forEachFeature(GDALDatasetH dataset, const QString& file, const std::stop_token& stop,
                    const std::function<void(const OGRFeature&, const QString& flaw)>& take);

/// All layers that have records, with their coordinate systems. Throws InputError.
std::vector<RecordLayer> layersOf(GDALDatasetH dataset, Decoder& decode, const QString& file,
                                  const std::stop_token& stop);

/// Null unless it is a GeoPackage. SQLite leaves no journal beside it.
gdal::Dataset openGeoPackage(const QString& path);

} // namespace pegelwerk::ogr
