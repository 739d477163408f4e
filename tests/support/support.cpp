#include "support/support.h"

#include "io/project_file.h"

namespace pegelwerk::test {
namespace {

Project parse(const QString& settings, const QString& features)
{
    return parseProject(QString(R"({"type": "FeatureCollection", "pegelwerk": {"format": 1%1}, "features": [%2]})")
                            .arg(settings.isEmpty() ? QString() : ", " + settings, features)
                            .toUtf8());
}

} // namespace

QString sharedFile(const QString& path)
{
    return PEGELWERK_SHARED_DIR "/" + path;
}

QString sourceFile(const QString& path)
{
    return PEGELWERK_SOURCE_DIR "/" + path;
}

Ring rectangle(double west, double south, double east, double north)
{
    return {{west, south}, {east, south}, {east, north}, {west, north}};
}

Feature feature(const QString& id, const Geometry& geometry, const QString& properties)
{
    Feature result = *parse({}, QString(R"({"id": "any", "properties": {%1}})").arg(properties)).features.at(0);
    result.id = id;
    result.geometry = geometry;
    return result;
}

Project project(const QString& settings, const std::vector<Feature>& features)
{
    Project result = parse(settings, {});
    for (const Feature& each : features)
        result.add(each);
    return result;
}

} // namespace pegelwerk::test
