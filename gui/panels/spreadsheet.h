#pragma once

#include <QStringList>

class QKeyEvent;

/// What tables share with spreadsheets: the text on the clipboard, and the keys.
namespace pegelwerk {

/// Rows of cells.
using Cells = QList<QStringList>;

/// Tabs between cells and a line for each row, with quotes where a cell needs them.
QString clipboardText(const Cells& cells);
Cells cellsFrom(const QString& clipboard);

/// Puts an apostrophe before a text that a spreadsheet would take for a formula.
QString guarded(const QString& text);
/// The reverse of guarded().
QString unguarded(const QString& cell);

/// Whether a table with the keyboard takes this key ahead of the window's shortcuts.
bool isTableKey(const QKeyEvent& key);

} // namespace pegelwerk
