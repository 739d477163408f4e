// Times opening and panning a 20,000 × 20,000 pixel photo and a shapefile of 100,000 houses as backdrops.

#include "backdrops/backdrop_layer.h"
#include "document/document.h"
#include "io/gdal.h"
#include "model/backdrop_fields.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QImage>
#include <QPainter>
#include <QTemporaryDir>
#include <QThread>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <array>
#include <cstdio>

using namespace pegelwerk;

namespace {

constexpr int side = 20000;
constexpr Metres pixel = 0.2;
constexpr Point northWest{500000, 5540000};
constexpr Point centre{northWest.x + side * pixel / 2, northWest.y - side* pixel / 2};
constexpr const char* crs = "EPSG:25832";

void writePhoto(const QString& file)
{
    constexpr const char* options[]{"TILED=YES", "COMPRESS=JPEG", "PHOTOMETRIC=YCBCR", nullptr};
    const gdal::Dataset photo(
        GDALCreate(GDALGetDriverByName("GTiff"), qUtf8Printable(file), side, side, 3, GDT_Byte, options));
    std::array<double, 6> transform{northWest.x, pixel, 0, northWest.y, 0, -pixel};
    GDALSetGeoTransform(photo.get(), transform.data());
    GDALSetSpatialRef(photo.get(), static_cast<OGRSpatialReferenceH>(gdal::crsNamed(crs).get()));
    constexpr int rows = 256;
    std::vector<quint8> strip(size_t{3} * side * rows);
    for (size_t i = 0; i < strip.size(); ++i)
        strip[i] = static_cast<quint8>(i / 3 % side / (3 + i % 3) + i / 3 / side + (i * 2654435761U >> 13) % 24);
    for (int top = 0; top < side; top += rows) {
        const int height = std::min(rows, side - top);
        if (GDALDatasetRasterIO(photo.get(), GF_Write, 0, top, side, height, strip.data(), side, height, GDT_Byte, 3,
                                nullptr, 3, 3 * side, 1) != CE_None)
            qFatal("The photo cannot be written.");
        GDALFlushCache(photo.get());
    }
}

void addOverviews(const QString& file)
{
    std::array levels{2, 4, 8, 16, 32};
    const gdal::Dataset photo(GDALOpen(qUtf8Printable(file), GA_Update));
    if (GDALBuildOverviews(photo.get(), "NEAREST", 5, levels.data(), 0, nullptr, nullptr, nullptr) != CE_None)
        qFatal("The overviews cannot be written.");
}

void writeHouses(const QString& file)
{
    const GDALDatasetUniquePtr houses(GetGDALDriverManager()
                                          ->GetDriverByName("ESRI Shapefile")
                                          ->Create(qUtf8Printable(file), 0, 0, 0, GDT_Unknown, nullptr));
    OGRLayer* layer = houses->CreateLayer("houses", static_cast<OGRSpatialReference*>(gdal::crsNamed(crs).get()));
    for (int row = 0; row < 250; ++row)
        for (int column = 0; column < 400; ++column) {
            const Point corner = northWest + Vector{column * 10.0, row * -16.0};
            OGRLinearRing ring;
            for (const Vector step : {Vector{0, 0}, {7, 0}, {7, -6}, {4, -6}, {4, -11}, {0, -11}, {0, 0}})
                ring.addPoint(corner.x + step.x, corner.y + step.y);
            OGRPolygon outline;
            outline.addRing(&ring);
            OGRFeature feature(layer->GetLayerDefn());
            feature.SetGeometry(&outline);
            if (layer->CreateFeature(&feature) != OGRERR_NONE)
                qFatal("The houses cannot be written.");
        }
}

double millisecondsOf(const std::function<void()>& work, int repeats = 1)
{
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < repeats; ++i)
        work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6 / repeats;
}

void measure(const char* title, const QString& file)
{
    Document document;
    BackdropLayer layer(document);
    Project project;
    project.settings.crs = crs;
    project.add({"backdrop", Kind::Backdrop, {}, Properties().set(fields::backdropFile, file)});
    const double opening = millisecondsOf([&] {
        document.reset(project);
        for (; layer.isLoading(); QThread::msleep(1))
            QCoreApplication::processEvents();
    });
    const double finding = millisecondsOf([&] { (void)layer.vectorsIn(Box{centre, centre}.grown(20)); }, 1000);
    std::printf("%s: opened in %.0f ms; vectors within 20 m in %.3f ms\n", title, opening, finding);

    QImage image(1366, 768, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::white);
    QPainter painter(&image);
    for (const Metres metresPerPixel : {5.5, 0.9, 0.2}) {
        View view{centre, metresPerPixel, image.size()};
        const double first = millisecondsOf([&] { layer.completePainting()(painter, view, {}); });
        const double frame = millisecondsOf(
            [&] {
                view.centre.x += 10 * metresPerPixel;
                layer.completePainting()(painter, view, {});
            },
            40);
        std::printf("  %.1f m a pixel: first full picture %.0f ms, then %.1f ms a frame\n", metresPerPixel, first,
                    frame);
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QGuiApplication application(argc, argv);
    gdal::initialise();
    const QTemporaryDir folder;
    writePhoto(folder.filePath("photo.tif"));
    measure("Photo without overviews", folder.filePath("photo.tif"));
    addOverviews(folder.filePath("photo.tif"));
    measure("Photo with overviews", folder.filePath("photo.tif"));
    writeHouses(folder.filePath("houses.shp"));
    measure("Houses", folder.filePath("houses.shp"));
}
