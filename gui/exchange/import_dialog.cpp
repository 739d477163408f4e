#include "exchange/import_dialog.h"

#include "backdrops/plain_text.h"
#include "document/document.h"
#include "exchange/column_panel.h"
#include "exchange/height_panel.h"
#include "exchange/import_preview.h"
#include "exchange/option_panel.h"
#include "exchange/widgets.h"
#include "io/backdrop_file.h"
#include "model/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace pegelwerk {
namespace {

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

/// Without the file, which the dialog shows.
QString causeOf(const InputError& error, const QStringList& files)
{
    QString text = QString::fromUtf8(error.what());
    return files.size() == 1 ? text.remove(QDir::toNativeSeparators(files.front()) + ": ") : text;
}

} // namespace

ImportDialog::ImportDialog(Document& document, const Box& planView, QWidget* parent)
    : QDialog(parent), m_document(document), m_tabs(new QTabWidget), m_heights(new HeightPanel),
      m_columns(new ColumnPanel), m_options(new OptionPanel), m_preview(new ImportPreview)
{
    setWindowTitle(tr("Import"));
    auto* controls = new QWidget(this);
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    m_form = new QFormLayout;
    column->addLayout(m_form);
    makeForm(*m_form, planView);
    m_tabs->addTab(scrolling(m_heights), tr("&Height"));
    m_tabs->addTab(scrolling(m_columns), tr("Col&umns"));
    m_tabs->addTab(scrolling(m_options), tr("&More"));
    column->addWidget(m_tabs, 1);
    controls->setFixedWidth(fontMetrics().height() * 32);

    auto* box = new QVBoxLayout(this);
    auto* row = new QHBoxLayout;
    box->addLayout(row, 1);
    row->addWidget(controls);
    row->addWidget(m_preview, 1);
    box->addLayout(makeButtons());
    resize(1200, 640);

    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, this, &ImportDialog::start);
    const auto takeMapping = [this] {
        m_isMappingEdited = true;
        refresh();
    };
    connect(m_heights, &HeightPanel::edited, this, takeMapping);
    connect(m_columns, &ColumnPanel::edited, this, takeMapping);
    connect(m_options, &OptionPanel::edited, this, &ImportDialog::refresh);
    // A result's ids and settings fit only the project for which it was made.
    const auto followProject = [this] {
        m_preview->showSite(m_document.project());
        refresh();
    };
    connect(&document, &Document::changed, this, followProject);
    connect(&document, &Document::projectReset, this, followProject);
    m_preview->showSite(document.project());
    setFiles({});
}

void ImportDialog::makeForm(QFormLayout& form, const Box& planView)
{
    m_file = new QPushButton;
    m_file->setObjectName("file");
    m_file->setAutoDefault(false);
    m_file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_format = plainLabel(this);
    m_kind = narrowCombo("kind");
    m_kind->setPlaceholderText(tr("Choose…"));
    m_layers = new QListWidget;
    m_layers->setObjectName("layers");
    m_layers->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_layers->setFixedHeight(fontMetrics().height() * 7);
    m_crs = narrowCombo("crs");
    m_crs->setPlaceholderText(tr("The file names none. Choose…"));
    m_area = narrowCombo("area");
    form.setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form.addRow(tr("&File:"), m_file);
    form.addRow(tr("Format:"), m_format);
    form.addRow(tr("Import &as:"), m_kind);
    form.addRow(tr("&Layers:"), m_layers);
    form.addRow(tr("C&oordinates:"), m_crs);
    form.addRow(tr("A&rea:"), m_area);

    const auto addArea = [this](const QString& title, Polygon area) {
        m_area->addItem(title);
        m_areas.push_back(std::move(area));
    };
    addArea(tr("Everything"), {});
    addArea(tr("What the preview shows now"), {});
    const Project& project = m_document.project();
    if (!planView.isEmpty() && !project.features.empty())
        addArea(tr("What the plan shows"), rectangleOf(planView));
    constexpr int mostAreas = 40;
    for (const FeaturePtr& feature : project.features)
        if (feature->geometry.shape == Shape::Polygon && m_area->count() < mostAreas &&
            (feature->kind == Kind::Grid || feature->kind == Kind::PlanBoundary ||
             m_document.selection().contains(feature->id)))
            addArea(fieldText(describe(feature->kind).label) + ": " + feature->displayName(), feature->geometry.plan());

    connect(m_file, &QPushButton::clicked, this, &ImportDialog::chooseFiles);
    connect(m_kind, &QComboBox::activated, this, [this] {
        if (m_inspected && m_inspected->kind == kind())
            return;
        m_inspected.reset();
        m_isMappingEdited = false;
        refresh();
    });
    connect(m_layers, &QListWidget::itemChanged, this, [this] {
        m_areLayersEdited = true;
        offerMapping(m_isMappingEdited && kind() ? std::optional(mapping()) : std::nullopt);
        refresh();
    });
    connect(m_crs, &QComboBox::activated, this, &ImportDialog::takeCrsChoice);
    connect(m_area, &QComboBox::activated, this, &ImportDialog::takeAreaChoice);
}

