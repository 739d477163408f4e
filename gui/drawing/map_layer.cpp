#include "drawing/map_layer.h"

#include "drawing/map_painter.h"

#include <QPainter>

namespace pegelwerk {
namespace {

/// Pales every other diagonal stripe of what is coloured so far.
void veil(QImage& picture)
{
    const int stripe = qRound(8 * picture.devicePixelRatio());
    for (int y = 0; y < picture.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = 0; x < picture.width(); ++x)
            if (line[x] != 0 && (x + y) / stripe % 2 == 0)
                line[x] = 0xff808080 + (line[x] >> 1 & 0x7f7f7f);
    }
}

} // namespace

void MapLayer::setSheets(std::vector<Sheet> sheets)
{
    if (sheets.empty() && m_sheets.empty())
        return;
    m_sheets = std::move(sheets);
    emit changed();
}

void MapLayer::setOpacity(double opacity)
{
    if (std::exchange(m_opacity, opacity) != opacity)
        emit changed();
}

void MapLayer::setSmooth(bool isSmooth)
{
    if (std::exchange(m_isSmooth, isSmooth) != isSmooth)
        emit changed();
}

Painting MapLayer::painting() const
{
    return [sheets = m_sheets, opacity = m_opacity, isSmooth = m_isSmooth](QPainter& painter, const View& view,
                                                                           const std::stop_token& stop) {
        if (sheets.empty() || opacity == 0 || view.size.isEmpty())
            return;
        QImage picture = emptyPicture(view);
        for (size_t i = 0; i < sheets.size(); ++i) {
            colourLevels(picture, view, *sheets[i].levels, isSmooth, stop);
            if (sheets[i].isStale && (i + 1 == sheets.size() || !sheets[i + 1].isStale))
                veil(picture);
        }
        painter.save();
        painter.setOpacity(opacity);
        painter.drawImage(QPointF(), picture);
        painter.restore();
    };
}

} // namespace pegelwerk
