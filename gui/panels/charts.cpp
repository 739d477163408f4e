#include "panels/charts.h"

#include "model/text.h"
#include "panels/notes.h"
#include "panels/value_text.h"

#include <QPainter>
#include <QtMath>

namespace pegelwerk {
namespace {

void drawCentred(QPainter& painter, QPointF centre, const QString& text)
{
    painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

QColor faded(QColor colour)
{
    colour.setAlpha(70);
    return colour;
}

} // namespace

QFont scaleFont(const QWidget& chart)
{
    QFont font = chart.font();
    if (font.pointSizeF() > 0)
        font.setPointSizeF(std::max(7.5, font.pointSizeF() * 0.85));
    return font;
}

QColor ruleColour(const QPalette& palette)
{
    QColor colour = palette.color(QPalette::Text);
    colour.setAlpha(50);
    return colour;
}

BandChart::BandChart(QWidget* parent) : QWidget(parent)
{
    setFixedHeight(fontMetrics().height() * 7);
}

void BandChart::present(std::span<const Band> bands, BandValues values, bool areLevels)
{
    m_bands = bands;
    m_values = std::move(values);
    m_areLevels = areLevels;
    update();
}

void BandChart::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setFont(scaleFont(*this));
    const double line = painter.fontMetrics().height();
    const QRectF plot = QRectF(rect()).adjusted(painter.fontMetrics().horizontalAdvance("000") + 5,
                                                m_areLevels ? line + 3 : line / 2, -1, -line - 2);
    painter.fillRect(plot, palette().base());

    double greatest = m_values.empty() && m_areLevels ? 100 : -infinity;
    for (const auto& [band, value] : m_values)
        greatest = std::max(greatest, value + (m_areLevels ? std::max(0.0, band.aWeighting()) : 0));
    const double top = m_areLevels ? std::ceil(greatest / 10) * 10 : std::max(1.0, std::ceil(greatest));
    const double range = m_areLevels ? 60 : top;
    const auto yOf = [&](double value) {
        return plot.top() + plot.height() * std::clamp((top - value) / range, 0.0, 1.0);
    };
    const int steps = m_areLevels ? 3 : 2;
    for (int step = 0; step <= steps; ++step) {
        const double value = top - range * step / steps;
        painter.setPen(ruleColour(palette()));
        painter.drawLine(QLineF(plot.left(), yOf(value), plot.right(), yOf(value)));
        painter.setPen(noteColour(palette()));
        painter.drawText(QRectF(0, yOf(value) - line / 2, plot.left() - 4, line), Qt::AlignRight, decimalText(value));
    }

    const QColor colour = chartColour(palette());
    const double pitch = plot.width() / static_cast<double>(m_bands.size());
    double left = plot.left();
    for (const Band band : m_bands) {
        const auto bar = [&](double value) {
            return QRectF(QPointF(left + pitch * 0.15, yOf(value)), QPointF(left + pitch * 0.85, plot.bottom()));
        };
        if (const auto value = m_values.find(band); value != m_values.end()) {
            painter.fillRect(bar(value->second), faded(colour));
            painter.fillRect(bar(value->second + (m_areLevels ? band.aWeighting() : 0)), colour);
        } else if (!m_areLevels && !m_values.empty()) {
            painter.fillRect(bar(valueNear(m_values, band)), faded(colour));
        }
        const double hertz = band.nominalFrequency();
        if (band == band.octave() && (m_bands.size() < 12 || band.index() % 2 == 1))
            drawCentred(painter, {left + pitch / 2, plot.bottom() + 2 + line / 2},
                        hertz < 1000 ? bandText(band) : decimalText(hertz / 1000) + 'k');
        left += pitch;
    }

    double x = plot.left();
    for (const auto& [fill, name] : {std::pair(faded(colour), "dB"), std::pair(colour, "dB(A)")})
        if (m_areLevels) {
            painter.fillRect(QRectF(x, line * 0.2, line * 0.6, line * 0.6), fill);
            painter.drawText(QRectF(x + line, 0, line * 4, line), Qt::AlignLeft, name);
            x += line * 3;
        }
}

Decibel directivityAt(const Directivity& table, double degrees, Band band)
{
    const auto above = table.lower_bound(degrees);
    if (above == table.begin())
        return valueIn(above->second, band);
    const auto below = std::prev(above);
    if (above == table.end())
        return valueIn(below->second, band);
    return between(valueIn(below->second, band), valueIn(above->second, band),
                   (degrees - below->first) / (above->first - below->first));
}

PolarChart::PolarChart(QWidget* parent) : QWidget(parent)
{
    setFixedHeight(fontMetrics().height() * 11);
}

void PolarChart::present(Directivity table, Band band)
{
    m_table = std::move(table);
    m_band = band;
    std::erase_if(m_table, [](const auto& entry) { return entry.second == NumberOrBands(BandValues()); });
    update();
}

void PolarChart::paintEvent(QPaintEvent*)
{
    if (m_table.empty())
        return;
    Decibel least = infinity;
    Decibel greatest = -infinity;
    for (const auto& entry : m_table) {
        least = std::min(least, valueIn(entry.second, m_band));
        greatest = std::max(greatest, valueIn(entry.second, m_band));
    }
    constexpr int rings = 3;
    const Decibel outer = std::ceil(greatest / 5) * 5;
    const Decibel step = std::max(1.0, std::ceil((outer - least + 1) / rings / 5)) * 5;

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaleFont(*this));
    const double line = painter.fontMetrics().height();
    const QPointF centre = QRectF(rect()).center();
    const double radius = height() / 2.0 - line - 4;
    const auto at = [&](double degrees, double distance) {
        return centre + QPointF(std::sin(qDegreesToRadians(degrees)), -std::cos(qDegreesToRadians(degrees))) * distance;
    };
    const auto radiusOf = [&](Decibel index) { return radius * (1 - (outer - index) / (rings * step)); };

    painter.setPen(ruleColour(palette()));
    painter.setBrush(palette().base());
    for (int ring = 0; ring < rings; ++ring)
        painter.drawEllipse(centre, radiusOf(outer - ring * step), radiusOf(outer - ring * step));
    for (int degrees = 0; degrees < 180; degrees += 45)
        painter.drawLine(at(degrees, radius), at(degrees, -radius));

    QPolygonF curve;
    for (int degrees = -180; degrees < 180; ++degrees)
        curve << at(degrees, radiusOf(directivityAt(m_table, std::abs(degrees), m_band)));
    painter.setPen(QPen(chartColour(palette()), 1.5));
    painter.setBrush(faded(chartColour(palette())));
    painter.drawPolygon(curve);

    painter.setPen(palette().color(QPalette::Text));
    painter.setBrush(palette().text());
    const QPointF tip = at(0, radius + 3);
    painter.drawLine(centre, tip);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-3, 8), tip + QPointF(3, 8)}));
    drawCentred(painter, at(0, radius + 4 + line / 2), translate("Properties", "0°: axis of the source"));
    drawCentred(painter, at(180, radius + 2 + line / 2), "180°");
    drawCentred(painter, at(90, radius + line), "90°");
    drawCentred(painter, at(-90, radius + line), "90°");
    for (int ring = 0; ring < rings; ++ring)
        drawCentred(painter, at(125, radiusOf(outer - ring * step)),
                    decimalText(outer - ring * step) + (ring == 0 ? " dB" : ""));
}

} // namespace pegelwerk
