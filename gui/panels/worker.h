#pragma once

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace pegelwerk {

/// Calls `work` on another thread, and `done` with its result on this one unless `receiver` is gone by then.
/// `work` must own all that it uses, and must not throw.
template <typename Work, typename Done>
void runOnWorker(QObject* receiver, Work work, Done done)
{
    using Result = std::invoke_result_t<Work>;
    const auto promise = std::make_shared<QPromise<Result>>();
    auto* watcher = new QFutureWatcher<Result>(receiver);
    QObject::connect(watcher, &QFutureWatcherBase::finished, receiver, [watcher, done = std::move(done)] {
        watcher->deleteLater();
        done(watcher->result());
    });
    promise->start();
    watcher->setFuture(promise->future());
    QThreadPool::globalInstance()->start([promise, work = std::move(work)] {
        promise->addResult(work());
        promise->finish();
    });
}

} // namespace pegelwerk
