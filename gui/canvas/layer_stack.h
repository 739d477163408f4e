#pragma once

#include "drawing/layer.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QImage>
#include <QThreadPool>
#include <QTimer>

#include <optional>

namespace pegelwerk {

/// Keeps a picture of each layer up to date, with at most one painting of it under way.
class LayerStack : public QObject {
    Q_OBJECT

public:
    explicit LayerStack(QObject* parent);
    /// Stops the paintings and waits for them.
    ~LayerStack() override;

    void setLayers(const std::vector<Layer*>& layers);
    void setView(const View& view);
    [[nodiscard]] const View& view() const { return m_view; }
    [[nodiscard]] bool isBusy() const { return m_isBusy; }

    /// Paints the latest pictures where they belong in the present view.
    void paint(QPainter& painter) const;

signals:
    void pictureChanged();
    void busyChanged(bool isBusy);
    void failed(const QString& cause);

private:
    struct Job {
        View view;
        std::stop_source stop;
        QElapsedTimer age;
    };
    struct Sheet {
        Layer* layer = nullptr;
        QImage picture;
        View pictureView;
        std::optional<Job> job;
        /// The layer changed after its last painting began.
        bool isOutdated = true;
        bool wasInterrupted = false;
    };

    void layerChanged(Sheet& sheet);
    void stopJobsOfOtherViews();
    void schedule();
    void startJobs();
    void start(const std::shared_ptr<Sheet>& sheet);
    void finish(Sheet& sheet, QImage picture, const QString& failure);
    void updateBusy();
    [[nodiscard]] bool needsPainting(const Sheet& sheet) const;

    std::vector<std::shared_ptr<Sheet>> m_sheets;
    View m_view;
    bool m_isBusy = false;
    QTimer m_startTimer;
    QDeadlineTimer m_nextStart;
    QTimer m_restTimer;
    QThreadPool m_workers;
};

} // namespace pegelwerk
