#include "calculation/record_output.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "io/files.h"
#include "model/text.h"

#include <QDir>
#include <QFileInfo>

namespace pegelwerk::cli {
namespace {

bool isSameFile(const QString& one, const QString& other)
{
    const auto pathOf = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    return !one.isEmpty() && !other.isEmpty() && pathOf(QFileInfo(one)) == pathOf(QFileInfo(other));
}

class RecordCommand : public Command {
public:
    void declare(Options& options) override
    {
        options.project(m_file);
        options.text("--receiver", "ID", m_receiver, translate("CommandLine", "The id of the receiver"));
        options.require("--receiver");
        options.json(m_isJson);
        options.text("--csv", "FILE", m_csv, translate("CommandLine", "Write the terms for a spreadsheet"));
        options.text("--lines", "FILE", m_lines, translate("CommandLine", "Write the paths as GeoJSON lines in 3D"));
        options.calculation(m_run);
    }

    void run() override
    {
        if (isSameFile(m_csv, m_file) || isSameFile(m_lines, m_file) || isSameFile(m_csv, m_lines))
            throw UsageError(translate("CommandLine", "The project, --csv and --lines must be different files."));
        const auto site = openSite(m_file);
        Record record;
        runWatched([&](Control& control) { record = recordAt(*site, m_receiver, m_run, control); });
        if (!m_csv.isEmpty())
            save(m_csv, recordCsv(*site, m_run, record));
        if (!m_lines.isEmpty())
            save(m_lines, recordLines(*site, m_run, record));
        if (m_isJson)
            print(recordJson(*site, m_run, record));
        else if (m_csv.isEmpty() && m_lines.isEmpty())
            print(recordText(*site, m_run, record));
    }

private:
    void save(const QString& file, const QByteArray& bytes) const
    {
        writeFile(file, bytes);
        if (!m_isJson)
            print(translate("CommandLine", "Written: %1").arg(QDir::toNativeSeparators(file)) + '\n');
    }

    QString m_file;
    QString m_receiver;
    QString m_csv;
    QString m_lines;
    bool m_isJson = false;
    RunOptions m_run;
};

} // namespace

std::unique_ptr<Command> makeRecord()
{
    return std::make_unique<RecordCommand>();
}

} // namespace pegelwerk::cli
