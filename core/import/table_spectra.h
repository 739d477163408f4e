#pragma once

#include "import/table_columns.h"
#include "io/sheet.h"

namespace pegelwerk {

/// Whether a header names bands, or a column of frequencies.
bool namesSpectra(const QStringList& columns);

/// The columns of a sheet that hold a spectrum in each row.
class BandColumns {
public:
    /// The sheet must outlive it. Throws InputError, naming `file`, if a band or the weighting is in doubt.
    BandColumns(const InputSheet& sheet, QString file, QStringList& warnings);

    /// Unweighted; empty if the row has no levels. Throws InputError.
    [[nodiscard]] BandValues spectrumIn(const InputSheet::Row& row) const;
    [[nodiscard]] bool uses(qsizetype column) const { return m_bands.contains(column) || column == m_weighting; }

private:
    [[nodiscard]] Weighting weightingOf(const InputSheet::Row& row, qsizetype column) const;
    void checkUnstatedWeighting(QStringList& warnings) const;

    const InputSheet& m_sheet;
    QString m_file;
    std::map<qsizetype, BandName> m_bands;
    /// The column that gives each row's weighting, or -1.
    qsizetype m_weighting = -1;
};

struct NamedSpectrum {
    QString name;
    BandValues levels;
};

/// Of a sheet with a name and bands in each row, or with a frequency in each row and a column for each spectrum.
/// Throws InputError.
std::vector<NamedSpectrum> spectraOn(const InputSheet& sheet, const QString& file, QStringList& warnings);

} // namespace pegelwerk
