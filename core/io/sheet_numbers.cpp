#include "io/sheet_formats.h"

#include <QRegularExpression>

namespace pegelwerk::sheets {
namespace {

/// What a text means if its decimal mark is a point, and if it is a comma.
struct Readings {
    std::optional<double> withPoint;
    std::optional<double> withComma;
};

Readings readingsOf(QString text)
{
    if (text.isEmpty() || text[0].isLetter())
        return {};
    const auto pattern = [](const char* decimal, const char* group) {
        return QRegularExpression(
            QString(
                R"(^[-+]?(\d*|[1-9]\d{0,2}([%2'’ \x{A0}\x{202F}\x{2009}])\d{3}(\2\d{3})*)([%1]\d*)?([eE][-+]?\d+)?$)")
                .arg(decimal, group));
    };
    static const QRegularExpression english = pattern(".", ",");
    static const QRegularExpression german = pattern(",", ".");
    text.replace(QChar(0x2212), '-').replace(QChar(0x2013), '-');
    const auto read = [&text](const QRegularExpression& notation) -> std::optional<double> {
        const auto match = notation.match(text);
        if (!match.hasMatch())
            return std::nullopt;
        bool isNumber = false;
        const double number = QString(text).remove(match.captured(2)).replace(',', '.').toDouble(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    };
    return {read(english), read(german)};
}

/// Which decimal marks the cells that can be read in one way only show.
struct Evidence {
    bool hasPoint = false;
    bool hasComma = false;

    void add(const Readings& readings)
    {
        hasPoint = hasPoint || (readings.withPoint && !readings.withComma);
        hasComma = hasComma || (readings.withComma && !readings.withPoint);
    }
    [[nodiscard]] bool isEmpty() const { return !hasPoint && !hasComma; }
};

} // namespace

void readNumbers(InputSheet& sheet, QChar separator)
{
    Evidence ofSheet;
    std::vector<Evidence> ofColumn(sheet.columns.size());
    for (InputSheet::Row& row : sheet.rows)
        for (size_t column = 0; column < row.cells.size(); ++column) {
            InputSheet::Cell& cell = row.cells[column];
            if (cell.number)
                continue;
            const Readings readings = readingsOf(cell.text);
            ofSheet.add(readings);
            ofColumn[column].add(readings);
            cell.isAmbiguous = readings.withPoint && readings.withComma && readings.withPoint != readings.withComma;
            if (!cell.isAmbiguous)
                cell.number = readings.withPoint ? readings.withPoint : readings.withComma;
        }

    for (InputSheet::Row& row : sheet.rows)
        for (size_t column = 0; column < row.cells.size(); ++column) {
            InputSheet::Cell& cell = row.cells[column];
            if (!cell.isAmbiguous)
                continue;
            Evidence evidence = ofColumn[column].isEmpty() ? ofSheet : ofColumn[column];
            // Commas between the cells go with decimal points, and semicolons mostly with decimal commas.
            if (evidence.isEmpty())
                evidence = {separator == ',' && cell.text.contains('.'), separator == ';' && cell.text.contains(',')};
            if (evidence.hasPoint == evidence.hasComma)
                continue;
            const Readings readings = readingsOf(cell.text);
            cell.number = evidence.hasPoint ? readings.withPoint : readings.withComma;
            cell.isAmbiguous = false;
        }
}

} // namespace pegelwerk::sheets
