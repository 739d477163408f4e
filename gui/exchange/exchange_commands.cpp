#include "exchange/exchange_commands.h"

#include "backdrops/plain_text.h"
#include "document/document.h"
#include "exchange/import_dialog.h"
#include "export/pack.h"
#include "io/backdrop_file.h"

#include <QAction>
#include <QFileDialog>
#include <QProgressDialog>

namespace pegelwerk {
namespace {

bool hasSuffixAmong(const QString& file, const char* suffixes)
{
    return QString(suffixes).split(' ').contains(QFileInfo(file).suffix(), Qt::CaseInsensitive);
}

bool holdsTerrain(const QString& file, const std::stop_token& stop)
{
    try {
        const FileSummary summary = inspectFile({.file = file}, {}, stop);
        return !summary.layers.empty() && summary.layers.front().kind == Kind::Terrain;
    } catch (const std::exception&) {
        // A photo is refused, and the backdrop reports a damaged file.
        return false;
    }
}

} // namespace

ExchangeCommands::ExchangeCommands(Document& document, Context context, QWidget* window)
    : m_document(document), m_context(std::move(context)), m_window(window)
{
    const auto add = [this](const char* name, const QString& text, const QKeySequence& shortcut, auto command) {
        auto* action = new QAction(text, m_window);
        action->setObjectName(name);
        action->setShortcut(shortcut);
        connect(action, &QAction::triggered, this, command);
        m_actions << action;
    };
    add("import", tr("&Import…"), {"Ctrl+I"}, [this] { importFiles(); });
    add("export", tr("E&xport…"), {"Ctrl+Shift+E"}, [this] { exportFiles(); });
    add("pack", tr("Pac&k Project…"), {}, [this] { pack(); });
}

void ExchangeCommands::importFiles(const QStringList& files)
{
    auto* dialog = new ImportDialog(m_document, m_context.planView(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ImportDialog::imported, this, [this](const Box& bounds, size_t count) {
        emit imported(bounds);
        emit done(tr("Imported: %1").arg(QLocale().toString(qulonglong{count})));
    });
    dialog->open();
    if (files.isEmpty())
        dialog->chooseFiles();
    else
        dialog->setFiles(files);
}

void ExchangeCommands::exportFiles()
{
    auto* dialog = new ExportDialog(m_document.project(), m_context.results(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::written, this, [this](const Written& written) { report(tr("Export"), written); });
    dialog->open();
}

void ExchangeCommands::pack(const QString& file)
{
    const Project& project = m_document.project();
    const QString title = tr("Pack Project");
    if (file.isEmpty()) {
        const QFileInfo own(project.file);
        const QString start = project.file.isEmpty() ? QString() : own.dir().filePath(own.completeBaseName() + ".zip");
        auto* dialog = new QFileDialog(m_window, title, start, tr("ZIP archives (*.zip)"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix("zip");
        connect(dialog, &QFileDialog::fileSelected, this, &ExchangeCommands::pack, Qt::QueuedConnection);
        dialog->open();
        return;
    }
    auto* progress = new QProgressDialog(tr("Packing the project and its files…"), tr("Cancel"), 0, 0, m_window);
    progress->setWindowTitle(title);
    progress->setWindowModality(Qt::WindowModal);
    connect(progress, &QProgressDialog::canceled, this, [this, progress] {
        m_background.cancel();
        progress->deleteLater();
    });
    progress->show();
    m_background.run(Lane::Files, [this, project, file, title, progress](const std::stop_token& stop) {
        Written written{{file}, {}};
        QString failure;
        try {
            written.warnings = packProject(project, file, stop).warnings;
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        return [this, title, progress, written, failure] {
            delete progress;
            if (failure.isEmpty())
                report(title, written);
            else
                plainMessage(m_window, QMessageBox::Critical, title, failure)->open();
        };
    });
}

void ExchangeCommands::report(const QString& title, const Written& written)
{
    const QString place = written.files.size() == 1 ? written.files.front() : QFileInfo(written.files.value(0)).path();
    const QString message = tr("Written to %1").arg(QDir::toNativeSeparators(place));
    emit done(message);
    if (!written.warnings.isEmpty())
        plainMessage(m_window, QMessageBox::Warning, title, message + "\n\n" + written.warnings.mid(0, 10).join('\n'))
            ->open();
}

void ExchangeCommands::lookForImportable(const QStringList& files)
{
    m_background.run(Lane::Files, [this, files](const std::stop_token& stop) {
        QStringList data = files;
        data.removeIf([](const QString& file) {
            return isSideFile(file) || hasSuffixAmong(file, "tif tiff jp2 jpg jpeg png gif bmp webp pdf ecw sid img");
        });
        QStringList tiles = files;
        tiles.removeIf([](const QString& file) { return !hasSuffixAmong(file, "tif tiff"); });
        if (data.isEmpty() && !tiles.isEmpty() && holdsTerrain(tiles.front(), stop))
            data = tiles;
        return [this, data] {
            if (!data.isEmpty())
                emit importableFound(data);
        };
    });
}

bool ExchangeCommands::isOnlyImportable(const QString& file)
{
    return hasSuffixAmong(file, "xlsx txt xyz") || file.endsWith(".city.json", Qt::CaseInsensitive);
}

} // namespace pegelwerk
