#include "calculation/control.h"

#include <algorithm>

namespace pegelwerk {

void Control::throwIfCancelled() const
{
    if (m_isCancelled.load(std::memory_order_relaxed))
        throw Cancelled();
}

void Control::begin(std::uint64_t cells)
{
    m_done = 0;
    m_total = cells;
    m_start = Clock::now();
}

double Control::fraction() const
{
    const std::uint64_t total = m_total;
    return total > 0 ? std::min(1.0, static_cast<double>(m_done) / static_cast<double>(total)) : 0.0;
}

std::optional<std::chrono::seconds> Control::timeLeft() const
{
    const double done = fraction();
    const std::chrono::duration<double> spent = Clock::now() - m_start.load();
    if (done == 0 || (done < 0.01 && spent.count() < 5))
        return std::nullopt;
    return std::chrono::ceil<std::chrono::seconds>(spent * ((1 - done) / done));
}

} // namespace pegelwerk
