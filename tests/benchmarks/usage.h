#pragma once

#include <QSysInfo>

#include <chrono>
#include <cmath>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <psapi.h>
#else
#include <sys/resource.h>
#endif

namespace pegelwerk {

/// Of this process so far.
struct Usage {
    double wallSeconds = 0;
    double cpuSeconds = 0;
    double peakBytes = 0;
};

inline Usage usageNow()
{
    const double wall = std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#ifdef Q_OS_WIN
    FILETIME created, exited, kernel, user;
    GetProcessTimes(GetCurrentProcess(), &created, &exited, &kernel, &user);
    PROCESS_MEMORY_COUNTERS memory{};
    GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory);
    const auto seconds = [](FILETIME time) { return (std::ldexp(time.dwHighDateTime, 32) + time.dwLowDateTime) / 1e7; };
    return {wall, seconds(kernel) + seconds(user), static_cast<double>(memory.PeakWorkingSetSize)};
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const auto seconds = [](timeval time) {
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    const double bytesPerUnit = QSysInfo::kernelType() == "darwin" ? 1 : 1024;
    return {wall, seconds(usage.ru_utime) + seconds(usage.ru_stime),
            static_cast<double>(usage.ru_maxrss) * bytesPerUnit};
#endif
}

} // namespace pegelwerk
