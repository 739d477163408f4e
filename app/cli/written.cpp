#include "cli/written.h"

#include "cli/console.h"
#include "model/text.h"

#include <QDir>

namespace pegelwerk::cli {
namespace {

void warnOf(const Written& written)
{
    for (const QString& warning : written.warnings)
        complain(translate("CommandLine", "Warning: %1").arg(warning));
}

} // namespace

void printWritten(const Written& written)
{
    warnOf(written);
    for (const QString& file : written.files)
        print(translate("CommandLine", "Written: %1").arg(printable(QDir::toNativeSeparators(file))) + '\n');
}

void addWritten(Json& json, const Written& written)
{
    warnOf(written);
    if (!json.contains("warnings"))
        json["warnings"] = Json::array();
    for (const QString& warning : written.warnings)
        json["warnings"].push_back({{"id", nullptr}, {"message", toJson(warning)}});
    for (const QString& file : written.files)
        json["files"].push_back(toJson(file));
}

} // namespace pegelwerk::cli
