#include "export/staging.h"

#include "io/files.h"
#include "model/problem.h"
#include "model/text.h"

#include <filesystem>

namespace pegelwerk {
namespace {

QString prepared(const QString& folder)
{
    prepareFolder(folder);
    return QDir::cleanPath(QDir(folder).absolutePath());
}

/// It replaces `to`.
std::error_code move(const QString& from, const QString& to)
{
    std::error_code error;
    std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), error);
    return error;
}

} // namespace

void checkReplaceable(const QString& file, const QStringList& protectedFiles)
{
    const QFileInfo earlier(file);
    if (!earlier.exists())
        return;
    if (earlier.isDir())
        throw OutputError(file, translate("Results", "A folder has that name."));
    if (!earlier.isWritable())
        throw OutputError(file, translate("Results", "The file is write-protected."));
    if (std::ranges::any_of(protectedFiles, [&](const QString& other) { return QFileInfo(other) == earlier; }))
        throw OutputError(file, translate("Export", "The project needs this file. Choose another name."));
}

Staging::Staging(const QString& folder) : m_folder(prepared(folder)), m_place(targetOf("unfinished-XXXXXX"))
{
    if (!m_place.isValid() || !QDir(m_place.path()).mkdir("new"))
        throw OutputError(folder, m_place.errorString());
}

QString Staging::path() const
{
    return m_place.filePath("new");
}

QString Staging::filePath(const QString& name) const
{
    return QDir(path()).filePath(name);
}

QString Staging::targetOf(const QString& name) const
{
    return QDir(m_folder).filePath(name);
}

QStringList Staging::newNames() const
{
    return QDir(path()).entryList(QDir::Files | QDir::Hidden, QDir::Name);
}

QStringList Staging::replacedFiles() const
{
    QStringList files;
    for (const QString& name : newNames() + m_outdated)
        if (QFileInfo::exists(targetOf(name)))
            files << targetOf(name);
    files.removeDuplicates();
    return files;
}

QStringList Staging::commit(const QStringList& protectedFiles)
{
    const QStringList names = newNames();
    const QStringList replaced = replacedFiles();
    for (const QString& file : replaced)
        checkReplaceable(file, protectedFiles);

    struct Move {
        QString from;
        QString to;
        QString target;
    };
    std::vector<Move> moves;
    // A lone file takes the place of the old one in a single step, which needs no way back.
    if (names.size() + m_outdated.size() > 1)
        for (const QString& file : replaced)
            moves.push_back({file, m_place.filePath("earlier-" + QFileInfo(file).fileName()), file});
    QStringList files;
    for (const QString& name : names) {
        moves.push_back({filePath(name), targetOf(name), targetOf(name)});
        files << targetOf(name);
    }
    for (size_t done = 0; done < moves.size(); ++done) {
        const std::error_code error = move(moves[done].from, moves[done].to);
        if (!error)
            continue;
        for (size_t back = done; back-- > 0;)
            if (move(moves[back].to, moves[back].from))
                m_place.setAutoRemove(false);
        throw OutputError(moves[done].target, QString::fromLocal8Bit(error.message().c_str()));
    }
    return files;
}

} // namespace pegelwerk
