#pragma once

#include "assessment/scheme.h"

#include <cstdint>
#include <mutex>
#include <unordered_map>

namespace pegelwerk {

/// Transfers of earlier runs, by tile and source, so that a change of level, hours, zone or scheme needs no search,
/// and a moved source only its own. Any thread may call anything.
class TransferCache {
public:
    using Transfers = std::shared_ptr<const std::vector<Transfer>>;

    explicit TransferCache(size_t budgetInBytes = size_t{1} << 30) : m_budget(budgetInBytes) {}

    /// Forgets everything if the scene or the settings changed, and what other runs left if room is short.
    void beginRun(std::uint64_t searchFingerprint);
    /// Null if they are not kept.
    [[nodiscard]] Transfers find(std::uint64_t key);
    /// Keeps them if they fit the budget.
    void keep(std::uint64_t key, Transfers transfers);

private:
    struct Entry {
        Transfers transfers;
        unsigned lastRun = 0;
    };

    static size_t sizeOf(const Transfers& transfers);

    std::mutex m_mutex;
    size_t m_budget;
    size_t m_size = 0;
    unsigned m_run = 0;
    std::uint64_t m_searchFingerprint = 0;
    std::unordered_map<std::uint64_t, Entry> m_entries;
};

} // namespace pegelwerk
