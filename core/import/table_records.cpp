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
                 const PlaceColumns& place, QStringList& warnings)
        : m_sheet(sheet), m_spectra(spectra), m_file(request.file), m_place(place)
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
        } catch (const InputError& error) {
            record.flaw = error.problems().front().message;
        }
        addEmission(row, record);
        return record;
    }

    /// The spectrum and the operating time, or else a flaw.
    void addEmission(const InputSheet::Row& row, FileRecord& record) const
    {
        if (!record.flaw.isEmpty())
            return;
        try {
            addSpectrum(row, record.properties);
            addOperation(row, record.properties);
        } catch (const InputError& error) {
            record.flaw = error.problems().front().message;
        }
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
    static const QRegularExpression area("''|′′|[\"″]|/ ?m[²2]|(?i)^l_?wa[_ /](m[²2]|qm)$");
    static const QRegularExpression length("['′]|/ ?m|(?i)^l_?wa[_ /]m$");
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

Mapping mappingFor(const RecordLayer& layer, Kind kind, const ImportRequest& request)
{
    return request.mapping ? *request.mapping
                           : proposeMapping(summarise({.format = {}, .layers = {layer}}).layers.front(), kind);
}

QString unusedColumnsText(const QString& layer, const QStringList& columns)
{
    return translate("TableImport", "Columns of \"%1\" that are not used: %2.").arg(layer, columns.join(", "));
}

/// The columns that are empty, or `mapped` to something else than the band they seem to name, get no name.
InputSheet sheetOf(const RecordLayer& layer, const QStringList& mapped)
{
    InputSheet sheet{.name = layer.name, .columns = QStringList(layer.columns.size(), QString())};
    for (const FileRecord& record : layer.records) {
        InputSheet::Row row{static_cast<int>(sheet.rows.size()) + 1};
        for (qsizetype column = 0; column < layer.columns.size(); ++column) {
            const QString text = record.cell(column);
            row.cells.push_back({text, numberInCell(text)});
            if (!text.isEmpty())
                sheet.columns[column] = layer.columns[column];
        }
        sheet.rows.push_back(std::move(row));
    }
    for (QString& column : sheet.columns)
        if (mapped.contains(column, Qt::CaseInsensitive) && bandNameOf(column))
            column.clear();
    return sheet;
}

} // namespace

void readAsTable(RecordLayer& layer, const ImportRequest& request, QStringList& warnings)
{
    // What DXF and KML give every object.
    static const QStringList ofFormat{"Layer",      "EntityHandle", "Linetype",  "BlockName",
                                      "tessellate", "extrude",      "visibility"};
    const Mapping mapping = mappingFor(layer, request.kind.value(), request);
    QStringList mapped{mapping.height.column, mapping.height.elevationColumn, mapping.height.storeysColumn,
                       mapping.idColumn, request.filter ? request.filter->column : QString()};
    for (const auto& entry : mapping.columns)
        mapped << entry.second;

    const InputSheet sheet = sheetOf(layer, mapped);
    const SpectraByName noSpectra;
    const SheetRecords records(sheet, noSpectra, request, {}, warnings);
    for (size_t i = 0; i < sheet.rows.size(); ++i)
        records.addEmission(sheet.rows[i], layer.records[i]);
    if (request.kind == Kind::Source)
        settlePower(mapping, layer);

    QStringList taken;
    QStringList unused;
    for (qsizetype column = 0; column < sheet.columns.size(); ++column)
        if (const QString& name = sheet.columns[column]; records.takes(column))
            taken << name;
        else if (!name.isEmpty() && !(mapped + ofFormat).contains(name, Qt::CaseInsensitive))
            unused << name;
    // Geodata are not made for the import, so such a name may mean something else.
    if (!taken.isEmpty())
        warnings << translate("TableImport", "Columns of \"%1\" that were read as bands or as an operating time: %2.")
                        .arg(layer.name, taken.join(", "));
    if (!unused.isEmpty())
        warnings << unusedColumnsText(layer.name, unused);
}

RecordLayer recordsOn(const InputSheet& sheet, const SpectraByName& spectra, const ImportRequest& request,
                      QStringList& warnings)
{
    const PlaceColumns place = placeColumnsOf(sheet.columns);
    const SheetRecords records(sheet, spectra, request, place, warnings);
    RecordLayer layer{.name = sheet.name, .kind = kindOf(sheet), .crs = place.isInDegrees ? longitudeLatitude : ""};
    for (qsizetype column = 0; column < sheet.columns.size(); ++column)
        if (!records.takes(column))
            layer.columns << sheet.columns[column];
    for (const InputSheet::Row& row : sheet.rows)
        layer.records.push_back(records.recordOf(row));

    const std::optional<Kind> kind = request.kind ? request.kind : layer.kind;
    if (!kind)
        return layer;
    const Mapping mapping = mappingFor(layer, *kind, request);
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
        warnings << unusedColumnsText(sheet.name, unused);
    return layer;
}

} // namespace pegelwerk
