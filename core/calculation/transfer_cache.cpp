#include "calculation/transfer_cache.h"

namespace pegelwerk {

void TransferCache::beginRun(std::uint64_t searchFingerprint)
{
    // A preview and its map are runs of their own, and both are worth keeping.
    constexpr unsigned recentRuns = 4;
    const std::lock_guard lock(m_mutex);
    const bool isStale = searchFingerprint != m_searchFingerprint;
    const bool isShort = m_size > m_budget / 2;
    m_searchFingerprint = searchFingerprint;
    ++m_run;
    std::erase_if(m_entries, [&](const auto& entry) {
        const bool goes = isStale || (isShort && m_run - entry.second.lastRun > recentRuns);
        m_size -= goes ? sizeOf(entry.second.transfers) : 0;
        return goes;
    });
}

TransferCache::Transfers TransferCache::find(std::uint64_t key)
{
    const std::lock_guard lock(m_mutex);
    const auto found = m_entries.find(key);
    if (found == m_entries.end())
        return nullptr;
    found->second.lastRun = m_run;
    return found->second.transfers;
}

void TransferCache::keep(std::uint64_t key, Transfers transfers)
{
    const std::lock_guard lock(m_mutex);
    const size_t size = sizeOf(transfers);
    if (m_size + size <= m_budget && m_entries.try_emplace(key, Entry{std::move(transfers), m_run}).second)
        m_size += size;
}

size_t TransferCache::sizeOf(const Transfers& transfers)
{
    constexpr size_t bookkeeping = 128;
    return transfers->size() * sizeof(Transfer) + bookkeeping;
}

} // namespace pegelwerk
