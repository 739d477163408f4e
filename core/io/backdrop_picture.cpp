#include "io/backdrop_picture.h"

#include "io/backdrop_bands.h"
#include "io/backdrop_dataset.h"
#include "model/problem.h"
#include "model/text.h"

#include <cpl_string.h>

#include <array>
#include <mutex>

namespace pegelwerk {
namespace {

/// For the finest overview that is kept in memory: 32 MB.
constexpr double mostPixelsInMemory = 8e6;
/// An A0 sheet at 160 dpi.
constexpr double mostPixelsOfPage = 40e6;
constexpr double mostPixelsWithoutOverviews = 1e10;

/// Poppler, which draws PDFs, has global state.
std::recursive_mutex pdfMutex;

double areaOf(QSize size)
{
    return static_cast<double>(size.width()) * size.height();
}

QSize sizeOf(GDALDatasetH dataset)
{
    return {GDALGetRasterXSize(dataset), GDALGetRasterYSize(dataset)};
}

QSize reduced(QSize size, int level)
{
    return {((size.width() - 1) >> level) + 1, ((size.height() - 1) >> level) + 1};
}

bool isPdf(GDALDatasetH dataset)
{
    return qstrcmp(GDALGetDriverShortName(GDALGetDatasetDriver(dataset)), "PDF") == 0;
}

gdal::Dataset openPage(const QString& path, int page, Picture::Description& description)
{
    const auto openAt = [&](int number, int dotsPerInch) {
        constexpr const char* drivers[]{"PDF", nullptr};
        const QByteArray resolution = "DPI=" + QByteArray::number(dotsPerInch);
        const std::array<const char*, 2> options{resolution.constData(), nullptr};
        const std::array<const char*, 2> noSiblings{"", nullptr};
        const QString name = number == 0 ? path : QString("PDF:%1:%2").arg(QString::number(number), path);
        gdal::Dataset dataset(
            GDALOpenEx(qUtf8Printable(name), GDAL_OF_RASTER, drivers, options.data(), noSiblings.data()));
        if (!dataset)
            throw InputError(description.source, {},
                             translate("Backdrop", "The PDF cannot be read: %1").arg(gdal::lastError()));
        return dataset;
    };
    constexpr int pointsPerInch = 72;
    description.pageCount = std::max(1, CSLCount(GDALGetMetadata(openAt(0, pointsPerInch).get(), "SUBDATASETS")) / 2);
    if (page < 1 || page > description.pageCount)
        throw InputError(description.source, {}, translate("Backdrop", "The PDF has no page %1.").arg(page));
    const double squarePoints = areaOf(sizeOf(openAt(page, pointsPerInch).get()));
    const auto dotsPerInch =
        static_cast<int>(std::clamp(pointsPerInch * std::sqrt(mostPixelsOfPage / squarePoints), 1.0, 300.0));
    description.pixelsPerUnit = static_cast<double>(dotsPerInch) / pointsPerInch;
    return openAt(page, dotsPerInch);
}

std::optional<Placement> placementIn(GDALDatasetH dataset)
{
    std::array<double, 6> t{};
    if (GDALGetGeoTransform(dataset, t.data()) != CE_None || t == std::array<double, 6>{0, 1, 0, 0, 0, 1})
        return std::nullopt;
    const Placement placement{{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}};
    return placement.isRegular() ? std::optional(placement) : std::nullopt;
}

} // namespace

class Picture::Reader {
public:
    Reader(gdal::Dataset dataset, const Description& description)
        : m_dataset(std::move(dataset)), m_bands(m_dataset.get()), m_source(description.source),
          m_isOnline(description.coverage.has_value()), m_isPdf(isPdf(m_dataset.get())), m_size(sizeOf(m_dataset.get()))
    {
        GDALRasterBandH band = GDALGetRasterBand(m_dataset.get(), 1);
        double smallest = areaOf(m_size);
        for (int i = 0; !m_isPdf && i < GDALGetOverviewCount(band); ++i)
            if (GDALRasterBandH overview = GDALGetOverview(band, i))
                smallest =
                    std::min(smallest, areaOf({GDALGetRasterBandXSize(overview), GDALGetRasterBandYSize(overview)}));
        m_hasOverviews = m_isOnline || (areaOf(m_size) > mostPixelsInMemory && smallest <= mostPixelsInMemory);
        while (!m_isPdf && areaOf(reduced(m_size, m_firstKeptLevel)) > mostPixelsInMemory)
            ++m_firstKeptLevel;
    }

    ~Reader()
    {
        const auto turn = takeTurn();
        m_dataset.reset();
    }

    Pixels read(int level, const QRect& window, const std::stop_token& stop)
    {
        const auto turn = takeTurn();
        std::optional<gdal::Offline> offline;
        if (!m_isOnline)
            offline.emplace();
        if (m_hasOverviews)
            return fromFile(inFullPixels(window, level), window.size());
        if (level < m_firstKeptLevel)
            return averaged(level, window, stop);
        if (m_kept.empty() && !keepOverviews(stop))
            return {};
        while (std::ssize(m_kept) <= level - m_firstKeptLevel)
            m_kept.push_back(m_kept.back().halved());
        const Pixels& whole = m_kept[level - m_firstKeptLevel];
        Pixels part = Pixels::transparent(window.width(), window.height());
        for (int y = 0; y < part.height; ++y)
            std::copy_n(whole.row(window.y() + y) + window.x(), part.width, part.row(y));
        return part;
    }

private:
    std::unique_lock<std::recursive_mutex> takeTurn() { return std::unique_lock(m_isPdf ? pdfMutex : m_mutex); }

