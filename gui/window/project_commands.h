#pragma once

#include <QObject>

class QAction;

namespace pegelwerk {

class BackdropImporter;
class Document;

/// Undo and redo, the settings, the coordinate system and new backdrops.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    ProjectCommands(Document& document, BackdropImporter& importer, QWidget* window);

    void editSettings();
    void chooseCrs();

    [[nodiscard]] QList<QAction*> historyActions() const { return m_historyActions; }
    /// Files first.
    [[nodiscard]] QList<QAction*> backdropActions() const { return m_backdropActions; }
    /// The settings, then the coordinate system.
    [[nodiscard]] QList<QAction*> settingsActions() const { return m_settingsActions; }

private:
    Document& m_document;
    QWidget* m_window;
    QList<QAction*> m_historyActions;
    QList<QAction*> m_backdropActions;
    QList<QAction*> m_settingsActions;
};

} // namespace pegelwerk
