#pragma once

#include "io/files.h"
#include "io/gdal.h"
#include "model/backdrop_fields.h"
#include "model/project.h"

#include <QImage>
#include <QPainter>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <array>

/// Files for the tests of backdrops. A picture has four coloured quarters, which show any shift, turn or mirroring.
namespace pegelwerk::test {

inline constexpr QRgb northWest = 0xffc80000;
inline constexpr QRgb northEast = 0xff00c800;
inline constexpr QRgb southWest = 0xff0000c8;
inline constexpr QRgb southEast = 0xffc8c800;

inline const QString utm32 = "urn:ogc:def:crs:EPSG::25832";
/// 9° E, 50° N: on the central meridian, 0.9996 times the meridian arc of 5,540,847.04 m.
inline constexpr Point siteInUtm{500000, 5538630.70};
inline constexpr Point siteInDegrees{9, 50};
/// a·λ and a·ln tan(45° + φ/2).
inline constexpr Point siteInMercator{1001875.417, 6446275.841};

inline QImage quarters(QSize size, QPointF middle)
{
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y)
        for (int x = 0; x < size.width(); ++x)
            image.setPixel(x, y,
                           y + 0.5 < middle.y() ? (x + 0.5 < middle.x() ? northWest : northEast)
                                                : (x + 0.5 < middle.x() ? southWest : southEast));
    return image;
}

inline QImage quarters(int side = 200)
{
    return quarters({side, side}, {side / 2.0, side / 2.0});
}

inline bool isNear(QRgb a, QRgb b)
{
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) + std::abs(qBlue(a) - qBlue(b)) +
               std::abs(qAlpha(a) - qAlpha(b)) <
           24;
}

struct Photo {
    Point centre = siteInUtm;
    double pixel = 0.5;
    QString crs = "EPSG:25832";
    const char* driver = "GTiff";
    QImage image = quarters();
    GDALDataType type = GDT_Byte;
    std::optional<double> noData = std::nullopt;
};

inline QString writePhoto(const QString& file, const Photo& photo = {})
{
    gdal::initialise();
    QImage bytes = photo.image.convertToFormat(QImage::Format_RGB888);
    const int width = bytes.width();
    const int height = bytes.height();
    const GDALDatasetUniquePtr memory(
        GetGDALDriverManager()->GetDriverByName("MEM")->Create("", width, height, 3, photo.type, nullptr));
    if (memory->RasterIO(GF_Write, 0, 0, width, height, bytes.bits(), width, height, GDT_Byte, 3, nullptr, 3,
                         bytes.bytesPerLine(), 1, nullptr) != CE_None)
        return {};
    std::array<double, 6> transform{photo.centre.x - width * photo.pixel / 2,  photo.pixel, 0,
                                    photo.centre.y + height * photo.pixel / 2, 0,           -photo.pixel};
    memory->SetGeoTransform(transform.data());
    if (!photo.crs.isEmpty())
        GDALSetSpatialRef(memory.get(), static_cast<OGRSpatialReferenceH>(gdal::crsNamed(photo.crs).get()));
    for (int band = 1; photo.noData && band <= 3; ++band)
        memory->GetRasterBand(band)->SetNoDataValue(*photo.noData);
    GDALClose(GDALCreateCopy(GDALGetDriverByName(photo.driver), qUtf8Printable(file), memory.get(), FALSE, nullptr,
                             nullptr, nullptr));
    return file;
}

inline QString writeShapes(const QString& file, const QString& crs, const QStringList& wkts,
                           const char* driver = "ESRI Shapefile")
{
    gdal::initialise();
    const GDALDatasetUniquePtr dataset(
        GetGDALDriverManager()->GetDriverByName(driver)->Create(qUtf8Printable(file), 0, 0, 0, GDT_Unknown, nullptr));
    const gdal::Crs system = crs.isEmpty() ? nullptr : gdal::crsNamed(crs);
    OGRLayer* layer = dataset->CreateLayer("shapes", static_cast<OGRSpatialReference*>(system.get()));
    for (const QString& wkt : wkts) {
        OGRGeometry* geometry = nullptr;
        OGRGeometryFactory::createFromWkt(qUtf8Printable(wkt), nullptr, &geometry);
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetGeometryDirectly(geometry);
        if (layer->CreateFeature(&feature) != OGRERR_NONE)
            return {};
    }
    return file;
}

inline QString squareAt(Point corner, double side)
{
    const auto text = [](double number) { return QString::number(number, 'f', 8); };
    return QString("POLYGON((%1 %2,%3 %2,%3 %4,%1 %4,%1 %2))")
        .arg(text(corner.x), text(corner.y), text(corner.x + side), text(corner.y + side));
}

inline QString writeText(const QString& file, const QByteArray& bytes)
{
    writeFile(file, bytes);
    return file;
}

inline Feature backdropOf(const QString& file, const QString& id = "backdrop")
{
    return {id, Kind::Backdrop, {}, Properties().set(fields::backdropFile, file)};
}

inline Project projectIn(const QString& crs, const std::vector<Feature>& features = {})
{
    Project project;
    project.settings.crs = crs;
    for (const Feature& feature : features)
        project.add(feature);
    return project;
}

} // namespace pegelwerk::test
