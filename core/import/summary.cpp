#include "import/summary.h"

#include "import/records.h"
#include "import/shapes.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

void addShape(const Geometry& shape, LayerSummary& summary)
{
    const auto note = [&summary](Shape found) {
        if (std::ranges::find(summary.shapes, found) == summary.shapes.end())
            summary.shapes.push_back(found);
    };
    note(shape.shape);
    if (isClosedLine(shape))
        note(Shape::Polygon);
    if (!hasZ(shape))
        return;
    const auto [lowest, highest] = zRangeOf(shape);
    summary.lowestZ = summary.hasZ ? std::min(summary.lowestZ, lowest) : lowest;
    summary.highestZ = summary.hasZ ? std::max(summary.highestZ, highest) : highest;
    summary.hasZ = true;
}

ColumnSummary summariseColumn(const RecordLayer& layer, qsizetype index)
{
    constexpr qsizetype mostSamples = 8;
    ColumnSummary column{.name = layer.columns[index], .isNumeric = true};
    for (const FileRecord& record : layer.records) {
        const QString cell = record.cell(index);
        if (cell.isEmpty()) {
            ++column.emptyCount;
            continue;
        }
        column.isNumeric = column.isNumeric && numberInCell(cell);
        if (column.samples.size() < mostSamples && !column.samples.contains(cell))
            column.samples << cell;
    }
    column.isNumeric = column.isNumeric && !column.samples.isEmpty();
    return column;
}

/// A format's mapping names what its files may have.
Mapping withoutAbsentColumns(Mapping mapping, const RecordLayer& layer)
{
    std::erase_if(mapping.columns, [&](const auto& entry) { return layer.columnNamed(entry.second) < 0; });
    HeightRule& rule = mapping.height;
    for (QString* column : {&mapping.idColumn, &rule.column, &rule.elevationColumn, &rule.storeysColumn})
        if (layer.columnNamed(*column) < 0)
            column->clear();
    return mapping;
}

QString listOf(const FileSummary& file, const std::vector<size_t>& indices)
{
    constexpr qsizetype mostNamed = 40;
    QStringList names;
    for (const size_t i : indices)
        names << QString("%1 (%2)").arg(file.layers[i].name, QString::number(file.layers[i].count));
    return names.mid(0, mostNamed).join(", ") + (names.size() > mostNamed ? ", …" : "");
}

template <typename Test>
std::vector<size_t> layersWhere(const FileSummary& file, Test test)
{
    std::vector<size_t> indices;
    for (size_t i = 0; i < file.layers.size(); ++i)
        if (test(file.layers[i]))
            indices.push_back(i);
    return indices;
}

std::vector<size_t> namedLayers(const FileSummary& file, const ImportRequest& request)
{
    for (const QString& name : request.layers)
        if (layersWhere(file, [&](const auto& layer) { return isSameName(layer.name, name); }).empty())
            throw ImportQuestion(request.file, ImportQuestion::Topic::Layer,
                                 translate("Import", "It has no layer \"%1\". Its layers are: %2.")
                                     .arg(name, listOf(file, layersWhere(file, [](const auto&) { return true; }))));
    return layersWhere(file, [&](const LayerSummary& layer) {
        return std::ranges::any_of(request.layers, [&](const QString& name) { return isSameName(layer.name, name); });
    });
}

std::vector<size_t> layersForKind(const FileSummary& file, const ImportRequest& request, bool takesAll)
{
    const Kind kind = *request.kind;
    if (auto told = layersWhere(file, [&](const auto& layer) { return layer.kind == kind; }); !told.empty())
        return told;
    const auto suitable = layersWhere(file, [&](const auto& layer) { return suits(layer, kind); });
    const QString label = fieldText(describe(kind).label);
    if (suitable.empty()) {
        // The records themselves say best what is wrong with them.
        if (file.layers.size() == 1)
            return {0};
        throw InputError(request.file, {},
                         translate("Import", "It holds no geometry that is usable as \"%1\".").arg(label));
    }
    const bool isOne = std::ranges::all_of(
        suitable, [&](size_t i) { return file.layers[i].name == file.layers[suitable.front()].name; });
    if (takesAll || (isOne && (!file.tellsKinds || !file.layers[suitable.front()].kind)))
        return suitable;
    throw ImportQuestion(request.file, ImportQuestion::Topic::Layer,
                         translate("Import", "Say which layers to import as \"%1\". These would suit: %2.")
                             .arg(label, listOf(file, suitable)));
}

} // namespace

bool isSameName(const QString& one, const QString& other)
{
    return one.trimmed().compare(other.trimmed(), Qt::CaseInsensitive) == 0;
}

QString FileRecord::cell(qsizetype column) const
{
    return column >= 0 && column < std::ssize(cells) ? cells[column].trimmed() : QString();
}

qsizetype RecordLayer::columnNamed(const QString& column) const
{
    if (column.isEmpty())
        return -1;
    if (const qsizetype exact = columns.indexOf(column); exact >= 0)
        return exact;
    const auto found = std::ranges::find_if(columns, [&](const QString& own) { return isSameName(own, column); });
    return found == columns.end() ? -1 : found - columns.begin();
}

void RecordLayer::set(FileRecord& record, const QString& column, QString cell)
{
    qsizetype index = columns.indexOf(column);
    if (index < 0) {
        index = columns.size();
        columns << column;
    }
    if (std::ssize(record.cells) <= index)
        record.cells.resize(index + 1);
    record.cells[index] = std::move(cell);
}

FileSummary summarise(const RecordFile& file)
{
    FileSummary summary{
        .format = file.format, .crs = file.crs, .warnings = file.warnings, .tellsKinds = file.tellsKinds};
    if (!file.unitQuestion.isEmpty())
        summary.warnings << file.unitQuestion;
    for (const RecordLayer& layer : file.layers) {
        LayerSummary found{.name = layer.name, .kind = layer.kind, .count = layer.records.size()};
        for (const FileRecord& record : layer.records)
            for (const Geometry& shape : record.shapes)
                addShape(shape, found);
        found.bounds = boundsWithoutStrays(layer);
        for (qsizetype i = 0; i < layer.columns.size(); ++i)
            found.columns.push_back(summariseColumn(layer, i));
        if (layer.mapping)
            found.mapping = withoutAbsentColumns(*layer.mapping, layer);
        if (summary.crs.isEmpty())
            summary.crs = layer.crs;
        summary.layers.push_back(std::move(found));
    }
    return summary;
}

bool suits(const LayerSummary& layer, Kind kind)
{
    return kind == Kind::Backdrop || layer.kind == kind ||
           std::ranges::any_of(layer.shapes, [&](Shape shape) { return canBecome(shape, kind); });
}

std::vector<size_t> chooseLayers(const FileSummary& file, const ImportRequest& request)
{
    const bool takesAll = request.layers.contains("*");
    const bool areNamed = !takesAll && !request.layers.isEmpty();
    if (request.kind)
        return areNamed ? namedLayers(file, request) : layersForKind(file, request, takesAll);
    const auto chosen = areNamed ? namedLayers(file, request)
                                 : layersWhere(file, [](const auto& layer) { return layer.kind.has_value(); });
    if (chosen.empty() || std::ranges::any_of(chosen, [&](size_t i) { return !file.layers[i].kind; }))
        throw ImportQuestion(request.file, ImportQuestion::Topic::Kind,
                             translate("Import", "The file does not say what kind of objects it holds."));
    return chosen;
}

} // namespace pegelwerk
