#pragma once

#include "backdrops/background.h"
#include "drawing/view.h"

#include <QWidget>

namespace pegelwerk {

class Picture;
class PictureTiles;

/// Shows a scan with its control points. Places are as in ControlPoint::onScan.
class ScanView : public QWidget {
    Q_OBJECT

public:
    explicit ScanView(QWidget* parent = nullptr);
    ~ScanView() override;

    /// Shows all of it.
    void setPicture(const std::shared_ptr<const Picture>& picture);
    /// `current` is the index of the one that stands out, or -1.
    void setMarks(std::vector<Point> marks, int current);

    [[nodiscard]] QPointF toPixel(Point onScan) const;
    [[nodiscard]] Point toScan(QPointF pixel) const;
    [[nodiscard]] QSize sizeHint() const override { return {760, 340}; }

signals:
    /// By a click beside the marks, or by the space bar at the centre.
    void markAdded(pegelwerk::Point onScan);
    void markChosen(int index);
    void markMoved(int index, pegelwerk::Point onScan);
    void failed(const QString& cause);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showAll();
    void pan(QPointF pixels);
    void zoom(double factor, QPointF about);
    void addMarkAt(QPointF pixel);

    std::shared_ptr<PictureTiles> m_tiles;
    /// Its plan is the scan, with y negated.
    View m_view;
    bool m_showsAll = true;
    std::vector<Point> m_marks;
    int m_current = -1;
    QPointF m_lastPointer;
    int m_heldMark = -1;
    bool m_isDragging = false;
    Background m_background;
};

} // namespace pegelwerk
