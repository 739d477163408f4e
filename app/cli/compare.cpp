#include "calculation/comparison_output.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "model/text.h"

namespace pegelwerk::cli {
namespace {

class Compare : public Command {
public:
    void declare(Options& options) override
    {
        options.project(m_file);
        options.number(
            "--cells", 1, 1'000'000, [this](std::int64_t count) { m_sample.cells = static_cast<size_t>(count); },
            translate("CommandLine", "How many cells to compare; without it, %1").arg(m_sample.cells));
        options.number(
            "--seed", 0, std::numeric_limits<std::uint32_t>::max(),
            [this](std::int64_t seed) { m_sample.seed = static_cast<std::uint32_t>(seed); },
            translate("CommandLine", "The same seed picks the same cells; without it, %1").arg(m_sample.seed));
        options.json(m_isJson);
        options.threads(m_threads);
    }

    void run() override
    {
        const auto site = openSite(m_file);
        Comparison comparison;
        runWatched([&](Control& control) { comparison = compareWithReference(*site, m_sample, m_threads, control); });
        if (m_isJson)
            print(comparisonJson(*site, comparison));
        else
            print(comparisonText(*site, comparison));
    }

private:
    QString m_file;
    Sample m_sample;
    int m_threads = 0;
    bool m_isJson = false;
};

} // namespace

std::unique_ptr<Command> makeCompare()
{
    return std::make_unique<Compare>();
}

} // namespace pegelwerk::cli
