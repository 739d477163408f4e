#pragma once

#include "exchange/export_dialog.h"

class QAction;

namespace pegelwerk {

class Document;

/// The menu entries Import, Export and Pack Project.
class ExchangeCommands : public QObject {
    Q_OBJECT

public:
    /// What the window knows at the time of a command.
    struct Context {
        std::function<Box()> planView;
        std::function<FinalResults()> results;
    };

    ExchangeCommands(Document& document, Context context, QWidget* window);

    [[nodiscard]] QList<QAction*> actions() const { return m_actions; }

    /// Opens the dialog, which asks for the files if none are given.
    void importFiles(const QStringList& files = {});
    void exportFiles();
    /// Asks for the archive if none is given.
    void pack(const QString& file = {});

    /// Later emits importableFound() if some of the files are more than pictures.
    void lookForImportable(const QStringList& files);
    /// By its name: a table or a list of heights, which makes no backdrop.
    static bool isOnlyImportable(const QString& file);

signals:
    void importableFound(const QStringList& files);
    void imported(const pegelwerk::Box& bounds);
    /// A sentence for the status bar.
    void done(const QString& message);

private:
    void report(const QString& title, const Written& written);

    Document& m_document;
    Context m_context;
    QWidget* m_window;
    QList<QAction*> m_actions;
    Background m_background;
};

} // namespace pegelwerk
