#pragma once

#include "document/autosave.h"

class QAction;
class QMenu;

namespace pegelwerk {

class NoticeBoard;

/// New, open and save, with the questions and notices that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, NoticeBoard& notices, QWidget* window);

    void create();
    void open(const QString& file);
    void chooseAndOpen();
    /// Calls `next` once nothing can be lost by leaving the project; never, if the user prefers to stay.
    void leaveProject(const std::function<void()>& next);
    /// Posts a notice for each copy that a crash left.
    void offerRecovery();

    [[nodiscard]] DocumentFile& file() { return m_file; }
    /// New and open, then the menu of recent files.
    [[nodiscard]] QList<QAction*> openActions() const { return m_openActions; }
    /// Save and save as.
    [[nodiscard]] QList<QAction*> saveActions() const { return m_saveActions; }

private:
    void save();
    void saveAs();
    void takeOpened();
    void takeSaved();
    void askToOverwrite();
    void noteChangeOnDisk(bool isGone);
    void fillRecentMenu(QMenu& menu);

    Document& m_document;
    NoticeBoard& m_notices;
    QWidget* m_window;
    DocumentFile m_file;
    Autosave m_autosave;
    std::function<void()> m_afterSaving;
    QList<QAction*> m_openActions;
    QList<QAction*> m_saveActions;
};

} // namespace pegelwerk
