#pragma once

#include "export/layer.h"
#include "export/staging.h"

namespace pegelwerk {

struct Sheet {
    /// For the name of a CSV file; the same in every language.
    QString key;
    /// For a tab; at most 31 characters, none of them one of []:*?/\.
    QString title;
    Table table;
};

/// The attributes, and for points also `x`, `y` and `z`.
Sheet sheetOf(const ExportLayer& layer);

/// Numbers are numbers in any language, and a text is never a formula. Throws OutputError.
void stageWorkbook(Staging& stage, const QString& name, std::span<const Sheet> sheets);

/// As csvOf() writes them. A sheet without a key gets `name`; the others "site_KEY.csv" for "site.csv".
void stageCsv(Staging& stage, const QString& name, std::span<const Sheet> sheets, const QLocale& locale);

} // namespace pegelwerk
