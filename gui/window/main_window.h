#pragma once

#include <QMainWindow>

#include <memory>

namespace pegelwerk {

class Calculation;
class Document;
class FileCommands;
class PlanView;

/// Puts the parts of the program together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// With `calculates`, its maps are calculated however long they take, and also if the live map is off.
    void open(const QString& file, bool calculates = false);
    /// Whether it was closed in order to come back in another language.
    [[nodiscard]] bool wantsRestart() const { return m_wantsRestart; }

    [[nodiscard]] Document& document();
    [[nodiscard]] Calculation& calculation();
    [[nodiscard]] FileCommands& files();
    [[nodiscard]] PlanView& plan();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Parts;

    void connectParts();
    void makeMenus();
    void makeViewMenu();
    void makeToolBars();
    void showEditor();
    void showFileState();
    void offerRestart();
    void leave(bool restarts);

    std::unique_ptr<Parts> m_parts;
    /// Menus, bars and actions that make no sense on the start page.
    QList<QAction*> m_editorActions;
    QList<QToolBar*> m_toolBars;
    bool m_hasProject = false;
    bool m_calculatesOnOpening = false;
    bool m_mayClose = false;
    bool m_wantsRestart = false;
};

} // namespace pegelwerk
