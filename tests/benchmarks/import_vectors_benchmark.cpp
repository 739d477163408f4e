// What ten times the buildings cost when vector files are imported, in Gauss-Krüger into a UTM project.
//
//     import_vectors_benchmark [COUNT]
//
// It compares COUNT buildings, 100,000 unless given, with a tenth of them. Each import runs in a process of its own,
// whose CPU time and peak memory count from after a tiny import has loaded the libraries.
#include "import/import.h"
#include "io/files.h"
#include "io/gdal.h"
#include "usage.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <gdal_utils.h>

#include <cstdio>

using namespace pegelwerk;

namespace {

QByteArray townOf(int count)
{
    QByteArray text =
        R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:31467"}},"features":[)";
    for (int i = 0; i < count; ++i) {
        const int x = 3500000 + i % 300 * 20;
        const int y = 5700000 + i / 300 * 20;
        QByteArrayList corners;
        for (const auto& [right, up] : {std::pair{0, 0}, {12, 0}, {12, 6}, {8, 6}, {8, 10}, {0, 10}, {0, 0}})
            corners << '[' + QByteArray::number(x + right) + ',' + QByteArray::number(y + up) + ']';
        text += QByteArray(i > 0 ? "," : "") + R"({"type":"Feature","geometry":{"type":"Polygon","coordinates":[[)" +
                corners.join(',') + R"(]]},"properties":{"hoehe":)" + QByteArray::number(4 + i % 20) + "}}";
    }
    return text + "]}";
}

void writeTown(const QDir& folder, int count, const QString& suffix)
{
    const QString source = folder.filePath(QString("town%1.geojson").arg(count));
    const QString file = folder.filePath(QString("town%1.%2").arg(count).arg(suffix));
    writeFile(source, townOf(count));
    if (file != source) {
        const gdal::Dataset town(GDALOpenEx(qUtf8Printable(source), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
        GDALDatasetH handle = town.get();
        const gdal::Dataset written(GDALVectorTranslate(qUtf8Printable(file), nullptr, 1, &handle, nullptr, nullptr));
    }
}

void measure(const QString& tiny, const QString& file)
{
    Project project;
    project.settings.crs = "EPSG:25832";
    ImportRequest request{.file = tiny, .kind = Kind::Building, .crs = "EPSG:31467"};
    importFile(request, project);
    request.file = file;
    const Usage before = usageNow();
    const size_t count = importFile(request, project).features.size();
    const Usage after = usageNow();
    std::printf("%zu %f %f", count, after.cpuSeconds - before.cpuSeconds, (after.peakBytes - before.peakBytes) / 1e6);
}

/// The words that this program prints. Files are written alone too, since a child inherits its parent's peak memory.
QByteArrayList runAlone(const QStringList& arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationFilePath(), arguments);
    process.waitForFinished(-1);
    return process.readAllStandardOutput().split(' ');
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    gdal::initialise();
    if (arguments.size() == 2) {
        measure(arguments[0], arguments[1]);
        return 0;
    }
    if (arguments.size() == 3) {
        writeTown(arguments[0], arguments[1].toInt(), arguments[2]);
        return 0;
    }
    const int count = arguments.value(0, "100000").toInt();
    std::printf("format   buildings  seconds (times a tenth)  MB (times a tenth)\n");
    for (const char* suffix : {"shp", "geojson", "gml", "dxf"}) {
        const QTemporaryDir folder;
        const auto town = [&](int size) {
            runAlone({folder.path(), QString::number(size), suffix});
            return folder.filePath(QString("town%1.%2").arg(size).arg(suffix));
        };
        const QString tiny = town(3);
        const QByteArrayList few = runAlone({tiny, town(count / 10)});
        const QByteArrayList many = runAlone({tiny, town(count)});
        const double seconds = many.value(1).toDouble();
        const double megabytes = many.value(2).toDouble();
        std::printf("%-8s %9d  %7.2f (%4.1f)  %14.0f (%4.1f)\n", suffix, many.value(0).toInt(), seconds,
                    seconds / few.value(1).toDouble(), megabytes, megabytes / few.value(2).toDouble());
    }
}
