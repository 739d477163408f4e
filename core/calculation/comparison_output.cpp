#include "calculation/comparison_output.h"

#include "calculation/provenance.h"
#include "calculation/result_json.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

Table::Cell differenceCell(Decibel difference)
{
    return std::isinf(difference) ? Table::Cell(QString(difference > 0 ? "∞" : "-∞")) : Table::Cell(difference);
}

Table::Row rowOf(const QString& label, const Spread& spread)
{
    return {label,
            static_cast<double>(spread.count),
            spread.mean,
            differenceCell(spread.quantile10),
            differenceCell(spread.quantile90),
            differenceCell(spread.absoluteQuantile95),
            differenceCell(spread.worst.empty() ? noData : spread.worst.front().decibels()),
            100 * spread.agreeing};
}

Json spreadJson(const Spread& spread, const Scheme& scheme)
{
    Json worst = Json::array();
    for (const Difference& one : spread.worst)
        worst.push_back({{"grid", toJson(one.grid)},
                         {"x", roundedJson(one.at.x)},
                         {"y", roundedJson(one.at.y)},
                         {"height", roundedJson(one.height.metres)},
                         {"indicator", scheme.indicators()[one.indicator].key},
                         {"fast", toJson(one.fast)},
                         {"reference", toJson(one.reference)},
                         {"difference", roundedJson(one.decibels())}});
    return {{"count", spread.count},
            {"one_sided", spread.oneSided},
            {"mean", roundedJson(spread.mean)},
            {"quantile_10", roundedJson(spread.quantile10)},
            {"quantile_90", roundedJson(spread.quantile90)},
            {"absolute_quantile_95", roundedJson(spread.absoluteQuantile95)},
            {"agreeing", roundedJson(spread.agreeing)},
            {"worst", worst}};
}

} // namespace

Table spreadTable(const Site& site, const Comparison& comparison)
{
    Table table{{{translate("Comparison", "Indicator")},
                 {translate("Comparison", "Levels"), {}, 0},
                 {translate("Comparison", "Mean"), "dB", 2},
                 {"Q10", "dB", 2, translate("Comparison", "10 % of the differences are no higher")},
                 {"Q90", "dB", 2, translate("Comparison", "90 % of the differences are no higher")},
                 {"|Q95|", "dB", 2, translate("Comparison", "95 % are no larger, whatever their sign")},
                 {translate("Comparison", "Worst"), "dB", 2},
                 {translate("Comparison", "Within %1 dB").arg(numberText(agreement)), "%"}}};
    for (size_t i = 0; i < comparison.byIndicator.size(); ++i)
        table.rows.push_back(rowOf(site.scheme().indicators()[i].label, comparison.byIndicator[i]));
    table.rows.push_back(rowOf(translate("Comparison", "All"), comparison.overall));
    return table;
}

Table worstTable(const Site& site, const Spread& spread)
{
    Table table{{{translate("Comparison", "Grid")},
                 {translate("Comparison", "Easting"), "m", 2},
                 {translate("Comparison", "Northing"), "m", 2},
                 {translate("Comparison", "Height"), "m"},
                 {translate("Comparison", "Indicator")},
                 {translate("Comparison", "Fast"), "dB(A)", 2},
                 {translate("Comparison", "Reference"), "dB(A)", 2},
                 {translate("Comparison", "Difference"), "dB", 2}}};
    for (const Difference& one : spread.worst)
        table.rows.push_back({one.grid, one.at.x, one.at.y, one.height.metres,
                              site.scheme().indicators()[one.indicator].label, one.fast.decibels,
                              one.reference.decibels, differenceCell(one.decibels())});
    return table;
}

QString comparisonText(const Site& site, const Comparison& comparison)
{
    const Table spread = spreadTable(site, comparison);
    QString text = provenanceText(site, {}) + '\n';
    text += translate("Comparison", "These settings less the reference calculation (cells: %1, seed: %2)")
                .arg(comparison.sample.cells)
                .arg(comparison.sample.seed);
    text += '\n' + plainText(spread) + '\n';
    for (const Table::Column& column : spread.columns)
        if (!column.help.isEmpty())
            text += column.title.leftJustified(7) + column.help + '\n';
    if (const size_t count = comparison.overall.oneSided; count > 0)
        text += translate("Comparison", "Levels against silence, which the mean omits: %1").arg(count) + '\n';
    text += '\n' + translate("Comparison", "The largest differences") + '\n';
    return text + plainText(worstTable(site, comparison.overall));
}

QByteArray comparisonJson(const Site& site, const Comparison& comparison)
{
    const Scheme& scheme = site.scheme();
    Json json = resultHead(site, {});
    json["cells"] = comparison.sample.cells;
    json["seed"] = comparison.sample.seed;
    json["agreement"] = agreement;
    json["all"] = spreadJson(comparison.overall, scheme);
    for (size_t i = 0; i < comparison.byIndicator.size(); ++i)
        json["indicators"][std::string(scheme.indicators()[i].key)] = spreadJson(comparison.byIndicator[i], scheme);
    return resultBytes(json);
}

} // namespace pegelwerk
