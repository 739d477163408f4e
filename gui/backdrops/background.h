#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>

namespace pegelwerk {

/// Slow servers must not hold up files, so each has its own threads.
enum class Lane { Files, Network };

/// Starts `task` on a thread that the application waits for when it ends. An urgent one passes those that wait.
void startInBackground(Lane lane, std::function<void()> task, bool isUrgent = false);

/// Does work for an object of the window's thread. Its end stops the work and drops the results without waiting.
class Background {
public:
    using Call = std::function<void()>;

    Background();
    ~Background();
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;

    /// What `work` returns is called on the window's thread. It must not throw.
    void run(Lane lane, std::function<Call(const std::stop_token&)> work);
    /// A function by which any thread, at any later time, has a call made on the window's thread.
    [[nodiscard]] std::function<void(Call)> messenger() const;
    /// Stops all that has been started, and drops its results.
    void cancel();

private:
    struct Link {
        std::mutex mutex;
        std::stop_source stop;
    };

    QObject m_receiver;
    std::shared_ptr<Link> m_link;
};

} // namespace pegelwerk
