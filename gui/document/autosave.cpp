#include "document/autosave.h"

#include "io/files.h"
#include "io/project_file.h"

#include <QDir>
#include <QElapsedTimer>
#include <QUuid>

namespace pegelwerk {
namespace {

/// Beside each copy: the digest of the project's file, a line feed, and its path.
struct Origin {
    QByteArray digest;
    QString file;
};

Origin readOrigin(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    return {file.readLine().trimmed(), QString::fromUtf8(file.readAll())};
}

} // namespace

Autosave::Autosave(Document& document, DocumentFile& file, QString folder, QObject* parent)
    : QObject(parent), m_document(document), m_file(file), m_folder(std::move(folder)),
      m_id(QUuid::createUuid().toString(QUuid::Id128))
{
    QDir().mkpath(m_folder);
    m_lock = claim(m_id);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::follow);
    connect(&file, &DocumentFile::stateChanged, this, &Autosave::follow);
}

Autosave::~Autosave()
{
    if (m_timer.isActive())
        write();
}

QString Autosave::pathOf(const QString& id, const char* suffix) const
{
    return QDir(m_folder).filePath(id + suffix);
}

std::unique_ptr<QLockFile> Autosave::claim(const QString& id) const
{
    auto lock = std::make_unique<QLockFile>(pathOf(id, ".lock"));
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

std::chrono::milliseconds Autosave::delayAfter(std::chrono::milliseconds cost) const
{
    // A large project is not written so often that it takes a core from the calculation.
    constexpr std::chrono::milliseconds longest(5000);
    return std::max(m_shortestDelay, std::min(10 * cost, longest));
}

void Autosave::follow()
{
    if (!m_file.isModified())
        giveUp();
    else if (!m_timer.isActive())
        m_timer.start(delayAfter(m_lastCost));
}

void Autosave::giveUp()
{
    m_timer.stop();
    if (std::exchange(m_hasCopy, false))
        remove(m_id);
}

void Autosave::write()
{
    m_hasCopy = true;
    m_worker.run(
        [this, id = m_id, project = m_document.project(), digest = m_file.digest()]() -> Worker::Sequel {
            QElapsedTimer clock;
            clock.start();
            writeFile(pathOf(id, ".origin"), digest + '\n' + project.file.toUtf8());
            writeProject(project, pathOf(id, ".pegel"));
            return [this, cost = std::chrono::milliseconds(clock.elapsed())] {
                m_lastCost = cost;
                emit written();
            };
        },
        [this](const QString& cause) { emit failed(cause); });
}

void Autosave::remove(const QString& id)
{
    m_worker.run(
        [this, id] {
            QFile::remove(pathOf(id, ".pegel"));
            QFile::remove(pathOf(id, ".origin"));
            return Worker::Sequel();
        },
        [this](const QString& cause) { emit failed(cause); });
}

std::vector<Autosave::Copy> Autosave::abandoned() const
{
    std::vector<Copy> copies;
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({"*.pegel"}, QDir::Files, QDir::Time))
        if (const QString id = file.completeBaseName(); id != m_id && claim(id))
            copies.push_back({id, readOrigin(pathOf(id, ".origin")).file, file.lastModified()});
    return copies;
}

void Autosave::recover(const QString& id)
{
    m_worker.run(
        [this, id]() -> Worker::Sequel {
            const Origin origin = readOrigin(pathOf(id, ".origin"));
            auto project = std::make_shared<Project>(readProject(pathOf(id, ".pegel")));
            project->file = origin.file;
            return [this, id, project, origin] {
                m_file.adopt(std::move(*project), origin.digest);
                // The old copy becomes this window's, so the work is at no moment without one.
                if (auto lock = claim(id)) {
                    m_lock = std::move(lock);
                    m_id = id;
                    m_hasCopy = true;
                }
            };
        },
        [this](const QString& cause) { emit failed(cause); });
}

void Autosave::discard(const QString& id)
{
    if (claim(id))
        remove(id);
}

} // namespace pegelwerk
