#include "import/table_reader.h"

#include "import/table_records.h"
#include "model/source_fields.h"
#include "model/text.h"
#include "model/validation.h"

#include <QFileInfo>
#include <QMultiHash>
#include <QSet>

namespace pegelwerk {
namespace {

bool hasPlaces(const InputSheet& sheet)
{
    return placeColumnsOf(sheet.columns).exist();
}

std::vector<InputSheet> sheetsOf(const ImportRequest& request)
{
    const auto isHeader = [](const QStringList& cells) { return placeColumnsOf(cells).exist() || namesSpectra(cells); };
    std::vector<InputSheet> sheets = readSheets(request.file, {isHeader, request.encoding});
    const QStringList first = sheets.front().columns;
    std::erase_if(sheets, [&](const InputSheet& sheet) { return !isHeader(sheet.columns); });
    if (sheets.empty())
        throw InputError(request.file, {},
                         translate("TableImport", "No row names the columns of the coordinates (X and Y, Easting and "
                                                  "Northing, Longitude and Latitude, or WKT) or of a spectrum. The "
                                                  "header seems to be: %1")
                             .arg(first.join(" | ").left(200)));
    return sheets;
}

bool isAskedFor(const InputSheet& sheet, const ImportRequest& request)
{
    return request.layers.isEmpty() || request.layers.contains("*") ||
           request.layers.contains(sheet.name, Qt::CaseInsensitive);
}

std::vector<NamedSpectrum> spectraIn(const std::vector<InputSheet>& sheets, const QString& file, QStringList& warnings)
{
    std::vector<NamedSpectrum> all;
    QSet<QString> names;
    for (const InputSheet& sheet : sheets) {
        if (hasPlaces(sheet))
            continue;
        for (NamedSpectrum& spectrum : spectraOn(sheet, file, warnings)) {
            if (names.contains(spectrum.name.toLower()))
                throw InputError(file, {},
                                 translate("TableImport", "Two spectra are named \"%1\".").arg(spectrum.name));
            names.insert(spectrum.name.toLower());
            all.push_back(std::move(spectrum));
        }
    }
    return all;
}

/// Gives each spectrum to the project's source of that id, or else to those of that name.
ImportResult assignSpectra(const std::vector<InputSheet>& sheets, const ImportRequest& request, const Project& project)
{
    if (request.kind.value_or(Kind::Source) != Kind::Source || !request.replacesSameIds)
        throw InputError(request.file, {},
                         translate("TableImport", "The table has spectra but no coordinates. To give them to the "
                                                  "project's sources of the same id or name, import it as sources "
                                                  "that replace those with the same id."));
    QMultiHash<QString, const Feature*> byId;
    QMultiHash<QString, const Feature*> byName;
    for (const Feature* source : project.all(Kind::Source)) {
        byId.insert(source->id, source);
        byName.insert(source->displayName().toLower(), source);
    }
    ImportResult result;
    std::map<QString, FeaturePtr> changed;
    for (const auto& [name, levels] : spectraIn(sheets, request.file, result.warnings)) {
        const QList<const Feature*> sources = byId.contains(name) ? byId.values(name) : byName.values(name.toLower());
        const QString objection = sources.isEmpty()
                                      ? translate("TableImport", "The project has no source of this id or name.")
                                      : objectionTo(fields::spectrum, levels);
        if (!objection.isEmpty()) {
            result.notes.push_back({ImportNote::Type::Skipped, name, objection});
            continue;
        }
        for (const Feature* source : sources) {
            Feature updated = *source;
            updated.properties.set(fields::spectrum, levels);
            if (const double* lwa = source->properties.find(fields::lwa);
                lwa && std::abs(aWeightedSum(levels).decibels - *lwa) > 0.1)
                result.notes.push_back(
                    {ImportNote::Type::Defaulted, source->id,
                     translate("TableImport", "It keeps its sound power level, to which the spectrum is scaled.")});
            result.bounds.add(source->geometry.bounds());
            changed[source->id] = std::make_shared<const Feature>(std::move(updated));
        }
    }
    for (const auto& entry : changed)
        result.features.push_back(entry.second);
    if (result.features.empty())
        throw InputError(request.file, {},
                         translate("TableImport", "No spectrum has the id or name of one of the project's sources.") +
                             ' ' + result.digest().join(' '));
    return result;
}

class TableReader final : public RecordReader {
public:
    [[nodiscard]] bool recognises(const ImportRequest& request) const override
    {
        const QStringList suffixes{"csv", "tsv", "txt", "xlsx", "xlsm", "xls"};
        return request.kind != Kind::Backdrop && suffixes.contains(QFileInfo(request.file).suffix().toLower());
    }

    [[nodiscard]] RecordFile records(const ImportRequest& request, const std::stop_token& /*stop*/) const override
    {
        const std::vector<InputSheet> sheets = sheetsOf(request);
        RecordFile file{.format =
                            QFileInfo(request.file).suffix().startsWith("xls", Qt::CaseInsensitive) ? "XLSX" : "CSV"};
        SpectraByName spectra;
        if (request.kind.value_or(Kind::Source) == Kind::Source)
            for (NamedSpectrum& spectrum : spectraIn(sheets, request.file, file.warnings))
                spectra[spectrum.name.toLower()] = std::move(spectrum.levels);
        for (const InputSheet& sheet : sheets) {
            if (!hasPlaces(sheet) && std::ranges::none_of(sheets, hasPlaces))
                file.layers.push_back({.name = sheet.name, .kind = Kind::Source});
            else if (hasPlaces(sheet) && isAskedFor(sheet, request))
                file.layers.push_back(recordsOn(sheet, spectra, request, file.warnings));
            else if (hasPlaces(sheet))
                file.layers.push_back({.name = sheet.name});
        }
        return file;
    }

    [[nodiscard]] ImportResult read(const ImportRequest& request, const Project& project,
                                    const std::stop_token& stop) const override
    {
        std::vector<InputSheet> sheets = sheetsOf(request);
        std::erase_if(sheets, [&](const InputSheet& sheet) { return !isAskedFor(sheet, request); });
        if (!sheets.empty() && std::ranges::none_of(sheets, hasPlaces))
            return assignSpectra(sheets, request, project);
        sheets.clear();
        return RecordReader::read(request, project, stop);
    }
};

} // namespace

const Reader& tableReader()
{
    static const TableReader reader;
    return reader;
}

} // namespace pegelwerk
