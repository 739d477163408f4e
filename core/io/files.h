#pragma once

#include <QByteArray>
#include <QString>

#include <string>

namespace pegelwerk {

/// The text in `bytes` as UTF-8. Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark; what is none of
/// these is taken as Windows-1252. Throws InputError, naming `file`, if the bytes contradict their mark or mix
/// encodings.
std::string decodeText(const QByteArray& bytes, const QString& file);

/// Throws InputError.
QByteArray readFile(const QString& file);

/// Replaces the file in one step: whatever happens, either the old or the new one is there, whole.
/// Throws OutputError.
void writeFile(const QString& file, const QByteArray& bytes);

/// Creates the folder if need be, and makes sure that files can be written to it. Throws OutputError.
void prepareFolder(const QString& folder);

/// `text` with everything that has a meaning in a path replaced by "_".
QString safeFileName(const QString& text);

} // namespace pegelwerk
