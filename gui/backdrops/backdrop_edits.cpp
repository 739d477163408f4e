#include "backdrops/backdrop_edits.h"

#include "backdrops/backdrop_layer.h"
#include "io/backdrop_file.h"
#include "model/backdrop_fields.h"
#include "model/site_fields.h"
#include "model/text.h"

#include <QDir>
#include <QFileInfo>

namespace pegelwerk {
namespace {

/// They stand out on an aerial photo, on white and on black.
constexpr const char* lineColours[]{"#00b4d8", "#f2b705", "#be4bdb", "#e8590c", "#4c6ef5", "#e64980"};

class Stacker {
public:
    Stacker(const Document& document, const BackdropLayer& layer)
        : m_document(document), m_stack(backdropStackOf(document.project()))
    {
        for (size_t place = 0; place < m_stack.size(); ++place) {
            const Feature& first = *m_stack[place].front();
            if (layer.status(first.id).isVector || first.properties.has(fields::lineColour))
                ++m_vectorCount;
            else
                m_abovePictures = place + 1;
        }
    }

    void addVectors(Properties properties)
    {
        properties.set(fields::lineColour, lineColours[m_vectorCount++ % std::size(lineColours)]);
        insert(m_stack.size(), {properties});
    }
    void addPictures(const std::vector<Properties>& tiles) { insert(m_abovePictures++, tiles); }
    void addAtBottom(const Properties& properties) { insert(0, {properties}); }

    [[nodiscard]] QString freeMosaicName(const QString& wanted) const
    {
        const auto nameOf = [](const BackdropGroup& group) { return group.front()->properties.get(fields::mosaic); };
        QString name = wanted;
        for (int number = 2; std::ranges::count(m_stack, name, nameOf) > 0; ++number)
            name = QString("%1 (%2)").arg(wanted, QString::number(number));
        return name;
    }

    [[nodiscard]] Addition result() const
    {
        const QString text = m_ids.size() == 1 ? translate("BackdropEdits", "Add backdrop")
                                               : translate("BackdropEdits", "Add backdrops");
        return {{text, numbered(m_stack)}, m_ids};
    }

private:
    void insert(size_t place, const std::vector<Properties>& members)
    {
        BackdropGroup group;
        for (const Properties& properties : members) {
            m_ids << m_document.freeId("backdrop", m_taken);
            m_taken << m_ids.back();
            group.push_back(std::make_shared<const Feature>(Feature{m_ids.back(), Kind::Backdrop, {}, properties}));
        }
        m_stack.insert(m_stack.begin() + static_cast<std::ptrdiff_t>(place), std::move(group));
    }

    const Document& m_document;
    BackdropStack m_stack;
    size_t m_abovePictures = 0;
    size_t m_vectorCount = 0;
    QStringList m_ids;
    QSet<QString> m_taken;
};

Properties propertiesOf(const ImportedFile& file, const Project& project)
{
    Properties properties;
    properties.set(fields::name, QFileInfo(file.file).completeBaseName());
    properties.set(fields::backdropFile, pathInProject(file.file, project));
    if (file.isCrsAssigned)
        properties.set(fields::backdropCrs, file.crs.isEmpty() ? localCrs : file.crs);
    return properties;
}

/// The words that the tiles' names start with, or else the name of their folder.
QString mosaicName(const std::vector<Properties>& tiles, const QString& firstFile)
{
    QString stem = tiles.front().get(fields::name);
    for (const Properties& tile : tiles)
        while (!tile.get(fields::name).startsWith(stem))
            stem.chop(1);
    while (!stem.isEmpty() && !stem.back().isLetter())
        stem.chop(1);
    return stem.size() >= 3 ? stem : QFileInfo(firstFile).absoluteDir().dirName() + "/…";
}

} // namespace

Addition additionOf(const ImportBatch& batch, const Document& document, const BackdropLayer& layer)
{
    const Project& project = document.project();
    Stacker stacker(document, layer);
    for (const std::vector<size_t>& group : batch.groups()) {
        const ImportedFile& first = batch.files[group.front()];
        std::vector<Properties> members;
        for (const size_t member : group)
            members.push_back(propertiesOf(batch.files[member], project));
        if (members.size() > 1) {
            const QString name = stacker.freeMosaicName(mosaicName(members, first.file));
            for (Properties& tile : members)
                tile.set(fields::mosaic, name);
        }
        if (first.isVector)
            stacker.addVectors(members.front());
        else
            stacker.addPictures(members);
    }
    Addition addition = stacker.result();
    addition.edit.settings = project.settings;
    addition.edit.settings->crs = batch.projectCrs;
    return addition;
}

Addition additionOf(Properties backdrop, const Document& document, const BackdropLayer& layer)
{
    Stacker stacker(document, layer);
    if (backdrop.has(fields::webAddress))
        stacker.addAtBottom(backdrop);
    else
        stacker.addPictures({std::move(backdrop)});
    return stacker.result();
}

Edit relocationOf(const QString& id, const QString& file, const Document& document, const BackdropLayer& layer)
{
    const Project& project = document.project();
    const QDir folder = QFileInfo(file).absoluteDir();
    Edit edit{translate("BackdropEdits", "Find backdrop")};
    for (const Feature* backdrop : project.all(Kind::Backdrop)) {
        const QString name = QFileInfo(project.resolve(backdrop->properties.get(fields::backdropFile))).fileName();
        const bool isBeside = layer.status(backdrop->id).state == BackdropStatus::State::Missing && folder.exists(name);
        if (backdrop->id != id && !isBeside)
            continue;
        edit.put.push_back(*backdrop);
        edit.put.back().properties.set(fields::backdropFile,
                                       pathInProject(backdrop->id == id ? file : folder.filePath(name), project));
    }
    return edit;
}

} // namespace pegelwerk
