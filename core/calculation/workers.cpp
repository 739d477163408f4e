#include "calculation/workers.h"

// Qt defines this word, and oneTBB uses it as a name.
#undef emit
#include <tbb/info.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

namespace pegelwerk {

std::uint64_t runJobs(const Site& site, const RunOptions& options, const Control& control, size_t count,
                      const std::function<void(size_t, Engine&)>& job)
{
    std::atomic<size_t> next = 0;
    std::atomic<std::uint64_t> paths = 0;
    const auto work = [&] {
        const std::unique_ptr<Engine> engine = makeEngine(site, options, control);
        for (size_t index = next++; index < count && !tbb::is_current_task_group_canceling(); index = next++) {
            control.throwIfCancelled();
            job(index, *engine);
        }
        paths += engine->pathCount();
    };

    const int cores = tbb::info::default_concurrency();
    const int threads = options.threads > 0 ? std::min(options.threads, cores) : cores;
    tbb::task_arena(threads).execute([&] {
        tbb::task_group group;
        for (int thread = 1; thread < threads; ++thread)
            group.run(work);
        group.run_and_wait(work);
    });
    return paths;
}

} // namespace pegelwerk
