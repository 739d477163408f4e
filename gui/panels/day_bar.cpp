#include "panels/day_bar.h"

#include "panels/charts.h"
#include "panels/notes.h"
#include "panels/operating_times.h"

#include <QMouseEvent>
#include <QPainter>

namespace pegelwerk {
namespace {

constexpr int dragStep = 15;
constexpr QColor nightColour(115, 105, 190, 95);
constexpr QColor restColour(240, 170, 40, 115);

} // namespace

DayBar::DayBar(QWidget* parent) : QWidget(parent)
{
    setFixedHeight(fontMetrics().height() * 4);
    setCursor(Qt::CrossCursor);
    setToolTip(tr("Drag to add an operating time."));
}

void DayBar::setScheme(const Scheme& scheme)
{
    m_night = scheme.night();
    m_restPeriods.assign(scheme.restPeriods().begin(), scheme.restPeriods().end());
    update();
}

void DayBar::setOperation(Operation operation)
{
    m_operation = std::move(operation);
    update();
}

QPoint DayBar::pointAt(int minutes) const
{
    return QPointF(bar().left() + bar().width() * minutes / minutesPerDay, bar().center().y()).toPoint();
}

QRectF DayBar::bar() const
{
    const QFontMetrics metrics(scaleFont(*this));
    const double margin = metrics.horizontalAdvance("24") / 2.0 + 1;
    return QRectF(rect()).adjusted(margin, 1, -margin, -2 * metrics.height() - 4);
}

int DayBar::minutesAt(double x) const
{
    const double share = std::clamp((x - bar().left()) / bar().width(), 0.0, 1.0);
    return qRound(share * minutesPerDay / dragStep) * dragStep;
}

std::vector<QRectF> DayBar::areasOf(Period period) const
{
    const auto area = [this](int from, int to) {
        return QRectF(QPointF(pointAt(from).x(), bar().top()), QPointF(pointAt(to).x(), bar().bottom()));
    };
    if (period.to > period.from)
        return {area(period.from, period.to)};
    return {area(period.from, minutesPerDay), area(0, period.to)};
}

void DayBar::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setFont(scaleFont(*this));
    const double line = painter.fontMetrics().height();
    const auto fill = [&](Period period, const QColor& colour, double inset) {
        for (const QRectF& area : areasOf(period))
            painter.fillRect(area.adjusted(0, inset, 0, -inset), colour);
    };
    painter.fillRect(bar(), palette().base());
    fill(m_night, nightColour, 0);
    for (const Period period : m_restPeriods)
        fill(period, restColour, 0);
    for (int hour = 0; hour <= 24; ++hour) {
        const double x = pointAt(hour * 60).x();
        painter.setPen(ruleColour(palette()));
        painter.drawLine(QLineF(x, bar().top(), x, bar().bottom()));
        painter.setPen(noteColour(palette()));
        if (hour % 2 == 0)
            painter.drawText(QRectF(x - line, bar().bottom() + 1, 2 * line, line), Qt::AlignCenter,
                             QString::number(hour));
    }

    // The frame is the span; the filling is the share of it in which the source runs, hatched for events.
    const QColor colour = chartColour(palette());
    painter.setPen(colour);
    for (const TimeSpan& span : m_operation)
        for (const QRectF& area : areasOf({span.from, span.to})) {
            const QRectF frame = area.adjusted(0, area.height() / 5, 0, -area.height() / 5);
            if (frame.isEmpty())
                continue;
            const double share = std::clamp(span.minutes.value_or(span.duration()) / span.duration(), 0.0, 1.0);
            painter.fillRect(frame.adjusted(0, frame.height() * (1 - share), 0, 0),
                             QBrush(colour, span.events ? Qt::BDiagPattern : Qt::SolidPattern));
            painter.drawRect(frame);
        }
    for (const Period overlap : overlapsOf(m_operation))
        fill(overlap, noteColour(palette(), Severity::Error), 0);

    painter.setPen(noteColour(palette()));
    const double y = height() - line;
    if (m_drag && m_drag->from != m_drag->to) {
        const auto [from, to] = std::minmax(m_drag->from, m_drag->to);
        fill({from, to}, palette().color(QPalette::Highlight), bar().height() / 3);
        painter.drawText(QRectF(0, y, width(), line), Qt::AlignCenter, clockText(from) + "–" + clockText(to));
        return;
    }
    double x = bar().left();
    const auto explain = [&](const QColor& swatch, const QString& name) {
        painter.fillRect(QRectF(x, y + line * 0.15, line * 0.7, line * 0.7), swatch);
        painter.drawText(QRectF(x + line, y, width(), line), Qt::AlignLeft, name);
        x += 2 * line + painter.fontMetrics().horizontalAdvance(name);
    };
    explain(colour, tr("running"));
    if (!m_restPeriods.empty())
        explain(restColour, tr("rest period"));
    explain(nightColour, tr("night"));
}

void DayBar::mousePressEvent(QMouseEvent* event)
{
    const int minutes = minutesAt(event->position().x());
    const bool starts = event->button() == Qt::LeftButton && event->position().y() <= bar().bottom();
    m_drag = starts ? std::optional(Period{minutes, minutes}) : std::nullopt;
    update();
}

void DayBar::mouseMoveEvent(QMouseEvent* event)
{
    if (m_drag)
        m_drag->to = minutesAt(event->position().x());
    update();
}

void DayBar::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Period> drag = std::exchange(m_drag, std::nullopt);
    const int end = minutesAt(event->position().x());
    update();
    // A click with an unsteady hand draws nothing.
    if (drag && std::abs(end - drag->from) > dragStep)
        emit spanDrawn(std::min(drag->from, end), std::max(drag->from, end));
}

} // namespace pegelwerk
