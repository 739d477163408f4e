#include "export/spreadsheets.h"

#include "export/zip.h"
#include "io/files.h"
#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>

// GDAL's XLSX driver knows neither number formats nor the widths of columns.
namespace pegelwerk {
namespace {

constexpr const char* schemas = "http://schemas.openxmlformats.org/";
constexpr size_t mostRows = 1'048'575;
constexpr qsizetype longestText = 32'767;

/// The indices of the formats in styles().
enum Style { Plain, Heading, Text, NoDecimals, OneDecimal, TwoDecimals };

QByteArray part(const QString& xml)
{
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml.toUtf8();
}

QString rootOf(const char* element, const QString& content)
{
    return QString(R"(<%1 xmlns="%2spreadsheetml/2006/main" xmlns:r="%2officeDocument/2006/relationships">)")
               .arg(element, schemas) +
           content + "</" + element + '>';
}

QString styles()
{
    // A text has the format "@", so that it does not become a formula when someone edits the cell either.
    return rootOf("styleSheet",
                  R"(<numFmts count="1"><numFmt numFmtId="164" formatCode="0.0"/></numFmts>)"
                  R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
                  R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
                  R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
                  R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
                  R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
                  R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
                  R"(<cellXfs count="6"><xf numFmtId="0" fontId="0"/><xf numFmtId="49" fontId="1" applyFont="1"/>)"
                  R"(<xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="1" applyNumberFormat="1"/>)"
                  R"(<xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="2" applyNumberFormat="1"/></cellXfs>)");
}

/// "A1".
QString cellName(size_t column, size_t row)
{
    QString letters;
    for (++column; column > 0; column = (column - 1) / 26)
        letters.prepend(QChar(static_cast<int>('A' + (column - 1) % 26)));
    return letters + QString::number(row + 1);
}

QString textCell(const QString& name, const QString& text, Style style)
{
    // A spreadsheet would read _x0041_ as the letter A.
    static const QRegularExpression code("_(x[0-9A-Fa-f]{4}_)");
    return QString(R"(<c r="%1" s="%2" t="inlineStr"><is><t xml:space="preserve">)").arg(name).arg(int{style}) +
           xmlText(text).toHtmlEscaped().replace(code, "_x005F_\\1") + "</t></is></c>";
}

QString headingOf(const Table::Column& column)
{
    return column.unit.isEmpty() ? column.title : column.title + " [" + column.unit + ']';
}

QString worksheet(const Table& table, const QString& file)
{
    const OutputError tooLarge(file, translate("Export", "A table has more rows, or a longer text, than a spreadsheet "
                                                         "can hold. Choose CSV or GeoPackage."));
    if (table.rows.size() > mostRows)
        throw OutputError(tooLarge);
    std::vector<qsizetype> widths;
    QString rows = R"(<row r="1">)";
    for (const Table::Column& column : table.columns) {
        rows += textCell(cellName(widths.size(), 0), headingOf(column), Heading);
        widths.push_back(std::max<qsizetype>(headingOf(column).size(), 10));
    }
    for (size_t row = 0; row < table.rows.size(); ++row) {
        rows += QString(R"(</row><row r="%1">)").arg(row + 2);
        for (size_t column = 0; column < table.columns.size(); ++column) {
            const Table::Cell& cell = table.rows[row][column];
            const int decimals = table.columns[column].decimals;
            if (const auto* text = std::get_if<QString>(&cell)) {
                if (text->size() > longestText)
                    throw OutputError(tooLarge);
                rows += textCell(cellName(column, row + 1), *text, Text);
                widths[column] =
                    std::clamp<qsizetype>(text->size(), widths[column], std::max<qsizetype>(widths[column], 60));
            } else if (const auto* number = std::get_if<double>(&cell); number && std::isfinite(*number)) {
                rows += QString(R"(<c r="%1" s="%2"><v>%3</v></c>)")
                            .arg(cellName(column, row + 1))
                            .arg(decimals < 0 || decimals > 2 ? Plain : NoDecimals + decimals)
                            .arg(QString::number(*number, 'g', QLocale::FloatingPointShortest));
            }
        }
    }
    QString columns;
    for (size_t i = 0; i < widths.size(); ++i)
        columns += QString(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)").arg(i + 1).arg(widths[i] + 2);
    return rootOf("worksheet", R"(<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" )"
                               R"(activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>)" +
                                   columns + "</cols><sheetData>" + rows + "</row></sheetData>");
}

QString relation(const QString& id, const char* type, const QString& target)
{
    return QString(R"(<Relationship Id="%1" Type="%2officeDocument/2006/relationships/%3" Target="%4"/>)")
        .arg(id, schemas, type, target);
}

QString relations(const QString& content)
{
    return QString(R"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)").arg(schemas, content);
}

QString contentType(const QString& name, const char* type)
{
    return QString(R"(<Override PartName="/xl/%1" )"
                   R"(ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%2+xml"/>)")
        .arg(name, type);
}

} // namespace