QLayout* ImportDialog::makeButtons()
{
    m_load = new QPushButton(tr("Loa&d Mapping…"), this);
    m_save = new QPushButton(tr("&Save Mapping…"), this);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_load->setObjectName("load-mapping");
    m_save->setObjectName("save-mapping");
    m_import->setObjectName("import");
    for (QPushButton* button : {m_load, m_save, buttons->button(QDialogButtonBox::Cancel)})
        button->setAutoDefault(false);
    m_import->setDefault(true);
    connect(m_load, &QPushButton::clicked, this, &ImportDialog::loadMapping);
    connect(m_save, &QPushButton::clicked, this, &ImportDialog::saveMapping);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(m_load);
    row->addWidget(m_save);
    row->addWidget(buttons, 1);
    return row;
}

void ImportDialog::chooseFiles()
{
    const QString neighbour = m_files.value(0, m_document.project().file);
    auto* dialog = new QFileDialog(this, tr("Choose a File, or Several Tiles"), QFileInfo(neighbour).absolutePath());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters({tr("Geodata and tables") +
                                " (*.shp *.zip *.gz *.gpkg *.geojson *.json *.kml *.kmz *.dxf *.gml "
                                "*.xml *.osm *.pbf *.tif *.tiff *.asc *.xyz *.txt *.csv *.xlsx)",
                            tr("All files") + " (*)"});
    connect(dialog, &QFileDialog::filesSelected, this, &ImportDialog::setFiles);
    dialog->open();
}

void ImportDialog::setFiles(QStringList files)
{
    if (!std::ranges::all_of(files, isSideFile))
        files.removeIf(isSideFile);
    m_files = std::move(files);
    const QString name = QFileInfo(m_files.value(0)).fileName().replace('&', "&&");
    m_file->setText(m_files.isEmpty()     ? tr("Choose…")
                    : m_files.size() == 1 ? name
                                          : tr("%1 and %2 more").arg(name, QString::number(m_files.size() - 1)));
    m_file->setToolTip("<p>" + QDir::toNativeSeparators(m_files.value(0)).toHtmlEscaped() + "</p>");
    m_summary = {};
    m_inspected.reset();
    m_lastTopic.reset();
    m_isNewFile = true;
    m_isMappingEdited = m_areLayersEdited = false;
    m_format->clear();
    m_crs->clear();
    m_options->reset();
    offerKinds();
    offerLayers();
    offerMapping();
    refresh();
}

std::optional<Kind> ImportDialog::kind() const
{
    const QVariant choice = m_kind->currentData();
    return choice.isValid() ? std::optional(static_cast<Kind>(choice.toInt())) : std::nullopt;
}

Mapping ImportDialog::mapping() const
{
    Mapping whole = m_columns->mapping();
    whole.height = m_tabs->isTabVisible(0) ? m_heights->rule() : HeightRule{};
    return whole;
}

ImportRequest ImportDialog::inspection() const
{
    ImportRequest options;
    m_options->fillIn(options);
    return {.file = m_files.value(0), .kind = kind(), .unit = options.unit, .encoding = options.encoding};
}

ImportRequest ImportDialog::request() const
{
    ImportRequest request{.file = m_files.value(0), .moreFiles = m_files.mid(1), .kind = kind()};
    m_options->fillIn(request);
    if (m_areLayersEdited || (m_isMappingEdited && !kind()))
        request.layers = checkedLayers();
    if (m_isMappingEdited)
        request.mapping = mapping();
    request.crs = m_crs->currentData().toString();
    request.clip = m_areas[m_area->currentIndex()];
    return request;
}

