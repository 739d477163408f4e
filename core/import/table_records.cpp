#include "import/table_records.h"

#include "import/ogr.h"
#include "io/reprojection.h"
#include "model/source_fields.h"
#include "model/text.h"

#include <QRegularExpression>

#include <ogr_geometry.h>

namespace pegelwerk {
namespace {

/// By the name of the sheet, or by the columns that only one kind has.
std::optional<Kind> kindOf(const InputSheet& sheet)
{
    if (namesSpectra(sheet.columns) ||
        indexOfName(sheet.columns, {"lwa", "lwadba", "schallleistungspegel", "spectrum", "spektrum"}) >= 0)
        return Kind::Source;
    static const QRegularExpression receivers("^(receivers?|immissions(ort|punkt)e?|empf(ä|ae)nger)$");
    return sheet.name.toLower().contains(receivers) ? std::optional(Kind::Receiver) : std::nullopt;
}

std::vector<Geometry> shapesOfWkt(const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    const char* rest = bytes.constData();
    OGRGeometry* parsed = nullptr;
    OGRGeometryFactory::createFromWkt(&rest, nullptr, &parsed);
    const OGRGeometryUniquePtr geometry(parsed);
    return geometry && *rest == 0 ? ogr::shapesOf(*geometry) : std::vector<Geometry>();
}

class SheetRecords {
public:
    SheetRecords(const InputSheet& sheet, const SpectraByName& spectra, const ImportRequest& request,
                 QStringList& warnings)
        : m_sheet(sheet), m_spectra(spectra), m_file(request.file), m_place(placeColumnsOf(sheet.columns))
    {
        if (request.kind.value_or(Kind::Source) != Kind::Source)
            return;
        m_bands.emplace(sheet, m_file, warnings);
        m_from = indexOfName(sheet.columns, {"from", "von", "beginn", "start"});
        m_to = indexOfName(sheet.columns, {"to", "bis", "ende", "end"});
        if (m_from >= 0 && m_to >= 0) {
            m_minutes = indexOfName(sheet.columns, {"minutes", "minuten"});
            m_events = indexOfName(sheet.columns, {"events", "ereignisse", "vorgaenge"});
        } else {
            m_from = m_to = -1;
        }
        if (!spectra.empty())
            m_spectrum = indexOfName(sheet.columns, {"spectrum", "spektrum"});
    }

    /// Whether the column is read here, and so is not offered for mapping.
    [[nodiscard]] bool takes(qsizetype column) const
    {
        const std::array own{m_place.x, m_place.y, m_place.wkt, m_from, m_to, m_minutes, m_events, m_spectrum};
        return std::ranges::count(own, column) > 0 || (m_bands && m_bands->uses(column));
    }

    [[nodiscard]] FileRecord recordOf(const InputSheet::Row& row) const
    {
        FileRecord record;
        for (qsizetype column = 0; column < m_sheet.columns.size(); ++column) {
            if (takes(column) && row.cells[column].isAmbiguous && column != m_spectrum)
                std::ignore = numberAt(row, column);
            if (!takes(column))
                record.cells.push_back(row.cells[column].text);
        }
        try {
            record.shapes = shapesIn(row);
            addSpectrum(row, record.properties);
            addOperation(row, record.properties);
        } catch (const InputError& error) {
            record.flaw = error.problems().front().message;
        }
        return record;
    }

private:
    [[nodiscard]] std::optional<double> numberAt(const InputSheet::Row& row, qsizetype column) const
    {
        return column < 0 ? std::nullopt : m_sheet.numberAt(row, column, m_file);
    }

    [[nodiscard]] InputError flaw(const InputSheet::Row& row, const QString& cause) const
    {
        return {m_file, {}, translate("TableImport", "Line %1: %2").arg(QString::number(row.line), cause)};
    }

    [[nodiscard]] std::vector<Geometry> shapesIn(const InputSheet::Row& row) const
    {
        if (m_place.wkt >= 0 && row.cells[m_place.wkt].text.contains('(')) {
            std::vector<Geometry> shapes = shapesOfWkt(row.cells[m_place.wkt].text);
            if (shapes.empty())
                throw flaw(row, translate("TableImport", "The geometry is not well-known text (WKT)."));
            return shapes;
        }
        const std::optional<double> x = numberAt(row, m_place.x);
        const std::optional<double> y = numberAt(row, m_place.y);
        if (!x || !y)
            throw flaw(row, translate("TableImport", "A coordinate is missing."));
        Vertex vertex{{*x, *y}};
        if (const std::optional<double> z = numberAt(row, m_place.z))
            vertex.elevation = Elevation{*z};
        return {Geometry{Shape::Point, {{vertex}}}};
    }

    void addSpectrum(const InputSheet::Row& row, Properties& properties) const
    {
        BandValues levels = m_bands ? m_bands->spectrumIn(row) : BandValues();
        if (const QString name = m_spectrum < 0 ? QString() : row.cells[m_spectrum].text;
            levels.empty() && !name.isEmpty()) {
            const auto found = m_spectra.find(name.toLower());
            if (found == m_spectra.end())
                throw flaw(row, translate("TableImport", "No sheet has the spectrum \"%1\".").arg(name));
            levels = found->second;
        }
        if (!levels.empty())
            properties.set(fields::spectrum, std::move(levels));
    }