Sheet sheetOf(const ExportLayer& layer)
{
    Sheet sheet{layer.name, layer.name, {}};
    for (const ExportLayer::Column& column : layer.columns)
        sheet.table.columns.push_back({column.name, {}, -1});
    if (layer.shape == Shape::Point)
        sheet.table.columns.insert(sheet.table.columns.end(), {{"x", {}, -1}, {"y", {}, -1}});
    if (layer.shape == Shape::Point && layer.hasElevations)
        sheet.table.columns.push_back({"z", {}, -1});
    for (const ExportLayer::Row& row : layer.rows) {
        Table::Row& cells = sheet.table.rows.emplace_back(row.cells);
        if (layer.shape != Shape::Point)
            continue;
        const Vertex& vertex = row.geometry.parts.at(0).at(0);
        cells.insert(cells.end(), {vertex.at.x, vertex.at.y});
        if (vertex.elevation)
            cells.emplace_back(vertex.elevation->metres);
    }
    return sheet;
}

void stageWorkbook(Staging& stage, const QString& name, std::span<const Sheet> sheets)
{
    const auto partOf = [](size_t index) { return QString("worksheets/sheet%1.xml").arg(index + 1); };
    QString types = contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
    QString links = relation("styles", "styles", "styles.xml");
    QString tabs;
    for (size_t i = 0; i < sheets.size(); ++i) {
        types += contentType(partOf(i), "worksheet");
        links += relation(QString("rId%1").arg(i + 1), "worksheet", partOf(i));
        tabs +=
            QString(R"(<sheet sheetId="%1" r:id="rId%1" name="%2"/>)").arg(i + 1).arg(sheets[i].title.toHtmlEscaped());
    }
    Zip zip(stage, name);
    zip.add("[Content_Types].xml",
            part(QString(R"(<Types xmlns="%1package/2006/content-types"><Default Extension="rels" )"
                         R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
                         R"(<Default Extension="xml" ContentType="application/xml"/>%2</Types>)")
                     .arg(schemas, types)));
    zip.add("_rels/.rels", part(relations(relation("rId1", "officeDocument", "xl/workbook.xml"))));
    zip.add("xl/workbook.xml",
            part(rootOf("workbook", "<bookViews><workbookView/></bookViews><sheets>" + tabs + "</sheets>")));
    zip.add("xl/_rels/workbook.xml.rels", part(relations(links)));
    zip.add("xl/styles.xml", part(styles()));
    for (size_t i = 0; i < sheets.size(); ++i)
        zip.add("xl/" + partOf(i), part(worksheet(sheets[i].table, stage.targetOf(name))));
    zip.close();
}

void stageCsv(Staging& stage, const QString& name, std::span<const Sheet> sheets, const QLocale& locale)
{
    for (const Sheet& sheet : sheets)
        writeFile(
            stage.filePath(sheet.key.isEmpty() ? name : QFileInfo(name).completeBaseName() + '_' + sheet.key + ".csv"),
            csvOf(sheet.table, locale));
}

} // namespace pegelwerk
