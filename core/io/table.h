#pragma once

#include <QLocale>
#include <QString>

#include <variant>
#include <vector>

namespace pegelwerk {

/// Results in rows and columns, for a terminal, a spreadsheet or a view.
struct Table {
    struct Column {
        /// Translated.
        QString title;
        QString unit = {};
        /// For its numbers; negative for as many as each needs.
        int decimals = 1;
        /// Translated; explains a title that is a symbol.
        QString help = {};
    };
    /// Nothing, a text or a number. A number that is not finite, such as silence, is shown as a dash.
    using Cell = std::variant<std::monostate, QString, double>;
    using Row = std::vector<Cell>;

    std::vector<Column> columns;
    /// Each has a cell for every column.
    std::vector<Row> rows = {};

    /// The cell as people read it, in the user's notation.
    [[nodiscard]] QString text(size_t row, size_t column) const;
    [[nodiscard]] bool holdsNumbers(size_t column) const;
};

/// A number with that many decimals in the user's notation; a dash if it is not finite.
QString fixedText(double number, int decimals);

/// `text` on one line, without the characters that a terminal would obey.
QString printable(QString text);

/// Aligned for a font of fixed width.
QString plainText(const Table& table);

/// As a spreadsheet in that locale opens it: UTF-8 with a byte-order mark, and semicolons where decimals take a comma.
/// Numbers have at least three decimals, unless their column has none. A text that could be taken for a formula gets
/// a leading apostrophe.
QByteArray csvOf(const Table& table, const QLocale& locale = {});

} // namespace pegelwerk
