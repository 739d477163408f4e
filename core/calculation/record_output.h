#pragma once

#include "calculation/record.h"

#include <QLocale>

/// A record as text and as files. Each carries the program's version and the settings used. For rows to show in a
/// view, see record_tables.h.
namespace pegelwerk {

/// For people, in a font of fixed width: the result, the sources' shares, and every path with every term.
QString recordText(const Site& site, const RunOptions& options, const Record& record);

/// A row for each band of each path, in the notation of `locale`.
QByteArray recordCsv(const Site& site, const RunOptions& options, const Record& record, const QLocale& locale = {});

QByteArray recordJson(const Site& site, const RunOptions& options, const Record& record);

/// GeoJSON in the project's coordinates, with a line in three dimensions for each way of each path.
QByteArray recordLines(const Site& site, const RunOptions& options, const Record& record);

} // namespace pegelwerk
