#pragma once

#include "import/result.h"
#include "import/summary.h"

#include <stop_token>

namespace pegelwerk {

/// An object as a file has it.
struct FileRecord {
    /// The format's own id, such as a gml:id; empty if it has none.
    QString id = {};
    /// Each becomes an object. In the file's coordinates, with Z as `elevation` whatever it means; they may be dirty.
    std::vector<Geometry> shapes = {};
    /// By column; missing ones are empty. Numbers are written with a point or a comma, compound values as JSON.
    std::vector<QString> cells = {};
    /// If not empty, the translated reason for which the record is skipped.
    QString flaw = {};
    /// Values that need no mapping. A mapped cell overrides them; a `height` or `top` here comes before the default.
    Properties properties = {};
    ForeignMembers foreign = {};
    /// Objects come in the order of this, and otherwise in that of the file.
    double place = 0;
    /// How far an entity of a drawing rises above its Z.
    Metres thickness = 0;

    /// Trimmed; empty for a column that it lacks.
    [[nodiscard]] QString cell(qsizetype column) const;
};

struct RecordLayer {
    QString name;
    QStringList columns = {};
    std::vector<FileRecord> records = {};
    /// What the format says the layer holds, and how its columns then map.
    std::optional<Kind> kind = std::nullopt;
    std::optional<Mapping> mapping = std::nullopt;
    /// If it differs from the file's.
    QString crs = {};

    /// The index of the column in any letter case, or -1.
    [[nodiscard]] qsizetype columnNamed(const QString& column) const;
    /// Adds the column if it is new.
    void set(FileRecord& record, const QString& column, QString cell);
};

struct RecordFile {
    /// For people: "ALKIS (NAS)".
    QString format;
    /// "EPSG:25832", WKT or "local"; empty if the file does not say.
    QString crs = {};
    std::vector<RecordLayer> layers = {};
    /// Whether layers without a kind are taken only if the request names them.
    bool tellsKinds = false;
    /// Those of a model of Pegelwerk's, whose records are then taken as they are.
    std::optional<Settings> settings = std::nullopt;
    QStringList warnings = {};
    std::vector<ImportNote> notes = {};
    /// If not empty, what must be asked before importing, because the unit is in doubt.
    QString unitQuestion = {};
};

/// Whether two names of layers or columns differ at most in letter case and padding.
bool isSameName(const QString& one, const QString& other);

FileSummary summarise(const RecordFile& file);

/// Turns the records that the request asks for into objects. Throws ImportQuestion and InputError.
ImportResult importRecords(RecordFile file, const ImportRequest& request, const Project& project,
                           const std::stop_token& stop = {});

/// A cell as a number: "7,5", "7.5", "1.234,5", and with `unit` after it, "12 m". Nothing if it is anything else.
std::optional<double> numberInCell(const QString& cell, const QString& unit = {});

} // namespace pegelwerk
