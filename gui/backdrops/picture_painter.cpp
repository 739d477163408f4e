#include "backdrops/picture_painter.h"

#include <QPainter>

namespace pegelwerk {
namespace {

Box common(const Box& a, const Box& b)
{
    if (!a.overlaps(b))
        return {};
    return {{std::max(a.low.x, b.low.x), std::max(a.low.y, b.low.y)},
            {std::min(a.high.x, b.high.x), std::min(a.high.y, b.high.y)}};
}

/// Row by row from the north, which suits files that can only be read from the top.
std::vector<TileKey> keysIn(const Box& box, int level)
{
    std::vector<TileKey> keys;
    if (box.isEmpty())
        return keys;
    const Metres width = std::ldexp(TileKey::side, level);
    const auto index = [width](Metres metres) { return static_cast<qint64>(std::floor(metres / width)); };
    for (qint64 row = index(-box.high.y); row <= index(-box.low.y); ++row)
        for (qint64 column = index(box.low.x); column <= index(box.high.x); ++column)
            keys.push_back({level, column, row});
    return keys;
}

/// An image on whose pixels those of the tiles of one level fall exactly.
class Sheet {
public:
    Sheet(const Box& wanted, int level) : m_level(level), m_pixel(std::ldexp(1.0, level))
    {
        m_box = {{std::floor(wanted.low.x / m_pixel) * m_pixel, std::floor(wanted.low.y / m_pixel) * m_pixel},
                 {std::ceil(wanted.high.x / m_pixel) * m_pixel, std::ceil(wanted.high.y / m_pixel) * m_pixel}};
        m_image = QImage(rectOf(m_box).size().toSize(), QImage::Format_ARGB32_Premultiplied);
        m_image.fill(Qt::transparent);
    }

    void add(PictureTiles& picture, Patience patience, const std::stop_token& stop)
    {
        const std::vector<TileKey> keys = keysIn(common(m_box, picture.bounds()), m_level);
        const bool waits = patience == Patience::WaitForAll;
        const QHash<TileKey, PictureTile> present = waits ? QHash<TileKey, PictureTile>() : picture.request(keys);
        if (keys.empty() || m_image.isNull())
            return;
        QPainter painter(&m_image);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        for (const TileKey& key : keys) {
            if (stop.stop_requested())
                return;
            if (waits)
                draw(painter, key, picture.read(key, stop));
            else if (present.contains(key))
                draw(painter, key, present.value(key));
            else
                drawStandIn(painter, key, picture);
        }
    }

    void paint(QPainter& painter, const View& view) const
    {
        painter.save();
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.drawImage(QRectF(view.toPixel({m_box.low.x, m_box.high.y}), view.toPixel({m_box.high.x, m_box.low.y})),
                          m_image);
        painter.restore();
    }

private:
    [[nodiscard]] QRectF rectOf(const Box& box) const
    {
        return {(box.low.x - m_box.low.x) / m_pixel, (m_box.high.y - box.high.y) / m_pixel, box.width() / m_pixel,
                box.height() / m_pixel};
    }

    void draw(QPainter& painter, const TileKey& key, const PictureTile& tile) const
    {
        const double scale = key.metresPerPixel() / m_pixel;
        if (!tile.image.isNull())
            painter.drawImage(QRectF(rectOf(key.bounds()).topLeft() + QPointF(tile.offset) * scale,
                                     QSizeF(tile.image.size()) * scale),
                              tile.image);
    }

    void drawStandIn(QPainter& painter, const TileKey& key, const PictureTiles& picture) const
    {
        painter.setClipRect(rectOf(key.bounds()));
        if (!drawCoarser(painter, key, picture) && !drawFiner(painter, key, picture) && picture.lane() == Lane::Files)
            painter.fillRect(rectOf(common(key.bounds(), picture.bounds())), QColor(128, 128, 128, 50));
        painter.setClipping(false);
    }

    bool drawCoarser(QPainter& painter, const TileKey& key, const PictureTiles& picture) const
    {
        for (int up = 1; up <= 6; ++up) {
            const TileKey coarser{key.level + up, key.column >> up, key.row >> up};
            if (const std::optional<PictureTile> tile = picture.cached(coarser)) {
                draw(painter, coarser, *tile);
                return true;
            }
        }
        return false;
    }

    bool drawFiner(QPainter& painter, const TileKey& key, const PictureTiles& picture) const
    {
        bool hasAny = false;
        for (int down = 1; down <= 2 && !hasAny; ++down)
            for (const TileKey& finer : keysIn(key.bounds().grown(-m_pixel), key.level - down))
                if (const std::optional<PictureTile> tile = picture.cached(finer)) {
                    draw(painter, finer, *tile);
                    hasAny = true;
                }
        return hasAny;
    }

    int m_level;
    Metres m_pixel;
    Box m_box;
    QImage m_image;
};

} // namespace

void paintPictures(QPainter& painter, const View& view, std::span<const std::shared_ptr<PictureTiles>> pictures,
                   Patience patience, const std::stop_token& stop)
{
    Box covered;
    for (const auto& picture : pictures)
        covered.add(picture->bounds());
    const Metres devicePixel = view.metresPerPixel / view.devicePixelRatio;
    if (view.size.isEmpty() || !(devicePixel > 1e-7 && devicePixel < 1e7))
        return;
    const Box wanted = common(view.bounds(), covered).grown(devicePixel);
    if (wanted.isEmpty()) {
        for (const auto& picture : pictures)
            if (patience == Patience::PaintWhatIsThere)
                picture->request({});
        return;
    }
    // A tile is enlarged by a third at most, and reduced to two thirds.
    Sheet sheet(wanted, std::ilogb(devicePixel * 4 / 3));
    for (const auto& picture : pictures)
        sheet.add(*picture, patience, stop);
    if (!stop.stop_requested())
        sheet.paint(painter, view);
}

} // namespace pegelwerk
