#include "cli/import_options.h"

#include "cli/arguments.h"
#include "import/import.h"
#include "import/records.h"
#include "model/text.h"

namespace pegelwerk::cli {
namespace {

[[noreturn]] void refuse(const char* option, const QString& value, const QString& wanted)
{
    throw UsageError(translate("CommandLine", "%1 is \"%2\", but must be: %3.").arg(option, value, wanted));
}

std::optional<Metres> metresIn(const char* option, const QString& text)
{
    const std::optional<double> number = numberInCell(text, "m");
    if (!text.isEmpty() && !(number >= 0))
        refuse(option, text, translate("CommandLine", "a number of metres"));
    return number;
}

std::pair<QString, QString> pairIn(const char* option, const QString& text, const char* form)
{
    if (text.indexOf('=') < 1)
        refuse(option, text, form);
    return {text.section('=', 0, 0), text.section('=', 1)};
}

std::optional<Kind> kindIn(const QString& text)
{
    if (text.isEmpty() || text == "all")
        return std::nullopt;
    const Kind kind = kindNamed(text.toStdString());
    if (kind == Kind::Foreign) {
        QStringList keys;
        for (const KindDescription& description : kinds())
            keys << toQString(description.key);
        refuse("--as", text, keys.join(", ") + ", all");
    }
    return kind;
}

std::optional<Metres> unitIn(const QString& text)
{
    static const std::map<QString, Metres> units{{"m", 1},     {"mm", 0.001},  {"cm", 0.01},  {"dm", 0.1},
                                                 {"km", 1000}, {"in", 0.0254}, {"ft", 0.3048}};
    if (!text.isEmpty() && !units.contains(text))
        refuse("--unit", text, "m, mm, cm, dm, km, in, ft");
    return text.isEmpty() ? std::nullopt : std::optional(units.at(text));
}

} // namespace

void ImportOptions::declare(Options& options)
{
    options.text(
        "--as", "KIND", m_kind,
        translate("CommandLine", "building, source, terrain, backdrop …; without it, all whose kind the file tells"));
    options.texts("--layer", "NAME", m_layers,
                  translate("CommandLine", "A layer to take, or * for all that suit; repeatable"));
    options.texts("--tile", "FILE", m_tiles, translate("CommandLine", "A further tile of the same data; repeatable"));
    options.text("--crs", "EPSG:N|local", m_crs, translate("CommandLine", "The coordinate system of the file"));
    options.text("--axes", "en|ne", m_axes,
                 translate("CommandLine", "Whether the easting or the northing comes first"));
    options.text("--unit", "m|mm|cm|…", m_unit, translate("CommandLine", "The unit of a drawing"));
    options.text("--encoding", "NAME", m_encoding, translate("CommandLine", "The code page of texts, such as CP850"));
    options.text("--height-field", "NAME", m_heightField,
                 translate("CommandLine", "The column of heights above the ground"));
    options.text("--elevation-field", "NAME", m_elevationField,
                 translate("CommandLine", "The column of elevations above the datum"));
    options.text("--storeys-field", "NAME", m_storeysField,
                 translate("CommandLine", "The column that counts the storeys"));
    options.text("--storey-height", "M", m_storeyHeight,
                 translate("CommandLine", "The height of a storey (default: 3)"));
    options.text("--default-height", "M", m_defaultHeight,
                 translate("CommandLine", "The height of objects that have none"));
    options.text("--z", "elevation|height|ignore", m_z, translate("CommandLine", "What the third coordinate means"));
    options.texts("--field", "KEY=COLUMN", m_columns,
                  translate("CommandLine", "Take a field, or the id, from a column; repeatable"));
    options.texts("--set", "KEY=VALUE", m_constants,
                  translate("CommandLine", "A field's value where no column gives one; repeatable"));
    options.text("--mapping", "FILE", m_mapping,
                 translate("CommandLine", "Use a saved mapping in place of the proposed one"));
    options.text("--where", "COLUMN=A,B", m_where,
                 translate("CommandLine", "Take only the records with one of these values"));
    options.text("--clip", "W,S,E,N|ID", m_clip,
                 translate("CommandLine", "Keep to a rectangle, or to an area of the project"));
    options.text("--terrain-tolerance", "M", m_tolerance,
                 translate("CommandLine", "How far thinned terrain may depart from the file's"));
    options.flag("--replace", m_replaces,
                 translate("CommandLine", "Replace the project's objects of the same id and kind"));
}

ImportRequest ImportOptions::request(const Project& project, bool needsMapping) const
{
    if (!m_axes.isEmpty() && m_axes != "en" && m_axes != "ne")
        refuse("--axes", m_axes, "en, ne");
    ImportRequest request{.file = file,
                          .moreFiles = m_tiles,
                          .kind = kindIn(m_kind),
                          .layers = m_layers,
                          .crs = m_crs.toInt() > 0 ? "EPSG:" + m_crs : m_crs,
                          .swapsAxes = m_axes.isEmpty() ? std::nullopt : std::optional(m_axes == "ne"),
                          .unit = unitIn(m_unit),
                          .encoding = m_encoding,
                          .clip = clipArea(project),
                          .terrainTolerance = metresIn("--terrain-tolerance", m_tolerance),
                          .replacesSameIds = m_replaces};
    if (!m_where.isEmpty()) {
        const auto [column, values] = pairIn("--where", m_where, "COLUMN=A,B");
        request.filter = RecordFilter{column, values.split(',')};
    }
    Mapping changes;
    amend(changes);
    if (needsMapping || !m_mapping.isEmpty() || changes != Mapping{}) {
        request.mapping = startingMapping(request, project);
        amend(*request.mapping);
    }
    return request;
}

Mapping ImportOptions::startingMapping(ImportRequest& request, const Project& project) const
{
    if (request.kind && !m_mapping.isEmpty())
        return readMapping(m_mapping);
    const FileSummary summary = inspectFile(request, project);
    const std::vector<size_t> chosen = chooseLayers(summary, request);
    const LayerSummary& layer = summary.layers[chosen.front()];
    // A mapping is for one kind.
    if (!request.kind && std::ranges::any_of(chosen, [&](size_t i) { return summary.layers[i].kind != layer.kind; }))
        throw ImportQuestion(file, ImportQuestion::Topic::Kind,
                             translate("CommandLine", "It holds several kinds, but a mapping is for one."));
    request.kind = request.kind ? request.kind : layer.kind;
    return m_mapping.isEmpty() ? proposeMapping(layer, request.kind.value()) : readMapping(m_mapping);
}

void ImportOptions::amend(Mapping& mapping) const
{
    HeightRule& rule = mapping.height;
    if (!m_z.isEmpty()) {
        const std::optional<ZMeaning> meaning = zMeaningNamed(m_z);
        if (!meaning)
            refuse("--z", m_z, "elevation, height, ignore");
        rule.z = *meaning;
    }
    // A source of heights that is asked for must not lose against one that was only proposed.
    const bool usesZ = !m_z.isEmpty() && rule.z != ZMeaning::Ignored;
    if (usesZ || !(m_heightField + m_elevationField + m_storeysField).isEmpty()) {
        rule.column = m_heightField;
        rule.elevationColumn = m_elevationField;
    }
    if (!m_storeysField.isEmpty())
        rule.storeysColumn = m_storeysField;
    rule.storeyHeight = metresIn("--storey-height", m_storeyHeight).value_or(rule.storeyHeight);
    if (!m_defaultHeight.isEmpty())
        rule.fallback = metresIn("--default-height", m_defaultHeight);

    for (const QString& text : m_constants) {
        const auto [key, value] = pairIn("--set", text, "KEY=VALUE");
        mapping.constants[key.toStdString()] = value;
    }
    for (const QString& text : m_columns) {
        const auto [key, column] = pairIn("--field", text, "KEY=COLUMN");
        (key == "id" ? mapping.idColumn : mapping.columns[key.toStdString()]) = column;
    }
}

Polygon ImportOptions::clipArea(const Project& project) const
{
    if (m_clip.isEmpty())
        return {};
    if (const FeaturePtr area = project.find(m_clip); area && area->geometry.shape == Shape::Polygon)
        return area->geometry.plan();
    std::vector<double> n;
    for (const QString& text : m_clip.split(','))
        n.push_back(numberInCell(text).value_or(std::nan("")));
    if (n.size() != 4 || !(n[0] < n[2] && n[1] < n[3]))
        refuse("--clip", m_clip, translate("CommandLine", "west,south,east,north, or the id of an area"));
    return {{{n[0], n[1]}, {n[2], n[1]}, {n[2], n[3]}, {n[0], n[3]}}};
}

} // namespace pegelwerk::cli