    [[nodiscard]] int clockIn(const InputSheet::Row& row, qsizetype column) const
    {
        static const QRegularExpression pattern(R"(^(\d{1,2})(?:[:.]([0-5]\d)(?::00)?)? ?(?:Uhr|h)?$)");
        const auto match = pattern.match(row.cells[column].text);
        const int minutes = 60 * match.captured(1).toInt() + match.captured(2).toInt();
        // A workbook's number 7.25 may be a quarter past.
        if (!match.hasMatch() || minutes > minutesPerDay || (row.cells[column].number && minutes % 60 != 0))
            throw flaw(row,
                       translate("TableImport", "\"%1\" is not a time such as 07:30.").arg(row.cells[column].text));
        return minutes;
    }

    void addOperation(const InputSheet::Row& row, Properties& properties) const
    {
        const std::optional<double> minutes = numberAt(row, m_minutes);
        const std::optional<double> events = numberAt(row, m_events);
        if (m_from >= 0 && (minutes || events || !(row.cells[m_from].text + row.cells[m_to].text).isEmpty()))
            properties.set(fields::operation, {{clockIn(row, m_from), clockIn(row, m_to), minutes, events}});
    }

    const InputSheet& m_sheet;
    const SpectraByName& m_spectra;
    QString m_file;
    PlaceColumns m_place;
    std::optional<BandColumns> m_bands;
    qsizetype m_from = -1;
    qsizetype m_to = -1;
    qsizetype m_minutes = -1;
    qsizetype m_events = -1;
    qsizetype m_spectrum = -1;
};

/// Rewrites the cells that are mapped to numbers as plain ones: only the whole sheet shows what "1.234" means.
void settleNumbers(const InputSheet& sheet, const QString& column, RecordLayer& layer, const QString& file)
{
    const qsizetype inLayer = column.isEmpty() ? -1 : layer.columnNamed(column);
    if (inLayer < 0)
        return;
    if (const QString unit = unitInName(column); QStringList{"mm", "cm", "dm", "km", "ft", "feet"}.contains(unit))
        throw InputError(file, {}, translate("TableImport", "The column \"%1\" is not in metres.").arg(column));
    const qsizetype inSheet = sheet.columns.indexOf(layer.columns[inLayer]);
    for (size_t i = 0; i < sheet.rows.size(); ++i)
        if (const InputSheet::Cell& cell = sheet.rows[i].cells[inSheet]; cell.number || cell.isAmbiguous)
            layer.records[i].cells[inLayer] = QString::number(*sheet.numberAt(sheet.rows[i], inSheet, file), 'g', 15);
}

/// What the heading of the sound power says it is for: LWA' is for each metre, and LWA'' for each square metre.
QString referenceIn(const QString& heading)
{
    static const QRegularExpression area("''|′′|[\"″]|/ ?m[²2]");
    static const QRegularExpression length("['′]|/ ?m");
    if (heading.contains(area))
        return "square_metre";
    return heading.contains(length) ? "metre" : QString();
}

void settlePower(const Mapping& mapping, RecordLayer& layer)
{
    const auto column = mapping.columns.find("lwa");
    const QString per = column == mapping.columns.end() ? QString() : referenceIn(column->second);
    const auto hasSpectrum = [](const FileRecord& record) { return record.properties.has(fields::spectrum); };
    const bool needsSpectrum = column == mapping.columns.end() && !mapping.constants.contains("lwa") &&
                               std::ranges::any_of(layer.records, hasSpectrum);
    for (FileRecord& record : layer.records) {
        if (!per.isEmpty())
            record.properties.set(fields::per, per);
        if (needsSpectrum && !hasSpectrum(record) && record.flaw.isEmpty())
            record.flaw = translate("TableImport", "Its spectrum is empty.");
    }
}

} // namespace

RecordLayer recordsOn(const InputSheet& sheet, const SpectraByName& spectra, const ImportRequest& request,
                      QStringList& warnings)
{
    const SheetRecords records(sheet, spectra, request, warnings);
    const PlaceColumns place = placeColumnsOf(sheet.columns);
    RecordLayer layer{.name = sheet.name, .kind = kindOf(sheet), .crs = place.isInDegrees ? longitudeLatitude : ""};
    for (qsizetype column = 0; column < sheet.columns.size(); ++column)
        if (!records.takes(column))
            layer.columns << sheet.columns[column];
    for (const InputSheet::Row& row : sheet.rows)
        layer.records.push_back(records.recordOf(row));

    const std::optional<Kind> kind = request.kind ? request.kind : layer.kind;
    if (!kind)
        return layer;
    const Mapping mapping = request.mapping
                                ? *request.mapping
                                : proposeMapping(summarise({.format = {}, .layers = {layer}}).layers.front(), *kind);
    QStringList numeric{mapping.height.column, mapping.height.elevationColumn, mapping.height.storeysColumn};
    QStringList used = numeric + QStringList{mapping.idColumn, sheet.columns.value(place.z)};
    for (const auto& [key, column] : mapping.columns) {
        used << column;
        const Field* field = findField(describe(*kind).fields, key);
        if (field && (field->type == FieldType::Number || field->type == FieldType::Integer))
            numeric << column;
    }
    for (const QString& column : numeric + QStringList{sheet.columns.value(place.z)})
        settleNumbers(sheet, column, layer, request.file);
    if (kind == Kind::Source)
        settlePower(mapping, layer);

    // A table is made for the import, so a column that is not understood is likely to be missed.
    QStringList unused = layer.columns;
    unused.removeIf([&](const QString& column) { return used.contains(column, Qt::CaseInsensitive); });
    if (!unused.isEmpty() && !request.mapping)
        warnings
            << translate("TableImport", "Columns of \"%1\" that are not used: %2.").arg(sheet.name, unused.join(", "));
    return layer;
}

} // namespace pegelwerk
