#include "canvas/layer_stack.h"

#include <QPainter>

#include <utility>

namespace pegelwerk {
namespace {

/// How long the view must rest before paintings of earlier views are given up. While it moves they are left to
/// finish, since a picture that is a little off still fills the blank edge.
constexpr int restMilliseconds = 100;
/// A painting that has taken this long is given up when its layer changes, but never twice in a row.
constexpr int patienceMilliseconds = 1000;
/// Between starts. Quick layers would otherwise be painted more often than anyone sees, at the cost of a calculation.
constexpr int pauseMilliseconds = 30;
/// More than there are layers: a layer that waits for a server must not hold up the others.
constexpr int workerCount = 16;

QImage paintPicture(const Painting& painting, const View& view, const std::stop_token& stop)
{
    const double ratio = view.devicePixelRatio;
    QImage picture(static_cast<int>(std::ceil(view.size.width() * ratio)),
                   static_cast<int>(std::ceil(view.size.height() * ratio)), QImage::Format_ARGB32_Premultiplied);
    if (picture.isNull())
        throw std::bad_alloc();
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painting(painter, view, stop);
    return picture;
}

void place(QPainter& painter, const QImage& picture, const View& from, const View& to)
{
    const QPointF corner = to.toPixel(from.toPlan({0, 0}));
    const double ratio = to.devicePixelRatio;
    if (from.metresPerPixel == to.metresPerPixel && from.devicePixelRatio == ratio) {
        // On whole pixels of the screen the picture is copied and not resampled.
        if (from.bounds().overlaps(to.bounds()))
            painter.drawImage(QPointF(std::round(corner.x() * ratio), std::round(corner.y() * ratio)) / ratio, picture);
        return;
    }
    const double scale = from.metresPerPixel / to.metresPerPixel / from.devicePixelRatio;
    const QRectF target = QRectF(corner, QSizeF(picture.size()) * scale) & QRectF({0, 0}, to.size);
    if (!target.isEmpty())
        painter.drawImage(target, picture, QRectF((target.topLeft() - corner) / scale, target.size() / scale));
}

} // namespace

LayerStack::LayerStack(QObject* parent) : QObject(parent)
{
    m_workers.setMaxThreadCount(workerCount);
    m_startTimer.setSingleShot(true);
    m_restTimer.setSingleShot(true);
    connect(&m_startTimer, &QTimer::timeout, this, &LayerStack::startJobs);
    connect(&m_restTimer, &QTimer::timeout, this, &LayerStack::stopJobsOfOtherViews);
}

LayerStack::~LayerStack()
{
    for (const auto& sheet : m_sheets)
        if (sheet->job)
            sheet->job->stop.request_stop();
    m_workers.waitForDone();
}

void LayerStack::setLayers(const std::vector<Layer*>& layers)
{
    std::vector<std::shared_ptr<Sheet>> leaving = std::exchange(m_sheets, {});
    for (Layer* layer : layers) {
        if (const auto kept = std::ranges::find(leaving, layer, &Sheet::layer); kept != leaving.end()) {
            m_sheets.push_back(*kept);
            leaving.erase(kept);
            continue;
        }
        Sheet* sheet = m_sheets.emplace_back(std::make_shared<Sheet>()).get();
        sheet->layer = layer;
        connect(layer, &Layer::changed, this, [this, weak = std::weak_ptr(m_sheets.back())] {
            if (const auto alive = weak.lock())
                layerChanged(*alive);
        });
    }
    for (const auto& sheet : leaving) {
        disconnect(sheet->layer, nullptr, this, nullptr);
        if (sheet->job)
            sheet->job->stop.request_stop();
    }
    schedule();
    emit pictureChanged();
}

void LayerStack::setView(const View& view)
{
    m_view = view;
    m_restTimer.start(restMilliseconds);
    schedule();
}

void LayerStack::paint(QPainter& painter) const
{
    for (const auto& sheet : m_sheets)
        if (!sheet->picture.isNull())
            place(painter, sheet->picture, sheet->pictureView, m_view);
}

void LayerStack::layerChanged(Sheet& sheet)
{
    sheet.isOutdated = true;
    if (sheet.job && !sheet.wasInterrupted && sheet.job->age.hasExpired(patienceMilliseconds)) {
        sheet.wasInterrupted = true;
        sheet.job->stop.request_stop();
    }
    schedule();
}

void LayerStack::stopJobsOfOtherViews()
{
    for (const auto& sheet : m_sheets)
        if (sheet->job && sheet->job->view != m_view)
            sheet->job->stop.request_stop();
}

void LayerStack::schedule()
{
    if (!m_startTimer.isActive())
        m_startTimer.start(std::chrono::ceil<std::chrono::milliseconds>(m_nextStart.remainingTimeAsDuration()));
    updateBusy();
}

bool LayerStack::needsPainting(const Sheet& sheet) const
{
    return !m_view.size.isEmpty() && (sheet.isOutdated || sheet.pictureView != m_view);
}

void LayerStack::startJobs()
{
    for (const auto& sheet : m_sheets)
        if (!sheet->job && needsPainting(*sheet)) {
            start(sheet);
            m_nextStart.setRemainingTime(pauseMilliseconds);
        }
    updateBusy();
}

void LayerStack::start(const std::shared_ptr<Sheet>& sheet)
{
    sheet->isOutdated = false;
    sheet->job = Job{m_view, {}, {}};
    sheet->job->age.start();
    m_workers.start([this, weak = std::weak_ptr(sheet), painting = sheet->layer->painting(), view = m_view,
                     stop = sheet->job->stop.get_token()] {
        QImage picture;
        QString failure;
        try {
            if (painting)
                picture = paintPicture(painting, view, stop);
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        QMetaObject::invokeMethod(this, [this, weak, picture, failure] {
            if (const auto alive = weak.lock())
                finish(*alive, picture, failure);
        });
    });
}

void LayerStack::finish(Sheet& sheet, QImage picture, const QString& failure)
{
    const Job job = *std::exchange(sheet.job, std::nullopt);
    if (job.stop.stop_requested()) {
        sheet.isOutdated = true;
    } else {
        sheet.picture = std::move(picture);
        sheet.pictureView = job.view;
        sheet.wasInterrupted = false;
        emit pictureChanged();
        if (!failure.isEmpty())
            emit failed(failure);
    }
    schedule();
}

void LayerStack::updateBusy()
{
    const bool isBusy =
        std::ranges::any_of(m_sheets, [this](const auto& sheet) { return sheet->job || needsPainting(*sheet); });
    if (std::exchange(m_isBusy, isBusy) != isBusy)
        emit busyChanged(isBusy);
}

} // namespace pegelwerk
