// What ten times the input costs when city models, terrain and tables are imported.
//
//     import_3d_benchmark [DIVISOR [CASE...]]
//
// The full size is 100,000 objects or 16 million points, and takes up to 600 MB of temporary files at a time. A case is
// citygml, cityjson, table, xyz, rough (XYZ that cannot be thinned), scattered or geotiff. Each import runs in a
// process of its own, whose CPU time and peak memory count from after a tiny import has loaded the libraries.
#include "import/import.h"
#include "io/raster_file.h"
#include "usage.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <random>

using namespace pegelwerk;

namespace {

constexpr Point corner{500000, 5700000};

const std::map<QString, const char*> suffixes{{"citygml", "gml"}, {"cityjson", "json"}, {"table", "csv"},
                                              {"xyz", "xyz"},     {"rough", "xyz"},     {"scattered", "xyz"},
                                              {"geotiff", "tif"}};

/// A house with a gable roof: its corners, and its faces with the ground first and the roofs last.
constexpr int houseCorners[10][3]{{0, 0, 100},  {12, 0, 100}, {12, 8, 100}, {0, 8, 100}, {0, 0, 106},
                                  {12, 0, 106}, {12, 8, 106}, {0, 8, 106},  {0, 4, 109}, {12, 4, 109}};
const std::vector<std::vector<int>> houseFaces{{3, 2, 1, 0},    {0, 1, 5, 4}, {2, 3, 7, 6}, {1, 2, 6, 9, 5},
                                               {3, 0, 4, 8, 7}, {4, 5, 9, 8}, {6, 7, 8, 9}};

QByteArray cornerOf(int house, int index, char separator)
{
    const auto [row, column] = std::div(house, 300);
    return QByteArray::number(500000 + 20 * column + houseCorners[index][0]) + separator +
           QByteArray::number(5700000 + 20 * row + houseCorners[index][1]) + separator +
           QByteArray::number(houseCorners[index][2]);
}

void writeCityGml(QFile& out, int count)
{
    out.write(R"(<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml">)");
    for (int house = 0; house < count; ++house) {
        out.write(R"(<cityObjectMember><Building gml:id="h)" + QByteArray::number(house) + R"(">)");
        for (size_t i = 0; i < houseFaces.size(); ++i) {
            const QByteArray role = i == 0 ? "GroundSurface" : i < 5 ? "WallSurface" : "RoofSurface";
            out.write("<boundedBy><" + role +
                      "><lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon>"
                      "<gml:exterior><gml:LinearRing><gml:posList>");
            for (const int index : houseFaces[i])
                out.write(cornerOf(house, index, ' ') + ' ');
            out.write(cornerOf(house, houseFaces[i][0], ' ') +
                      "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"
                      "</gml:surfaceMember></gml:MultiSurface></lod2MultiSurface></" +
                      role + "></boundedBy>");
        }
        out.write("</Building></cityObjectMember>\n");
    }
    out.write("</CityModel>");
}

void writeCityJson(QFile& out, int count)
{
    out.write(R"({"type":"CityJSON","CityObjects":{)");
    for (int house = 0; house < count; ++house) {
        QByteArrayList faces;
        for (const std::vector<int>& face : houseFaces) {
            QByteArrayList indices;
            for (const int index : face)
                indices << QByteArray::number(10 * house + index);
            faces << "[[" + indices.join(',') + "]]";
        }
        out.write((house > 0 ? ",\"h" : "\"h") + QByteArray::number(house) +
                  R"(":{"type":"Building","geometry":[{"type":"Solid","lod":"2","boundaries":[[)" + faces.join(',') +
                  "]]}]}");
    }
    out.write(R"(},"vertices":[)");
    for (int i = 0; i < 10 * count; ++i)
        out.write((i > 0 ? ",[" : "[") + cornerOf(i / 10, i % 10, ',') + ']');
    out.write("]}");
}

double hills(double x, double y)
{
    return 100 + 8 * std::sin(x / 130) * std::cos(y / 170);
}

void writeXyz(QFile& out, int side, const QString& name)
{
    std::mt19937 random(1);
    std::uniform_real_distribution noise(-0.4, 0.4);
    std::array<char, 64> line{};
    for (int row = 0; row < side; ++row)
        for (int column = 0; column < side; ++column) {
            const double x = column + (name == "scattered" ? noise(random) : 0);
            const double y = row + (name == "scattered" ? noise(random) : 0);
            const double z = hills(x, y) + (name == "rough" ? noise(random) : 0);
            out.write(line.data(),
                      std::snprintf(line.data(), line.size(), "%.2f %.2f %.2f\n", corner.x + x, corner.y + y, z));
        }
}

void make(const QString& name, const QString& file, double share)
{
    const auto objects = static_cast<int>(100000 * share);
    const auto side = static_cast<int>(std::lround(4000 * std::sqrt(share)));
    if (name == "geotiff") {
        Raster raster{{corner, 1, 1, side, side}, {}};
        for (int row = 0; row < side; ++row)
            for (int column = 0; column < side; ++column)
                raster.values.push_back(static_cast<float>(hills(column, row)));
        writeGeoTiff(file, raster, "EPSG:25832", {});
        return;
    }
    QFile out(file);
    out.open(QIODevice::WriteOnly);
    if (name == "citygml") {
        writeCityGml(out, objects);
    } else if (name == "cityjson") {
        writeCityJson(out, objects);
    } else if (name == "table") {
        out.write("id;x;y;height;63;125;250\n");
        for (int i = 0; i < objects; ++i)
            out.write('q' + QByteArray::number(i) + ';' + cornerOf(i, 0, ';') + ";90,5;85,5;80,5\n");
    } else {
        writeXyz(out, side, name);
    }
}

void measure(const QString& tiny, const QString& file)
{
    Project project;
    project.file = file + ".pegel";
    std::ignore = importFile({.file = tiny, .crs = "EPSG:25832"}, project);
    const Usage before = usageNow();
    const ImportResult result = importFile({.file = file, .crs = "EPSG:25832"}, project);
    const Usage after = usageNow();
    std::printf("%f %f %zu", after.cpuSeconds - before.cpuSeconds, (after.peakBytes - before.peakBytes) / 1e6,
                result.importedCount());
}

QByteArrayList run(const QStringList& arguments)
{
    QProcess child;
    child.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    child.start(QCoreApplication::applicationFilePath(), arguments);
    if (!child.waitForFinished(-1) || child.exitStatus() != QProcess::NormalExit || child.exitCode() != 0)
        throw std::runtime_error("A case failed.");
    return child.readAllStandardOutput().split(' ');
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    if (arguments.value(0) == "--make") {
        make(arguments.at(1), arguments.at(2), arguments.at(3).toDouble());
        return 0;
    }
    if (arguments.value(0) == "--measure") {
        measure(arguments.at(1), arguments.at(2));
        return 0;
    }
    const double share = 1 / std::max(1.0, arguments.value(0).toDouble());
    std::printf("case       CPU s: tenth, whole, ratio   MB: tenth, whole, ratio   imported\n");
    for (const auto& [name, suffix] : suffixes) {
        if (arguments.size() > 1 && !arguments.contains(name))
            continue;
        const QTemporaryDir folder;
        const QString tiny = folder.filePath(QString("tiny.") + suffix);
        const QString file = folder.filePath(QString("input.") + suffix);
        run({"--make", name, tiny, "0.0001"});
        std::vector<QByteArrayList> runs;
        for (const double size : {share / 10, share}) {
            run({"--make", name, file, QString::number(size)});
            runs.push_back(run({"--measure", tiny, file}));
        }
        std::printf("%-10s", qPrintable(name));
        for (const int i : {0, 1})
            std::printf(" %9.2f %8.2f %7.1f", runs[0][i].toDouble(), runs[1][i].toDouble(),
                        runs[1][i].toDouble() / runs[0][i].toDouble());
        std::printf(" %10s\n", runs[1][2].constData());
        std::fflush(stdout);
    }
}
