#pragma once

#include "import/records.h"
#include "import/table_spectra.h"

namespace pegelwerk {

/// By their names in small letters.
using SpectraByName = std::map<QString, BandValues>;

/// The rows of a sheet that has coordinates. A column "spectrum" may name one of `spectra`. If the request asks for the
/// sheet, its mapping is checked against the cells. Throws InputError.
RecordLayer recordsOn(const InputSheet& sheet, const SpectraByName& spectra, const ImportRequest& request,
                      QStringList& warnings);

/// Reads the bands, the operating time and what the power is for from the columns of a vector layer, as from a sheet's,
/// and warns of the columns that are not used. The request must have a kind. Throws InputError.
void readAsTable(RecordLayer& layer, const ImportRequest& request, QStringList& warnings);

} // namespace pegelwerk
