#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace pegelwerk {

/// Does slow work on a thread of its own, in the order in which it was given. Its destructor waits for all of it and
/// drops what was to follow, so it belongs last among the members that the work uses.
class Worker : public QObject {
public:
    /// What is left to do on the window's thread; may be empty.
    using Sequel = std::function<void()>;
    using Failure = std::function<void(const QString& cause)>;

    Worker();
    ~Worker() override;

    /// If `work` throws, `failed` is called on the window's thread.
    void run(std::function<Sequel()> work, Failure failed);
    /// For results on the way, from any thread.
    void post(Sequel sequel);

private:
    QThreadPool m_pool;
};

} // namespace pegelwerk
