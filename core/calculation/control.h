#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <optional>

namespace pegelwerk {

/// Thrown out of a calculation that was cancelled.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// The line between a running calculation and the thread that waits for it. Any thread may call anything.
class Control {
public:
    void cancel() { m_isCancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_isCancelled; }
    void throwIfCancelled() const;

    /// Starts to count towards `cells`, and starts the clock.
    void begin(std::uint64_t cells);
    void advance(std::uint64_t cells) { m_done += cells; }

    /// From 0 to 1.
    [[nodiscard]] double fraction() const;
    /// Nothing until enough is done to tell.
    [[nodiscard]] std::optional<std::chrono::seconds> timeLeft() const;

private:
    using Clock = std::chrono::steady_clock;

    std::atomic<bool> m_isCancelled = false;
    std::atomic<std::uint64_t> m_total = 0;
    std::atomic<std::uint64_t> m_done = 0;
    std::atomic<Clock::time_point> m_start = Clock::now();
};

} // namespace pegelwerk
