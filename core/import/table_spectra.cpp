#include "import/table_spectra.h"

#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>

namespace pegelwerk {
namespace {

qsizetype frequencyColumnOf(const QStringList& columns)
{
    return indexOfName(columns, {"frequency", "frequenz", "freq", "f", "fm", "hz", "fhz", "band", "mittenfrequenz",
                                 "oktave", "octave", "terz", "oktavband", "terzband"});
}

bool namesBands(const QStringList& columns)
{
    return std::ranges::count_if(columns, [](const QString& column) { return bandNameOf(column).has_value(); }) >= 3;
}

/// A sheet with a column for each spectrum, turned so that it has a row for each.
InputSheet turned(const InputSheet& sheet, qsizetype frequencies, const QString& file)
{
    static const QRegularExpression unit(R"(\s*(\[.*\]|\(?dB.*)$)");
    static const QRegularExpression total("^(sum|total|gesamt|l_?w?a|a$|lin|db|$)",
                                          QRegularExpression::CaseInsensitiveOption);
    InputSheet result{sheet.name, sheet.titles, {"name", "weighting"}};
    std::vector<const InputSheet::Row*> bands;
    for (const InputSheet::Row& row : sheet.rows) {
        const QString text = row.cells[frequencies].text;
        const QString name = unitInName(sheet.columns[frequencies]) == "khz" ? text + 'k' : text;
        if (bandNameOf(name)) {
            result.columns << name;
            bands.push_back(&row);
        } else if (!text.contains(total)) {
            throw InputError(
                file, {},
                translate("TableImport", "Line %1: \"%2\" is not the frequency of an octave or third octave.")
                    .arg(QString::number(row.line), text));
        }
    }
    for (qsizetype column = 0; column < sheet.columns.size(); ++column) {
        if (column == frequencies)
            continue;
        const QString heading = sheet.columns[column];
        const char* const letters[]{"", "Z", "A", "C"};
        InputSheet::Row row{0, {{QString(heading).remove(unit)}, {letters[static_cast<int>(weightingIn(heading))]}}};
        for (const InputSheet::Row* band : bands) {
            const std::optional<double> level = sheet.numberAt(*band, column, file);
            row.cells.push_back({{}, level});
        }
        result.rows.push_back(std::move(row));
    }
    return result;
}

} // namespace

bool namesSpectra(const QStringList& columns)
{
    return namesBands(columns) || (frequencyColumnOf(columns) >= 0 && columns.size() > 1);
}

BandColumns::BandColumns(const InputSheet& sheet, QString file, QStringList& warnings)
    : m_sheet(sheet), m_file(std::move(file))
{
    std::map<Band, qsizetype> columnOf;
    for (qsizetype column = 0; column < sheet.columns.size(); ++column) {
        const std::optional<BandName> name = bandNameOf(sheet.columns[column]);
        if (!name || !name->band)
            continue;
        if (const auto [first, isNew] = columnOf.emplace(*name->band, column); !isNew)
            throw InputError(m_file, {},
                             translate("TableImport", "The columns \"%1\" and \"%2\" hold the same band.")
                                 .arg(sheet.columns[first->second], sheet.columns[column]));
        m_bands[column] = *name;
    }
    if (m_bands.empty())
        return;
    m_weighting = indexOfName(sheet.columns, {"weighting", "bewertung", "bew", "frequenzbewertung"});
    checkUnstatedWeighting(warnings);
}

Weighting BandColumns::weightingOf(const InputSheet::Row& row, qsizetype column) const
{
    const QString text = m_weighting < 0 ? QString() : row.cells[m_weighting].text.toLower();
    if (text.isEmpty())
        return m_bands.at(column).weighting;
    if (text == "a" || weightingIn(text) == Weighting::A)
        return Weighting::A;
    const bool isNone =
        QStringList{"z", "l", "db", "-", "none", "keine"}.contains(text) || weightingIn(text) == Weighting::None;
    return isNone ? Weighting::None : Weighting::Other;
}

void BandColumns::checkUnstatedWeighting(QStringList& warnings) const
{
    const Weighting inTitles = weightingIn(m_sheet.titles.join(' '));
    const qsizetype total =
        indexOfName(m_sheet.columns, {"lwa", "lwadb", "lwadba", "schallleistungspegel", "summe", "sum", "total"});
    const bool totalIsWeighted = total >= 0 && weightingIn(m_sheet.columns[total]) == Weighting::A;
    size_t unstated = 0;
    size_t confirmed = 0;
    size_t contradicted = 0;
    for (const InputSheet::Row& row : m_sheet.rows) {
        BandValues levels;
        Energy plainSum;
        for (const auto& [column, name] : m_bands)
            if (const auto level = row.cells[column].number; level && weightingOf(row, column) == Weighting::Unstated) {
                levels[*name.band] = *level;
                plainSum += energyOf(Level{*level});
            }
        if (levels.empty())
            continue;
        ++unstated;
        if (const std::optional<double> given = totalIsWeighted ? row.cells[total].number : std::nullopt) {
            const Decibel ifUnweighted = std::abs(aWeightedSum(levels).decibels - *given);
            const Decibel ifWeighted = std::abs(levelOf(plainSum).decibels - *given);
            confirmed += ifUnweighted < 0.6 && ifWeighted > 1 ? 1 : 0;
            contradicted += ifWeighted < 0.6 && ifUnweighted > 1 ? 1 : 0;
        }
    }
    if (unstated == 0 || inTitles == Weighting::None)
        return;
    if (confirmed == 0 && (contradicted > 0 || inTitles != Weighting::Unstated))
        throw InputError(m_file, {},
                         translate("TableImport", "The bands on \"%1\" may be A-weighted, by their sum or by the "
                                                  "title. Say which it is: write dB(A) or dB(Z) in their headings, or "
                                                  "A or Z in a column \"weighting\".")
                             .arg(m_sheet.name));
    if (confirmed < unstated)
        warnings << translate("TableImport", "The bands on \"%1\" name no weighting, and are taken as unweighted.")
                        .arg(m_sheet.name);
}

BandValues BandColumns::spectrumIn(const InputSheet::Row& row) const
{
    BandValues levels;
    for (const auto& [column, name] : m_bands) {
        const std::optional<double> level = m_sheet.numberAt(row, column, m_file);
        if (!level)
            continue;
        const Weighting weighting = weightingOf(row, column);
        if (weighting == Weighting::Other)
            throw InputError(m_file, {}, translate("TableImport", "Bands must be unweighted (Z) or A-weighted."));
        levels[*name.band] =
            weighting == Weighting::A ? std::round((*level - name.band->aWeighting()) * 1e6) / 1e6 : *level;
    }
    // Programs fill the bands of a source that has only a total with zeros.
    if (std::ranges::all_of(m_bands, [&](const auto& band) { return row.cells[band.first].number.value_or(0) == 0; }))
        return {};
    return levels;
}

std::vector<NamedSpectrum> spectraOn(const InputSheet& sheet, const QString& file, QStringList& warnings)
{
    const qsizetype frequencies = namesBands(sheet.columns) ? -1 : frequencyColumnOf(sheet.columns);
    const InputSheet rows = frequencies < 0 ? sheet : turned(sheet, frequencies, file);
    const BandColumns bands(rows, file, warnings);
    const qsizetype names = std::max<qsizetype>(
        indexOfName(rows.columns, {"id", "spectrum", "spektrum", "name", "source", "quelle", "bezeichnung"}), 0);
    if (bands.uses(names))
        throw InputError(file, {},
                         translate("TableImport", "The spectra on \"%1\" need a column of names.").arg(sheet.name));
    std::vector<NamedSpectrum> spectra;
    for (const InputSheet::Row& row : rows.rows)
        if (BandValues levels = bands.spectrumIn(row); !levels.empty())
            spectra.push_back({row.cells[names].text, std::move(levels)});
    return spectra;
}

} // namespace pegelwerk
