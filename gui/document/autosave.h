#pragma once

#include "document/document_file.h"

#include <QDateTime>

namespace pegelwerk {

/// Keeps a copy of unsaved work in a folder of its own, and finds the copies that a crash left there.
/// The project's own file is never touched.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Copy {
        QString id;
        /// Empty if the project was never saved.
        QString projectFile;
        QDateTime time;
    };

    Autosave(Document& document, DocumentFile& file, QString folder, QObject* parent = nullptr);
    /// Leaves a copy of whatever is unsaved and was not given up.
    ~Autosave() override;

    /// How long after an edit its copy is written, if writing the last one took `cost`.
    [[nodiscard]] std::chrono::milliseconds delayAfter(std::chrono::milliseconds cost) const;
    /// The delay while writing is cheap.
    void setDelay(std::chrono::milliseconds delay) { m_shortestDelay = delay; }
    /// The user does not want the unsaved work. The next edit takes that back.
    void giveUp();

    /// The copies that belong to no running window, the newest first.
    [[nodiscard]] std::vector<Copy> abandoned() const;
    /// Opens the copy in place of the document's project.
    void recover(const QString& id);
    void discard(const QString& id);

signals:
    void written();
    void failed(const QString& cause);

private:
    [[nodiscard]] QString pathOf(const QString& id, const char* suffix) const;
    [[nodiscard]] std::unique_ptr<QLockFile> claim(const QString& id) const;
    void follow();
    void write();
    void remove(const QString& id);

    Document& m_document;
    DocumentFile& m_file;
    QString m_folder;
    QString m_id;
    bool m_hasCopy = false;
    std::chrono::milliseconds m_shortestDelay{500};
    std::chrono::milliseconds m_lastCost{0};
    QTimer m_timer;
    std::unique_ptr<QLockFile> m_lock;
    Worker m_worker;
};

} // namespace pegelwerk
