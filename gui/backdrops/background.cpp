#include "backdrops/background.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace pegelwerk {
namespace {

QThreadPool& poolOf(Lane lane)
{
    static const auto create = [](int threads) {
        auto* pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(threads);
        return pool;
    };
    static QThreadPool* const files = create(std::clamp(QThread::idealThreadCount(), 3, 6));
    static QThreadPool* const network = create(6);
    return lane == Lane::Files ? *files : *network;
}

} // namespace

void startInBackground(Lane lane, std::function<void()> task, bool isUrgent)
{
    poolOf(lane).start(std::move(task), isUrgent ? 1 : 0);
}

Background::Background() : m_link(std::make_shared<Link>())
{
    // The pools must belong to the window's thread.
    poolOf(Lane::Files);
}

Background::~Background()
{
    cancel();
}

void Background::run(Lane lane, std::function<Call(const std::stop_token&)> work)
{
    startInBackground(
        lane,
        [work = std::move(work), post = messenger(), stop = m_link->stop.get_token()] {
            if (!stop.stop_requested())
                post(work(stop));
        },
        true);
}

std::function<void(Background::Call)> Background::messenger() const
{
    return [link = m_link, receiver = const_cast<QObject*>(&m_receiver)](Call call) {
        const std::scoped_lock lock(link->mutex);
        if (link->stop.stop_requested())
            return;
        QMetaObject::invokeMethod(
            receiver,
            [link, call = std::move(call)] {
                if (!link->stop.stop_requested())
                    call();
            },
            Qt::QueuedConnection);
    };
}

void Background::cancel()
{
    const std::shared_ptr<Link> old = std::exchange(m_link, std::make_shared<Link>());
    const std::scoped_lock lock(old->mutex);
    old->stop.request_stop();
}

} // namespace pegelwerk