void ImportDialog::refresh()
{
    m_background.cancel();
    m_result.reset();
    m_import->setEnabled(false);
    if (m_files.isEmpty()) {
        takeObstacle({tr("Choose a file: a shapefile, GeoPackage, DXF, ALKIS, CityGML, OpenStreetMap, XPlanGML, "
                         "terrain model or table.")});
        return;
    }
    m_isBusy = true;
    m_preview->showBusy();
    m_pause.start();
}

void ImportDialog::start()
{
    const Project project = m_document.project();
    if (const ImportRequest wanted = inspection(); m_inspected != wanted) {
        attempt([this, wanted, project](const std::stop_token& stop) -> Background::Call {
            return [this, wanted, summary = inspectFile(wanted, project, stop)] {
                m_inspected = wanted;
                takeSummary(summary);
                start();
            };
        });
    } else if (m_kind->currentIndex() < 0) {
        takeObstacle({tr("Choose what to import it as."), ImportQuestion::Topic::Kind});
    } else if (m_areLayersEdited && checkedLayers().isEmpty()) {
        takeObstacle({tr("Tick the layers to import.")});
    } else {
        attempt([this, asked = request(), project](const std::stop_token& stop) -> Background::Call {
            return [this, result = std::make_shared<const ImportResult>(importFile(asked, project, stop))] {
                m_result = result;
                m_isBusy = false;
                m_preview->showResult(result);
                m_heights->showDefaultCount(result->defaultHeights);
                m_import->setEnabled(true);
            };
        });
    }
}

void ImportDialog::attempt(std::function<Background::Call(const std::stop_token&)> work)
{
    m_background.run(Lane::Files, [this, files = m_files, work = std::move(work)](const std::stop_token& stop) {
        Obstacle obstacle;
        try {
            return work(stop);
        } catch (const ImportQuestion& question) {
            obstacle = {causeOf(question, files), question.topic()};
        } catch (const InputError& error) {
            obstacle.text = causeOf(error, files);
        } catch (const std::bad_alloc&) {
            obstacle.text = tr("There is not enough memory. Choose a smaller area.");
        } catch (const std::exception& error) {
            obstacle.text = QString::fromUtf8(error.what());
        }
        return Background::Call([this, obstacle] { takeObstacle(obstacle); });
    });
}

void ImportDialog::takeSummary(FileSummary summary)
{
    m_summary = std::move(summary);
    m_format->setText(m_summary.format);
    if (std::exchange(m_isNewFile, false) && !kind()) {
        offerKinds();
        // A kind that the summary has suggested needs no second look at the file.
        m_inspected->kind = kind();
    }
    offerSystems();
    offerLayers();
    offerMapping(m_isMappingEdited ? std::optional(mapping()) : std::nullopt);
}

void ImportDialog::takeObstacle(const Obstacle& obstacle)
{
    using Topic = ImportQuestion::Topic;
    m_isBusy = false;
    setEnabled(true);
    m_preview->showObstacle(obstacle.topic == Topic::Z ? tr("Say under Height what the file's Z means.")
                                                       : obstacle.text);
    if (obstacle.topic == Topic::Z)
        m_heights->showReadings(obstacle.text);
    // Someone who has turned to another control in the meantime is not pulled back.
    if (std::exchange(m_lastTopic, obstacle.topic) == obstacle.topic)
        return;
    if (obstacle.topic == Topic::Z) {
        m_tabs->setCurrentIndex(0);
    } else if (obstacle.topic == Topic::Unit || obstacle.topic == Topic::Encoding) {
        m_tabs->setCurrentIndex(2);
    } else if (obstacle.topic == Topic::Kind) {
        m_kind->setFocus();
    }
}

void ImportDialog::accept()
{
    if (!m_result)
        return;
    m_isBusy = true;
    setEnabled(false);
    const QString text = tr("Import %1").arg(QFileInfo(m_files.front()).fileName());
    attempt([this, text, result = m_result](const std::stop_token&) -> Background::Call {
        writeFilesOf(*result);
        auto edit = std::make_shared<Edit>(Edit{.text = text, .settings = result->settings});
        edit->put.reserve(result->features.size());
        for (const FeaturePtr& feature : result->features)
            edit->put.push_back(*feature);
        return [this, edit, result] {
            m_document.disconnect(this);
            m_document.apply(std::move(*edit));
            m_isBusy = false;
            emit imported(result->bounds, result->importedCount());
            QDialog::accept();
        };
    });
}

void ImportDialog::reject()
{
    m_pause.stop();
    m_background.cancel();
    QDialog::reject();
}

} // namespace pegelwerk
