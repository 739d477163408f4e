#pragma once

#include "import/summary.h"

#include <QWidget>

class QGridLayout;

namespace pegelwerk {

/// A row for each field of a kind: its column, the value where that is empty, and which cells stand for what.
class ColumnPanel : public QWidget {
    Q_OBJECT

public:
    ColumnPanel();

    void present(const LayerSummary& layer, Kind kind, Mapping mapping);
    /// Its height rule is the one that was presented.
    [[nodiscard]] const Mapping& mapping() const { return m_mapping; }

signals:
    void edited();

private:
    void addRow(QGridLayout& grid, const Field& field);
    void editReplacements(const Field& field);

    QWidget* m_rows = nullptr;
    std::vector<ColumnSummary> m_columns;
    Mapping m_mapping;
};

} // namespace pegelwerk
