#pragma once

#include "model/problem.h"
#include "model/project.h"

#include <QByteArray>
#include <QStringList>

namespace pegelwerk {

/// One thing that the import did not take as it stood.
struct ImportNote {
    enum class Type { Repaired, Defaulted, Skipped };

    Type type = Type::Skipped;
    /// The id of the new object, or what the file calls the record.
    QString object;
    /// A translated sentence. It does not name the object, so that equal causes can be counted.
    QString message;

    bool operator==(const ImportNote&) const = default;
};

/// What an import would add to a project. Making it changes nothing, so it also serves as the preview.
struct ImportResult {
    /// A file that the new settings refer to, such as a terrain raster.
    struct NewFile {
        /// Absolute.
        QString path;
        QByteArray bytes;
    };

    /// Valid, and in the project's coordinates. No id is the project's, unless the request replaces same ids.
    std::vector<FeaturePtr> features;
    /// All the project's settings, if the import changes any: the coordinate system of an empty project, the terrain.
    std::optional<Settings> settings;
    std::vector<NewFile> files;
    std::vector<ImportNote> notes;
    /// Translated sentences on the import as a whole.
    QStringList warnings;
    /// Records that the clip area or the filter left out. They have no notes.
    size_t leftOut = 0;
    /// Objects that took the default height.
    size_t defaultHeights = 0;
    /// What came in other than as features, such as the points of a terrain raster.
    size_t otherImported = 0;
    /// Of all that came in, in the project's coordinates.
    Box bounds;

    [[nodiscard]] size_t importedCount() const { return features.size() + otherImported; }
    [[nodiscard]] size_t count(ImportNote::Type type) const;
    /// A line for each cause among the notes, with its count and its first objects.
    [[nodiscard]] QStringList digest() const;
};

/// Writes `files`; call it before the result is applied. Throws OutputError.
void writeFilesOf(const ImportResult& result);
/// The project with the result in it.
Project withImport(Project project, const ImportResult& result);

/// The import cannot go on until the request settles something. The message says what, and names the candidates.
class ImportQuestion : public InputError {
public:
    enum class Topic { Crs, Z, Layer, Kind, Unit, Encoding };

    ImportQuestion(const QString& file, Topic topic, const QString& message)
        : InputError(file, {}, message), m_topic(topic)
    {
    }

    [[nodiscard]] Topic topic() const { return m_topic; }

private:
    Topic m_topic;
};

} // namespace pegelwerk
