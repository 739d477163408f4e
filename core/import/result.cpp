#include "import/result.h"

#include "io/files.h"
#include "model/text.h"

#include <QFileInfo>
#include <QHash>

namespace pegelwerk {
namespace {

QString headingOf(ImportNote::Type type)
{
    if (type == ImportNote::Type::Repaired)
        return translate("Import", "Repaired");
    return type == ImportNote::Type::Defaulted ? translate("Import", "Default taken") : translate("Import", "Skipped");
}

} // namespace

size_t ImportResult::count(ImportNote::Type type) const
{
    return static_cast<size_t>(std::ranges::count(notes, type, &ImportNote::type));
}

QStringList ImportResult::digest() const
{
    constexpr qsizetype mostNamed = 3;
    std::map<std::pair<ImportNote::Type, QString>, QStringList> byCause;
    for (const ImportNote& note : notes)
        byCause[{note.type, note.message}] << note.object;
    QStringList lines;
    for (const auto& [cause, objects] : byCause)
        lines << QString("%1, %2 × (%3): %4")
                     .arg(headingOf(cause.first), QString::number(objects.size()),
                          objects.mid(0, mostNamed).join(", ") + (objects.size() > mostNamed ? ", …" : ""),
                          cause.second);
    return lines;
}

void writeFilesOf(const ImportResult& result)
{
    for (const ImportResult::NewFile& file : result.files) {
        prepareFolder(QFileInfo(file.path).absolutePath());
        writeFile(file.path, file.bytes);
    }
}

Project withImport(Project project, const ImportResult& result)
{
    if (result.settings)
        project.settings = *result.settings;
    QHash<QString, size_t> places;
    for (size_t i = 0; i < project.features.size(); ++i)
        places.insert(project.features[i]->id, i);
    for (const FeaturePtr& feature : result.features) {
        if (const auto place = places.constFind(feature->id); place != places.constEnd())
            project.features[*place] = feature;
        else
            project.features.push_back(feature);
    }
    return project;
}

} // namespace pegelwerk
