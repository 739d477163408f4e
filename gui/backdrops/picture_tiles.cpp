#include "backdrops/picture_tiles.h"

#include "io/backdrop_warp.h"

#include <QCache>

#include <atomic>

namespace pegelwerk {
namespace {

/// For all pictures together.
struct Cache {
    static constexpr qsizetype bytes = qsizetype{256} << 20;

    std::mutex mutex;
    QCache<std::pair<quint64, TileKey>, PictureTile> tiles{bytes};
};

Cache& cache()
{
    static Cache instance;
    return instance;
}

quint64 nextSerial()
{
    static std::atomic<quint64> last = 0;
    return ++last;
}

} // namespace

Box TileKey::bounds() const
{
    const Metres width = side * metresPerPixel();
    const Point southWest{static_cast<double>(column) * width, static_cast<double>(-row - 1) * width};
    return {southWest, southWest + Vector{width, width}};
}

size_t qHash(const TileKey& key, size_t seed)
{
    return qHashMulti(seed, key.level, key.column, key.row);
}

PictureTiles::PictureTiles(std::shared_ptr<const PlacedPicture> picture, const Box& bounds, Lane lane, Report report)
    : m_picture(std::move(picture)), m_bounds(bounds), m_lane(lane), m_report(std::move(report)), m_serial(nextSerial())
{
}

PictureTiles::~PictureTiles() = default;

QHash<TileKey, PictureTile> PictureTiles::request(const std::vector<TileKey>& keys)
{
    const std::scoped_lock lock(m_mutex);
    QHash<TileKey, PictureTile> shown;
    m_requested.clear();
    for (const TileKey& key : keys) {
        if (const std::optional<PictureTile> tile = m_shown.contains(key) ? m_shown.value(key) : cached(key))
            shown.insert(key, *tile);
        else
            m_requested.push_back(key);
    }
    m_shown = shown;
    if (!m_requested.empty() && !m_stop.stop_requested() && !std::exchange(m_isReading, true))
        startInBackground(m_lane, [self = shared_from_this()] { self->readRequested(); });
    return shown;
}

std::optional<PictureTile> PictureTiles::cached(const TileKey& key) const
{
    const std::scoped_lock lock(cache().mutex);
    const PictureTile* tile = cache().tiles.object({m_serial, key});
    return tile ? std::optional(*tile) : std::nullopt;
}

PictureTile PictureTiles::read(const TileKey& key, const std::stop_token& stop)
{
    QString failure;
    const PictureTile tile = render(key, stop, failure);
    if (!failure.isEmpty())
        m_report(failure);
    return tile;
}

void PictureTiles::readRequested()
{
    std::unique_lock lock(m_mutex);
    while (!m_requested.empty() && !m_stop.stop_requested()) {
        const TileKey key = m_requested.front();
        lock.unlock();
        QString failure;
        const PictureTile tile = render(key, m_stop.get_token(), failure);
        lock.lock();
        if (std::erase(m_requested, key) > 0)
            m_shown.insert(key, tile);
        m_report(failure);
    }
    m_isReading = false;
}

PictureTile PictureTiles::render(const TileKey& key, const std::stop_token& stop, QString& failure) const
{
    if (const std::optional<PictureTile> tile = cached(key))
        return *tile;
    const Metres pixel = key.metresPerPixel();
    const Point corner{key.bounds().low.x, key.bounds().high.y};
    const auto within = [](double pixels) { return static_cast<int>(std::clamp<double>(pixels, 0, TileKey::side)); };
    const int left = within((m_bounds.low.x - corner.x) / pixel - 1);
    const int right = within((m_bounds.high.x - corner.x) / pixel + 2);
    const int top = within((corner.y - m_bounds.high.y) / pixel - 1);
    const int bottom = within((corner.y - m_bounds.low.y) / pixel + 2);
    if (left == right || top == bottom)
        return {};

    PictureTile tile{{}, {left, top}};
    try {
        const Box box{corner + Vector{left * pixel, -bottom * pixel}, corner + Vector{right * pixel, -top * pixel}};
        const Pixels pixels = m_picture->render(box, {right - left, bottom - top}, stop);
        if (!pixels.values.empty())
            tile.image = QImage(reinterpret_cast<const uchar*>(pixels.values.data()), pixels.width, pixels.height,
                                QImage::Format_ARGB32_Premultiplied)
                             .copy();
    } catch (const std::exception& error) {
        failure = QString::fromUtf8(error.what());
        return {};
    }
    if (!stop.stop_requested()) {
        constexpr qsizetype overhead = 256;
        const std::scoped_lock lock(cache().mutex);
        cache().tiles.insert({m_serial, key}, new PictureTile(tile), tile.image.sizeInBytes() + overhead);
    }
    return tile;
}

} // namespace pegelwerk
