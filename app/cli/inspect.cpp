#include "calculation/result_json.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "import/import.h"
#include "io/crs_catalogue.h"
#include "io/table.h"
#include "model/text.h"

namespace pegelwerk::cli {
namespace {

Json listOf(const QStringList& texts)
{
    Json list = Json::array();
    for (const QString& text : texts)
        list.push_back(toJson(text));
    return list;
}

Json jsonOf(const FileSummary& summary)
{
    Json json{{"format", toJson(summary.format)},
              {"crs", summary.crs.isEmpty() ? Json() : toJson(summary.crs)},
              {"crs_proposals", listOf(summary.crsProposals)},
              {"layers", Json::array()}};
    for (const LayerSummary& layer : summary.layers) {
        Json columns = Json::array();
        for (const ColumnSummary& column : layer.columns)
            columns.push_back({{"name", toJson(column.name)}, {"samples", listOf(column.samples)}});
        json["layers"].push_back({{"name", toJson(layer.name)},
                                  {"kind", layer.kind ? toJson(toQString(describe(*layer.kind).key)) : Json()},
                                  {"count", layer.count},
                                  {"z", layer.hasZ ? Json::array({layer.lowestZ, layer.highestZ}) : Json()},
                                  {"columns", std::move(columns)}});
    }
    return json;
}

QString reportOf(const FileSummary& summary)
{
    QStringList lines{summary.format};
    if (!summary.crs.isEmpty())
        lines << crsTitle(summary.crs);
    for (const QString& crs : summary.crsProposals)
        lines << translate("CommandLine", "The file names no system. Its numbers would fit %1.").arg(crsTitle(crs));
    for (const LayerSummary& layer : summary.layers) {
        QString heading = QString("%1 (%2)").arg(layer.name, QString::number(layer.count));
        if (layer.kind)
            heading += " → " + toQString(describe(*layer.kind).key);
        if (layer.hasZ)
            heading += QString(", Z %1 … %2").arg(fixedText(layer.lowestZ, 2), fixedText(layer.highestZ, 2));
        lines << QString() << heading;
        for (const ColumnSummary& column : layer.columns)
            lines << "  " + column.name + ": " + column.samples.mid(0, 4).join(" | ").left(80);
    }
    for (QString& line : lines)
        line = printable(line);
    return lines.join('\n') + '\n';
}

class Inspect : public Command {
public:
    void declare(Options& options) override
    {
        options.argument("FILE", m_file, translate("CommandLine", "The file to look into"));
        options.json(m_isJson);
    }

    void run() override
    {
        const FileSummary summary = inspectFile({m_file});
        for (const QString& warning : summary.warnings)
            warn(m_file, {Severity::Warning, {}, warning});
        if (m_isJson)
            print(resultBytes(jsonOf(summary)));
        else
            print(reportOf(summary));
    }

private:
    QString m_file;
    bool m_isJson = false;
};

} // namespace

std::unique_ptr<Command> makeInspect()
{
    return std::make_unique<Inspect>();
}

} // namespace pegelwerk::cli
