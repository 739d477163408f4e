#pragma once

#include "assessment/scheme.h"

#include <QWidget>

namespace pegelwerk {

/// The 24 hours with the night and the rest periods, and when a source runs. A drag draws a new span.
class DayBar : public QWidget {
    Q_OBJECT

public:
    explicit DayBar(QWidget* parent);

    void setScheme(const Scheme& scheme);
    void setOperation(Operation operation);
    /// Where the bar shows that time of day.
    [[nodiscard]] QPoint pointAt(int minutes) const;

signals:
    /// In minutes after midnight, on quarters of an hour.
    void spanDrawn(int from, int to);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF bar() const;
    [[nodiscard]] int minutesAt(double x) const;
    /// One rectangle, or two for a period that passes midnight.
    [[nodiscard]] std::vector<QRectF> areasOf(Period period) const;

    Operation m_operation;
    Period m_night;
    std::vector<Period> m_restPeriods;
    /// From where the button went down to where the pointer is.
    std::optional<Period> m_drag;
};

} // namespace pegelwerk
