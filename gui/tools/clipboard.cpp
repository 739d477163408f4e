#include "tools/clipboard.h"

#include "io/project_file.h"
#include "model/text.h"

#include <QClipboard>
#include <QGuiApplication>

namespace pegelwerk {

void copyToClipboard(const std::vector<FeaturePtr>& objects, const QString& crs)
{
    Project project;
    project.settings.crs = crs;
    project.features = objects;
    QGuiApplication::clipboard()->setText(QString::fromUtf8(serialise(project)));
}

Project readClipboard()
{
    const QByteArray text = QGuiApplication::clipboard()->text().trimmed().toUtf8();
    if (!text.startsWith('{'))
        return {};
    return parseProject(text, translate("Tools", "Clipboard"));
}

} // namespace pegelwerk
