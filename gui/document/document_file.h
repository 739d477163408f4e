#pragma once

#include "document/document.h"
#include "document/worker.h"

#include <QFileSystemWatcher>
#include <QLockFile>
#include <QTimer>

namespace pegelwerk {

/// Ties a document to its file: reads and saves off the window's thread, and notices what others do to the file.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    enum class Overwrite { OnlyWhatWasRead, Anything };

    explicit DocumentFile(Document& document, QObject* parent = nullptr);

    /// An empty project without a file.
    void create();
    /// A file among the resources, such as an example, is opened as a project without a file.
    void open(const QString& file);
    /// Takes a project that differs from its file, whose digest was `digest` when it was last read or written.
    void adopt(Project project, const QByteArray& digest);
    /// Ends with saved(), failed() or, if the document's own file has been changed by others, conflicted().
    void save(const QString& file, Overwrite overwrite = Overwrite::OnlyWhatWasRead);
    /// Emits changedOnDisk() if need be. A watcher calls it too, but not every network drive tells the watcher.
    void checkDisk();

    /// Whether closing would lose something.
    [[nodiscard]] bool isModified() const;
    /// Whether it is reading or saving.
    [[nodiscard]] bool isBusy() const { return m_reads + m_saves > 0; }
    [[nodiscard]] bool isReading() const { return m_reads > 0; }
    [[nodiscard]] const QByteArray& digest() const { return m_digest; }

signals:
    void opened();
    void saved();
    void conflicted();
    void failed(const QString& cause);
    /// What isModified() or isBusy() say, or the name of the file, may have changed.
    void stateChanged();
    /// Once for each new content.
    void changedOnDisk(bool isGone);
    void openElsewhere(const QString& computer);

private:
    void take(Project project, const QByteArray& digest);
    void attach();
    void lock();
    void endSave(bool isSaved);

    Document& m_document;
    QByteArray m_digest;
    /// What the file held when it was last looked at.
    QByteArray m_seenDigest;
    int m_reads = 0;
    int m_saves = 0;
    /// Counts the projects, so that late answers about an earlier one are dropped.
    unsigned m_generation = 0;
    std::unique_ptr<QLockFile> m_lock;
    QString m_lockedFile;
    QFileSystemWatcher m_watcher;
    QTimer m_checkTimer;
    Worker m_worker;
};

} // namespace pegelwerk
