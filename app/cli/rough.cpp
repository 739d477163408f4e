#include "calculation/provenance.h"
#include "calculation/result_json.h"
#include "calculation/rough_output.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "model/text.h"

namespace pegelwerk::cli {
namespace {

class Rough : public Command {
public:
    void declare(Options& options) override
    {
        options.project(m_file);
        options.number(
            "--margin", 0, 20, [this](std::int64_t margin) { m_margin = static_cast<Decibel>(margin); },
            translate("CommandLine", "Decibels to stay below the limits, for uncertain emissions (default: 0)"));
        options.json(m_isJson);
        options.calculation(m_run);
    }

    void run() override
    {
        const auto site = openSite(m_file);
        if (site->project().all(Kind::Receiver).empty())
            throw InputError(m_file, {}, translate("CommandLine", "The project has no receiver."));
        RoughForecast forecast;
        runWatched([&](Control& control) { forecast = calculateRoughForecast(*site, m_margin, m_run, control); });
        if (m_isJson)
            print(resultBytes(toJson(forecast, *site, m_run)));
        else
            print(programName() + '\n' +
                  translate("CommandLine", "Rough forecast: distance, solid angle and directivity only") + "\n\n" +
                  plainText(roughTable(*site, forecast)) + '\n' + roughVerdict(forecast));
    }

private:
    QString m_file;
    Decibel m_margin = 0;
    bool m_isJson = false;
    RunOptions m_run;
};

} // namespace

std::unique_ptr<Command> makeRough()
{
    return std::make_unique<Rough>();
}

} // namespace pegelwerk::cli
