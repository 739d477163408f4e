#include "io/table.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace pegelwerk {
namespace {

QString digitsOf(double number, int decimals, const QLocale& locale)
{
    QString digits = QString::number(number, 'f', decimals < 0 ? int{QLocale::FloatingPointShortest} : decimals);
    if (digits.startsWith('-') && digits.toDouble() == 0)
        digits.remove(0, 1);
    return digits.replace('.', locale.decimalPoint());
}

QString csvText(QString text)
{
    if (const QString start = text.trimmed().left(1); !start.isEmpty() && QStringView(u"=+-@").contains(start))
        text.prepend('\'');
    // Both separators are quoted, since the spreadsheet may split at the other one.
    if (std::ranges::any_of(text, [](QChar character) { return QStringView(u"\",;\t\r\n").contains(character); }))
        return '"' + text.replace('"', "\"\"") + '"';
    return text;
}

} // namespace

QString Table::text(size_t row, size_t column) const
{
    const Cell& cell = rows[row][column];
    if (const auto* number = std::get_if<double>(&cell))
        return fixedText(*number, columns[column].decimals);
    const auto* words = std::get_if<QString>(&cell);
    return words ? *words : QString();
}

bool Table::holdsNumbers(size_t column) const
{
    return std::ranges::any_of(rows, [column](const Row& row) { return std::holds_alternative<double>(row[column]); });
}

QString fixedText(double number, int decimals)
{
    return std::isfinite(number) ? digitsOf(number, decimals, QLocale()) : QString("–");
}

QString printable(QString text)
{
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control)
            character = ' ';
    return text;
}

QString plainText(const Table& table)
{
    const bool hasUnits = std::ranges::any_of(table.columns, [](const auto& column) { return !column.unit.isEmpty(); });
    QStringList lines(static_cast<qsizetype>(table.rows.size()) + (hasUnits ? 3 : 2));
    for (size_t column = 0; column < table.columns.size(); ++column) {
        QStringList cells{table.columns[column].title};
        if (hasUnits)
            cells << table.columns[column].unit;
        const qsizetype headLines = cells.size();
        for (size_t row = 0; row < table.rows.size(); ++row)
            cells << printable(table.text(row, column));
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        cells.insert(headLines, QString(width, '-'));
        const bool isRightAligned = table.holdsNumbers(column);
        for (qsizetype i = 0; i < cells.size(); ++i)
            lines[i] += (isRightAligned ? cells[i].rightJustified(width) : cells[i].leftJustified(width)) + "  ";
    }
    QString text;
    for (QString& line : lines) {
        while (line.endsWith(' '))
            line.chop(1);
        text += line + '\n';
    }
    return text;
}

QByteArray csvOf(const Table& table, const QLocale& locale)
{
    const QChar separator = locale.decimalPoint() == "," ? u';' : u',';
    QStringList cells;
    for (const Table::Column& column : table.columns)
        cells << csvText(column.unit.isEmpty() ? column.title : QString("%1 [%2]").arg(column.title, column.unit));
    QString text = QChar(QChar::ByteOrderMark) + cells.join(separator) + "\r\n";
    for (const Table::Row& row : table.rows) {
        cells.clear();
        for (size_t i = 0; i < row.size(); ++i) {
            const int decimals = table.columns[i].decimals;
            if (const auto* number = std::get_if<double>(&row[i]); number && std::isfinite(*number))
                cells << digitsOf(*number, decimals > 0 ? std::max(decimals, 3) : decimals, locale);
            else if (const auto* words = std::get_if<QString>(&row[i]))
                cells << csvText(*words);
            else
                cells << QString();
        }
        text += cells.join(separator) + "\r\n";
    }
    return text.toUtf8();
}

} // namespace pegelwerk
