#pragma once

#include "import/import.h"
#include "import/shapes.h"
#include "model/site_fields.h"
#include "support/support.h"

#include <QFile>

/// What the tests of the import share.
namespace pegelwerk::test {

inline std::vector<const Feature*> ofKind(const ImportResult& result, Kind kind)
{
    std::vector<const Feature*> found;
    for (const FeaturePtr& feature : result.features)
        if (feature->kind == kind)
            found.push_back(feature.get());
    return found;
}

/// The area or the length of all objects, or of those of one kind.
inline double totalSize(const ImportResult& result, std::optional<Kind> kind = std::nullopt)
{
    double sum = 0;
    for (const FeaturePtr& feature : result.features)
        sum += feature->kind == kind.value_or(feature->kind) ? sizeOf(feature->geometry) : 0;
    return sum;
}

inline int countWith(const ImportResult& result, std::string_view key, const Value& value)
{
    return static_cast<int>(std::ranges::count_if(result.features, [&](const FeaturePtr& feature) {
        const Value* own = feature->properties.find(key);
        return own && *own == value;
    }));
}

/// An empty object if there is none.
inline Feature withId(const ImportResult& result, const QString& id)
{
    const auto found = std::ranges::find(result.features, id, &Feature::id);
    return found == result.features.end() ? Feature{} : **found;
}

inline double heightOf(const Feature& feature)
{
    return feature.properties.get(fields::buildingHeight);
}

/// Whether a warning or a note has these words.
inline bool says(const ImportResult& result, const QString& words)
{
    return (result.warnings + result.digest()).join('\n').contains(words);
}

inline Metres largestGap(const Box& a, const Box& b)
{
    return std::max({std::abs(a.low.x - b.low.x), std::abs(a.low.y - b.low.y), std::abs(a.high.x - b.high.x),
                     std::abs(a.high.y - b.high.y)});
}

/// The message with which the import refuses, after the name of its topic if it is a question; empty if it does not.
inline QString refusalOf(const ImportRequest& request, const Project& project = {})
{
    try {
        importFile(request, project);
    } catch (const ImportQuestion& question) {
        return QStringList{"crs", "z", "layer", "kind", "unit", "encoding"}[static_cast<int>(question.topic())] + "? " +
               question.what();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

inline Project projectIn(int epsg, std::optional<Point> site = std::nullopt)
{
    Project made;
    made.settings.crs = QString("urn:ogc:def:crs:EPSG::%1").arg(epsg);
    if (site)
        made.add(feature("site", Geometry::point(*site), R"("kind": "receiver", "height": 4)"));
    return made;
}

} // namespace pegelwerk::test

#define QVERIFY_HAS(text, words)                                                                                       \
    do {                                                                                                               \
        const QString wholeText = (text);                                                                              \
        QVERIFY2(wholeText.contains(words), qPrintable(wholeText));                                                    \
    } while (false)
