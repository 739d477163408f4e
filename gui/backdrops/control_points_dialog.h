#pragma once

#include "backdrops/background.h"
#include "backdrops/pick_point.h"
#include "io/backdrop_placement.h"
#include "model/field.h"

#include <QDialog>

#include <array>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace pegelwerk {

class Picture;
class ScanView;

/// Places a scanned plan by control points. It is not modal, and hides while a point is picked on the plan.
class ControlPointsDialog : public QDialog {
    Q_OBJECT

public:
    /// `properties` are those of the backdrop so far.
    ControlPointsDialog(const QString& file, const Properties& properties, PickPoint pickPoint, QWidget* parent);

    /// `properties` with the page, the points and the fit.
    [[nodiscard]] Properties appliedTo(Properties properties) const;
    /// Of the scan on the plan; empty while the points do not place it.
    [[nodiscard]] Box bounds() const;

private:
    /// Right and down on the scan, easting and northing.
    using Row = std::array<std::optional<double>, 4>;

    void layOut();
    void connectWidgets();
    void openPage();
    void takeCell(int row, int column);
    void pick();
    void refresh(int currentRow);
    [[nodiscard]] std::vector<ControlPoint> completePoints() const;
    [[nodiscard]] std::optional<Placement> placement() const;
    [[nodiscard]] QString summary() const;

    QString m_file;
    PickPoint m_pickPoint;
    std::shared_ptr<const Picture> m_picture;
    QString m_failure;
    std::vector<Row> m_rows;
    ScanView* m_scan;
    QTableWidget* m_table;
    QPushButton* m_pick;
    QPushButton* m_remove;
    QComboBox* m_fit;
    QSpinBox* m_page;
    QLabel* m_summary;
    QPushButton* m_accept = nullptr;
    bool m_isRefreshing = false;
    Background m_background;
};

} // namespace pegelwerk
