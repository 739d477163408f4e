#include "tools/clipboard.h"

#include "io/project_file.h"
#include "model/text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace pegelwerk {
namespace {

/// The text of a whole town takes seconds, so it is written only if another program asks for it.
class CopiedObjects : public QMimeData {
public:
    Project project;

    [[nodiscard]] QStringList formats() const override { return {"text/plain"}; }

private:
    [[nodiscard]] QVariant retrieveData(const QString& format, QMetaType /*type*/) const override
    {
        return format == "text/plain" ? QString::fromUtf8(serialise(project)) : QVariant();
    }
};

} // namespace

void copyToClipboard(const std::vector<FeaturePtr>& objects, const QString& crs)
{
    auto* copied = new CopiedObjects;
    copied->project.settings.crs = crs;
    copied->project.features = objects;
    QGuiApplication::clipboard()->setMimeData(copied);
}

Project readClipboard()
{
    if (const auto* copied = dynamic_cast<const CopiedObjects*>(QGuiApplication::clipboard()->mimeData()))
        return copied->project;
    const QByteArray text = QGuiApplication::clipboard()->text().trimmed().toUtf8();
    return text.startsWith('{') ? parseProject(text, translate("Tools", "Clipboard")) : Project{};
}

} // namespace pegelwerk
