#include "backdrops/crs_dialog.h"
#include "backdrops/plain_text.h"
#include "document/document.h"
#include "exchange/column_panel.h"
#include "exchange/height_panel.h"
#include "exchange/import_dialog.h"
#include "exchange/import_preview.h"
#include "exchange/option_panel.h"
#include "exchange/widgets.h"
#include "io/backdrop_file.h"
#include "io/crs_catalogue.h"
#include "io/files.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>

// What the import dialog offers for a file.
namespace pegelwerk {
namespace {

/// The columns and the Z of all the named layers, with the kind and the mapping of the first.
LayerSummary joined(const FileSummary& file, const QStringList& names)
{
    std::optional<LayerSummary> all;
    for (const LayerSummary& layer : file.layers) {
        if (!names.contains(layer.name))
            continue;
        if (!all)
            all = layer;
        for (const ColumnSummary& column : layer.columns)
            if (std::ranges::count(all->columns, column.name, &ColumnSummary::name) == 0)
                all->columns.push_back(column);
        if (layer.hasZ) {
            all->lowestZ = all->hasZ ? std::min(all->lowestZ, layer.lowestZ) : layer.lowestZ;
            all->highestZ = all->hasZ ? std::max(all->highestZ, layer.highestZ) : layer.highestZ;
            all->hasZ = true;
        }
    }
    return all.value_or(LayerSummary{});
}

QStringList defaultLayers(const FileSummary& file, std::optional<Kind> kind)
{
    QStringList names;
    try {
        for (const size_t index : chooseLayers(file, {.file = {}, .kind = kind}))
            names << file.layers[index].name;
    } catch (const InputError&) {
        // The import will put the question, and nothing is ticked for the user.
        return {};
    }
    return names;
}

QString titleOf(const QString& crs)
{
    return crs == localCrs ? ImportDialog::tr("Local metres, as they stand") : crsTitle(crs);
}

QFileDialog* mappingDialog(QWidget* parent, const QString& title, const QString& neighbour)
{
    auto* dialog =
        new QFileDialog(parent, title, QFileInfo(neighbour).absolutePath(), ImportDialog::tr("Mappings (*.json)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setDefaultSuffix("json");
    return dialog;
}

} // namespace

void ImportDialog::offerKinds()
{
    const std::vector<LayerSummary>& layers = m_summary.layers;
    const auto suitsFile = [&](Kind candidate) {
        return std::ranges::any_of(layers, [&](const LayerSummary& layer) { return suits(layer, candidate); });
    };
    const bool hasShapes = std::ranges::any_of(layers, [](const LayerSummary& layer) { return !layer.shapes.empty(); });
    const bool tellsKinds = std::ranges::any_of(layers, [](const LayerSummary& layer) { return !!layer.kind; });
    m_kind->clear();
    if (tellsKinds)
        m_kind->addItem(layers.size() == 1 ? tr("As the file says: %1").arg(fieldText(describe(*layers[0].kind).label))
                                           : tr("As the file says"));
    for (const KindDescription& description : kinds())
        if (!hasShapes || suitsFile(description.kind))
            m_kind->addItem(fieldText(description.label), static_cast<int>(description.kind));
    m_kind->setCurrentIndex(tellsKinds ? 0 : -1);

    if (!tellsKinds && layers.size() == 1 && suitsFile(Kind::Building)) {
        const HeightRule rule = proposeMapping(layers[0], Kind::Building).height;
        if (!rule.column.isEmpty() || !rule.storeysColumn.isEmpty())
            m_kind->setCurrentIndex(m_kind->findData(static_cast<int>(Kind::Building)));
    }
}

QStringList ImportDialog::checkedLayers() const
{
    QStringList names;
    for (int i = 0; i < m_layers->count(); ++i)
        if (m_layers->item(i)->checkState() == Qt::Checked)
            names << m_layers->item(i)->data(Qt::UserRole).toString();
    return names;
}

void ImportDialog::offerLayers()
{
    const std::optional<Kind> wanted = kind();
    const bool isTold = !wanted && m_kind->currentIndex() >= 0;
    const QStringList earlier = m_areLayersEdited ? checkedLayers() : QStringList();
    std::vector<const LayerSummary*> offered;
    for (const LayerSummary& layer : m_summary.layers)
        if (m_summary.layers.size() == 1 || (wanted ? suits(layer, *wanted) : !isTold || layer.kind))
            offered.push_back(&layer);
    m_areLayersEdited = std::ranges::any_of(offered, [&](const auto* layer) { return earlier.contains(layer->name); });
    const QStringList ticked = m_areLayersEdited ? earlier : defaultLayers(m_summary, wanted);

    const QSignalBlocker silence(m_layers);
    m_layers->clear();
    for (const LayerSummary* layer : offered) {
        QString title = QString("%1 (%2)").arg(layer->name, QLocale().toString(qulonglong{layer->count}));
        if (isTold)
            title += " – " + fieldText(describe(layer->kind.value_or(Kind::Foreign)).label);
        auto* item = new QListWidgetItem(title, m_layers);
        item->setData(Qt::UserRole, layer->name);
        item->setCheckState(ticked.contains(layer->name) ? Qt::Checked : Qt::Unchecked);
    }
    m_form->setRowVisible(m_layers, m_summary.layers.size() > 1);
}

void ImportDialog::offerSystems()
{
    const QString chosen = m_crs->currentData().toString();
    m_crs->clear();
    if (!m_summary.crs.isEmpty())
        m_crs->addItem(titleOf(m_summary.crs), QString());
    QStringList systems = m_summary.crsProposals + QStringList{chosen, localCrs};
    systems.removeAll(QString());
    systems.removeAll(m_summary.crs == chosen ? QString() : m_summary.crs);
    systems.removeDuplicates();
    for (const QString& crs : systems)
        m_crs->addItem(titleOf(crs), crs);
    m_crs->addItem(tr("Another system…"));
    m_crs->setCurrentIndex(!chosen.isEmpty() ? m_crs->findData(chosen) : m_summary.crs.isEmpty() ? -1 : 0);
}

void ImportDialog::offerMapping(const std::optional<Mapping>& given)
{
    const QStringList names = checkedLayers();
    const LayerSummary layer = joined(m_summary, names);
    const std::optional<Kind> mapped = kind() ? kind() : names.size() == 1 ? layer.kind : std::nullopt;
    const bool isTerrainModel = mapped == Kind::Terrain && layer.columns.empty();
    const bool isMappable = mapped && mapped != Kind::Backdrop && !isTerrainModel && !names.isEmpty();
    m_isMappingEdited = isMappable && given;
    m_options->present(layer, mapped);
    const bool wasHidden = !m_tabs->isTabVisible(1);
    m_tabs->setTabVisible(0, isMappable && HeightPanel::concerns(*mapped));
    m_tabs->setTabVisible(1, isMappable);
    m_load->setEnabled(isMappable);
    m_save->setEnabled(isMappable);
    if (!isMappable)
        return;
    const Mapping shown = given.value_or(proposeMapping(layer, *mapped));
    m_heights->present(layer, *mapped, shown.height);
    m_columns->present(layer, *mapped, shown);
    if (wasHidden)
        m_tabs->setCurrentIndex(m_tabs->isTabVisible(0) ? 0 : 1);
}

void ImportDialog::takeCrsChoice()
{
    if (m_crs->currentIndex() < m_crs->count() - 1) {
        refresh();
        return;
    }
    auto* dialog = new CrsDialog(this, CrsDialog::Purpose::File);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog](int answer) {
        if (answer == QDialog::Accepted)
            m_crs->setItemData(m_crs->currentIndex(), dialog->crs().isEmpty() ? localCrs : dialog->crs());
        offerSystems();
        refresh();
    });
    dialog->open();
}

void ImportDialog::takeAreaChoice()
{
    if (m_area->currentIndex() == 1)
        m_areas[1] = rectangleOf(m_preview->shownArea());
    m_preview->showClip(m_areas[m_area->currentIndex()]);
    refresh();
}

void ImportDialog::loadMapping()
{
    QFileDialog* dialog = mappingDialog(this, tr("Load Mapping"), m_document.project().file);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& file) {
        try {
            offerMapping(readMapping(file));
            refresh();
        } catch (const InputError& error) {
            plainMessage(this, QMessageBox::Warning, tr("Load Mapping"), QString::fromUtf8(error.what()))->open();
        }
    });
    dialog->open();
}

void ImportDialog::saveMapping()
{
    QFileDialog* dialog = mappingDialog(this, tr("Save Mapping"), m_document.project().file);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& file) {
        try {
            writeFile(file, serialise(mapping()));
        } catch (const OutputError& error) {
            plainMessage(this, QMessageBox::Warning, tr("Save Mapping"), QString::fromUtf8(error.what()))->open();
        }
    });
    dialog->open();
}

} // namespace pegelwerk
