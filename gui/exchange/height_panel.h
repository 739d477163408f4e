#pragma once

#include "import/summary.h"

#include <QWidget>

class QButtonGroup;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace pegelwerk {

/// Where the heights of imported objects come from, in the order in which the import tries.
class HeightPanel : public QWidget {
    Q_OBJECT

public:
    HeightPanel();

    /// Whether objects of the kind have a height or an elevation.
    static bool concerns(Kind kind);

    void present(const LayerSummary& layer, Kind kind, const HeightRule& rule);
    /// What the file's Z would mean either way. It stays until the next present().
    void showReadings(const QString& text);
    void showDefaultCount(size_t count);
    [[nodiscard]] HeightRule rule() const;

signals:
    void edited();

private:
    QFormLayout* m_form;
    QComboBox* m_column;
    QComboBox* m_elevation;
    QWidget* m_zPart;
    QLabel* m_readings;
    QButtonGroup* m_z;
    QComboBox* m_storeys;
    QDoubleSpinBox* m_storeyHeight;
    QDoubleSpinBox* m_default;
    QLabel* m_defaultCount;
    bool m_hasHeight = false;
};

} // namespace pegelwerk
