#pragma once

#include "model/value.h"

#include <QWidget>

namespace pegelwerk {

/// A bar for each band. Of levels the A-weighted part is dark; of other numbers, the bands that are given.
class BandChart : public QWidget {
public:
    explicit BandChart(QWidget* parent);

    void present(std::span<const Band> bands, BandValues values, bool areLevels);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::span<const Band> m_bands;
    BandValues m_values;
    bool m_areLevels = false;
};

/// Linear between the angles of the table, and constant beyond them. The table must not be empty.
Decibel directivityAt(const Directivity& table, double degrees, Band band);

/// The directivity round the axis of the source, which points up.
class PolarChart : public QWidget {
public:
    explicit PolarChart(QWidget* parent);

    void present(Directivity table, Band band);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Directivity m_table;
    Band m_band;
};

/// For the scales of charts.
QFont scaleFont(const QWidget& chart);
/// The colour of text, mostly transparent, for the lines of a scale.
QColor ruleColour(const QPalette& palette);

} // namespace pegelwerk
