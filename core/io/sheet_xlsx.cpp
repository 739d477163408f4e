// GDAL's driver is not used: it gives a column one type, so that the text "1.234" and the number look alike, and it
// reads a formula without a stored result as an empty cell.
#include "io/byte_stream.h"
#include "io/sheet_formats.h"
#include "model/problem.h"
#include "model/text.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>
#include <map>

namespace pegelwerk::sheets {
namespace {

enum class Style { Number, Percent, Time, Date };

Style styleOf(int formatId, QString format)
{
    static const QRegularExpression literal(R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|standard)");
    format = format.toLower().remove(literal);
    if ((formatId >= 14 && formatId <= 17) || formatId == 22 || format.contains('d') || format.contains('y'))
        return Style::Date;
    if ((formatId >= 18 && formatId <= 21) || (formatId >= 45 && formatId <= 47) || format.contains(':'))
        return Style::Time;
    return formatId == 9 || formatId == 10 || format.contains('%') ? Style::Percent : Style::Number;
}

/// Of "AB12": 27 and 12.
std::pair<int, int> columnAndLineOf(QStringView reference)
{
    int column = 0;
    qsizetype i = 0;
    for (; i < std::min<qsizetype>(reference.size(), 3) && reference[i] >= 'A' && reference[i] <= 'Z'; ++i)
        column = column * 26 + reference[i].unicode() - 'A' + 1;
    return {column - 1, reference.sliced(i).toInt()};
}

QString attribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& one : xml.attributes())
        if (one.name() == name)
            return one.value().toString();
    return {};
}

/// The text of the element's runs, without phonetic hints.
QString richText(QXmlStreamReader& xml)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            text += richText(xml);
        else
            xml.skipCurrentElement();
    }
    return text.remove("_x000D_");
}

class Workbook {
public:
    explicit Workbook(const QString& file) : m_file(file) {}

    std::vector<InputSheet> read()
    {
        std::map<QString, QString> parts;
        const bool isWorkbook = scan("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : "xl/" + target);
            const QString type = attribute(xml, u"Type").section('/', -1);
            if (attribute(xml, u"TargetMode") != "External" && !part.startsWith(".."))
                parts[type == "worksheet" ? attribute(xml, u"Id") : type] = part;
        });
        if (!isWorkbook)
            throw InputError(m_file, {},
                             translate("Sheet", "The file is not a whole XLSX workbook. Save the table as "
                                                "XLSX or as CSV."));
        if (parts.contains("sharedStrings"))
            scan(parts["sharedStrings"], [this](QXmlStreamReader& xml) {
                if (xml.name() == u"si")
                    m_strings << richText(xml);
            });
        if (parts.contains("styles"))
            readStyles(parts["styles"]);

        std::vector<InputSheet> found;
        scan("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && QStringList{"1", "true"}.contains(attribute(xml, u"date1904")))
                m_dayZero = QDate(1904, 1, 1);
            const bool isHidden = attribute(xml, u"state").endsWith("idden");
            if (xml.name() == u"sheet" && !isHidden && parts.contains(attribute(xml, u"id")))
                found.push_back({.name = attribute(xml, u"name"), .rows = readRows(parts[attribute(xml, u"id")])});
        });
        return found;
    }

private:
    [[nodiscard]] InputError damage(const QString& part) const
    {
        return {m_file, {}, translate("Sheet", "The workbook is damaged in its part \"%1\".").arg(part)};
    }

    /// Visits each start of an element. False if there is no such part.
    bool scan(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) const
    {
        gdal::ByteStream stream("/vsizip/{" + QFileInfo(m_file).absoluteFilePath() + "}/" + part);
        if (!stream.isOpen())
            return false;
        QXmlStreamReader xml(&stream);
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                visit(xml);
        stream.check(m_file);
        if (xml.hasError())
            throw damage(part);
        return true;
    }

    void readStyles(const QString& part)
    {
        std::map<int, QString> formats;
        bool isOfCells = false;
        scan(part, [&](QXmlStreamReader& xml) {
            const int id = attribute(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt")
                formats[id] = attribute(xml, u"formatCode");
            else if (xml.name().endsWith(u"Xfs"))
                isOfCells = xml.name() == u"cellXfs";
            else if (xml.name() == u"xf" && isOfCells)
                m_styles << styleOf(id, formats[id]);
        });
    }

    [[nodiscard]] InputSheet::Cell numberCell(double number, Style style) const
    {
        const auto plain = [](double value) { return QString::number(value, 'g', 15); };
        if (style == Style::Percent)
            return {plain(100 * number) + " %"};
        if (style == Style::Number || !(number >= 0 && number < 1e6))
            return {plain(number), number};
        if (style == Style::Date)
            return {m_dayZero.addDays(static_cast<qint64>(number)).toString(Qt::ISODate)};
        const auto minutes = std::llround(number * 24 * 60);
        return {QString::asprintf("%02lld:%02lld", minutes / 60, minutes % 60)};
    }

    InputSheet::Cell readCell(QXmlStreamReader& xml) const
    {
        const QString type = attribute(xml, u"t");
        const Style style = m_styles.value(attribute(xml, u"s").toInt(), Style::Number);
        QString value;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"f")
                formula = '=' + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        if (value.isEmpty())
            return {type == "str" ? QString() : formula};
        if (type == "s") {
            if (value.toUInt() >= m_strings.size())
                xml.raiseError();
            return {m_strings.value(value.toUInt()).trimmed()};
        }
        if (type == "b")
            return {value == "0" ? "false" : "true"};
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        return isNumber && (type.isEmpty() || type == "n") ? numberCell(number, style)
                                                           : InputSheet::Cell{value.trimmed()};
    }

    /// Cells that are joined downwards hold for each of their rows.
    static void spread(const QString& range, Rows& rows)
    {
        const auto [column, top] = columnAndLineOf(range.section(':', 0, 0));
        const int bottom = columnAndLineOf(range.section(':', 1, 1)).second;
        const auto first = std::ranges::lower_bound(rows, top, {}, &InputSheet::Row::line);
        if (first == rows.end() || first->line != top || column < 0 || column >= std::ssize(first->cells))
            return;
        for (auto row = first + 1; row != rows.end() && row->line <= bottom; ++row) {
            row->cells.resize(std::max<size_t>(row->cells.size(), column + 1));
            row->cells[column] = first->cells[column];
        }
    }

    [[nodiscard]] Rows readRows(const QString& part) const
    {
        Rows rows;
        int line = 0;
        int column = -1;
        const bool exists = scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                line = std::max(line + 1, attribute(xml, u"r").toInt());
                column = -1;
            } else if (xml.name() == u"c") {
                column = std::max(column + 1, columnAndLineOf(attribute(xml, u"r")).first);
                InputSheet::Cell cell = readCell(xml);
                if (cell.text.isEmpty())
                    return;
                if (rows.empty() || rows.back().line != line)
                    rows.push_back({line});
                rows.back().cells.resize(column);
                rows.back().cells.push_back(std::move(cell));
            } else if (xml.name() == u"mergeCell") {
                spread(attribute(xml, u"ref"), rows);
            }
        });
        if (!exists)
            throw damage(part);
        return rows;
    }

    QString m_file;
    QStringList m_strings;
    QList<Style> m_styles;
    QDate m_dayZero{1899, 12, 30};
};

} // namespace

std::vector<InputSheet> readWorkbook(const QString& file)
{
    return Workbook(file).read();
}

} // namespace pegelwerk::sheets
