#pragma once

#include "io/sheet.h"

/// The parts of readSheets().
namespace pegelwerk::sheets {

/// Rows of any length, without empty ones.
using Rows = std::vector<InputSheet::Row>;

/// The index of the row that `isHeader` knows.
std::optional<size_t> knownHeader(const Rows& rows, const SheetOptions& options);

struct Csv {
    Rows rows;
    QChar separator;
};

/// Throws InputError.
Csv parseCsv(QStringView text, const QString& file, const SheetOptions& options);

/// Sheets with their names and all their rows, but no columns yet. Throws InputError.
std::vector<InputSheet> readWorkbook(const QString& file);

/// Gives the cells that are text their numbers. `separator` is null for a workbook.
void readNumbers(InputSheet& sheet, QChar separator);

} // namespace pegelwerk::sheets