    [[nodiscard]] QRect inFullPixels(const QRect& window, int level) const
    {
        const auto full = [level](int coarse, int most) {
            return static_cast<int>(std::min<qint64>(qint64{coarse} << level, most));
        };
        return {QPoint(full(window.left(), m_size.width()), full(window.top(), m_size.height())),
                QPoint(full(window.right() + 1, m_size.width()) - 1, full(window.bottom() + 1, m_size.height()) - 1)};
    }

    [[nodiscard]] Pixels fromFile(const QRect& window, QSize size) const
    {
        CPLErrorReset();
        std::optional<Pixels> pixels = m_bands.read(window, size);
        if (!pixels)
            throw InputError(m_source, {},
                             translate("Backdrop", "A part of the picture cannot be read: %1")
                                 .arg(gdal::lastError().simplified().left(300)));
        return std::move(*pixels);
    }

    /// Goes through the full pixels strip by strip, from the top, since JPEG and PNG cannot be read otherwise.
    [[nodiscard]] Pixels averaged(int level, const QRect& window, const std::stop_token& stop) const
    {
        Pixels result = Pixels::transparent(window.width(), window.height());
        // Each read of a PDF draws the page anew.
        const int rows = m_isPdf ? window.height() : std::max(1, 256 >> level);
        const bool isWhole = window.size() == reduced(m_size, level);
        for (int y = 0; y < window.height(); y += rows) {
            if (stop.stop_requested())
                return {};
            const QRect full = inFullPixels(QRect(window.x(), window.y() + y, window.width(), rows) & window, level);
            Pixels strip = fromFile(full, full.size());
            for (int i = 0; i < level; ++i)
                strip = strip.halved();
            std::ranges::copy(strip.values, result.row(y));
            // One pass would otherwise push all that is in use out of GDAL's cache.
            if (isWhole && (full.bottom() + 1) % 1024 == 0)
                GDALFlushCache(m_dataset.get());
        }
        return result;
    }

    bool keepOverviews(const std::stop_token& stop)
    {
        if (areaOf(m_size) > mostPixelsWithoutOverviews)
            throw InputError(m_source, {},
                             translate("Backdrop", "The picture is too large to be shown whole without overviews. "
                                                   "Build them in a GIS, or zoom in."));
        if (m_failure)
            std::rethrow_exception(m_failure);
        try {
            Pixels finest = averaged(m_firstKeptLevel, {{0, 0}, reduced(m_size, m_firstKeptLevel)}, stop);
            GDALFlushCache(m_dataset.get());
            if (!finest.values.empty())
                m_kept.push_back(std::move(finest));
        } catch (const InputError&) {
            m_failure = std::current_exception();
            throw;
        }
        return !m_kept.empty();
    }

    gdal::Dataset m_dataset;
    gdal::Bands m_bands;
    QString m_source;
    bool m_isOnline;
    bool m_isPdf;
    QSize m_size;
    bool m_hasOverviews = false;
    int m_firstKeptLevel = 0;
    std::vector<Pixels> m_kept;
    /// Saves going through a damaged file for every read.
    std::exception_ptr m_failure;
    std::recursive_mutex m_mutex;
};

std::shared_ptr<Picture> Picture::open(const QString& file, int page)
{
    const gdal::Offline offline;
    std::shared_ptr<Picture> picture;
    for (const QString& path : gdal::pathsIn(file)) {
        if (path.endsWith(".ovr", Qt::CaseInsensitive) || path.endsWith(".msk", Qt::CaseInsensitive))
            continue;
        Description description{file};
        std::unique_lock turn(pdfMutex, std::defer_lock);
        if (gdal::startOf(path, 1024).contains("%PDF-"))
            turn.lock();
        gdal::Dataset dataset = turn ? openPage(path, page, description) : gdal::openPicture(path, file);
        if (!dataset)
            continue;
        if (picture)
            throw InputError(file, {}, translate("Backdrop", "The archive holds several pictures. Unpack it first."));
        description.placement = placementIn(dataset.get());
        if (!description.placement && !turn)
            description.placement = gdal::placementBeside(path, file);
        description.crs = gdal::nameOf(GDALGetSpatialRef(dataset.get()));
        if (description.crs.isEmpty())
            description.crs = gdal::crsBeside(path, file);
        picture = std::make_shared<Picture>(dataset.release(), std::move(description));
    }
    return picture;
}

Picture::Picture(void* dataset, Description description)
    : m_description(std::move(description)), m_size(sizeOf(dataset)),
      m_reader(std::make_unique<Reader>(gdal::Dataset(dataset), m_description))
{
}

Picture::~Picture() = default;

QSize Picture::sizeAt(int level) const
{
    return reduced(m_size, level);
}

Box Picture::bounds() const
{
    const Vector size{static_cast<double>(m_size.width()), static_cast<double>(m_size.height())};
    return m_description.placement ? m_description.placement->boundsOf(size) : Box{};
}

Pixels Picture::read(int level, const QRect& window, const std::stop_token& stop) const
{
    return m_reader->read(level, window, stop);
}

} // namespace pegelwerk
