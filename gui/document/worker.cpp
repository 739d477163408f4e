#include "document/worker.h"

#include "model/text.h"

namespace pegelwerk {

Worker::Worker()
{
    m_pool.setMaxThreadCount(1);
}

Worker::~Worker()
{
    m_pool.waitForDone();
}

void Worker::run(std::function<Sequel()> work, Failure failed)
{
    m_pool.start([this, work = std::move(work), failed = std::move(failed)] {
        try {
            post(work());
        } catch (const std::bad_alloc&) {
            post([failed] { failed(translate("Worker", "There is not enough memory.")); });
        } catch (const std::exception& error) {
            post([failed, cause = QString::fromUtf8(error.what())] { failed(cause); });
        }
    });
}

void Worker::post(Sequel sequel)
{
    if (sequel)
        QMetaObject::invokeMethod(this, std::move(sequel), Qt::QueuedConnection);
}

} // namespace pegelwerk
