#include "backdrops/backdrop_importer.h"

#include "backdrops/backdrop_edits.h"
#include "backdrops/backdrop_layer.h"
#include "backdrops/control_points_dialog.h"
#include "backdrops/crs_dialog.h"
#include "backdrops/plain_text.h"
#include "backdrops/web_map_dialog.h"
#include "io/backdrop_file.h"
#include "io/crs_catalogue.h"
#include "model/backdrop_fields.h"
#include "model/site_fields.h"
#include "model/text.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QPointer>
#include <QPushButton>

#include <deque>

namespace pegelwerk {
namespace {

constexpr const char* picturePatterns = "*.tif *.tiff *.jp2 *.jpg *.jpeg *.png *.bmp *.gif *.webp *.pdf";
constexpr const char* vectorPatterns =
    "*.shp *.gpkg *.geojson *.json *.dxf *.gml *.xml *.kml *.kmz *.osm *.pbf *.fgb *.tab *.mif *.gpx *.dgn *.zip *.gz";

/// The shorter form, as people write it.
QString codeOf(QString crs)
{
    return crs.replace("urn:ogc:def:crs:EPSG::", "EPSG:");
}

QString questionAbout(const ImportedFile& file, qsizetype othersAlike)
{
    const QString name = QFileInfo(file.file).fileName();
    const auto rounded = [](double value) {
        return numberText(std::abs(value) > 360 ? std::round(value) : std::round(value * 1000) / 1000);
    };
    QString text = file.contradictedCrs.isEmpty()
                       ? BackdropImporter::tr("%1 names no coordinate system.").arg(name)
                       : BackdropImporter::tr("%1 names %2, but its coordinates do not fit that.")
                             .arg(name, crsTitle(file.contradictedCrs));
    text += ' ' + BackdropImporter::tr("Its centre is at x = %1, y = %2. Which system is it in?")
                      .arg(rounded(file.bounds.centre().x), rounded(file.bounds.centre().y));
    if (othersAlike > 0)
        text += ' ' + BackdropImporter::tr("The answer also holds for the other files near it (%1).").arg(othersAlike);
    return text;
}

} // namespace

class BackdropImporter::Implementation {
public:
    Implementation(BackdropImporter& importer, Document& openDocument, BackdropLayer& backdrops, QWidget* parent)
        : document(openDocument), layer(backdrops), window(parent), m_importer(importer)
    {
        connect(&document, &Document::projectReset, &importer, [this] { abandon(); });
    }

    ~Implementation()
    {
        for (const QPointer<QDialog>& dialog : m_dialogs)
            delete dialog.data();
    }

    /// Shows the dialog without waiting, and closes it unanswered if another project is opened.
    void ask(QDialog* dialog, const std::function<void(bool isAccepted)>& then, bool isModal = true)
    {
        std::erase(m_dialogs, nullptr);
        m_dialogs.emplace_back(dialog);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::finished, &m_importer, [then](int result) { then(result == QDialog::Accepted); });
        if (isModal)
            dialog->open();
        else
            dialog->show();
    }

    void askForFiles(const QString& title, const QStringList& filters, QFileDialog::FileMode mode,
                     const std::function<void(const QStringList&)>& then)
    {
        auto* dialog = new QFileDialog(window, title);
        dialog->setFileMode(mode);
        dialog->setNameFilters(filters + QStringList{tr("All files (*)")});
        if (!document.project().file.isEmpty())
            dialog->setDirectory(QFileInfo(document.project().file).absolutePath());
        ask(dialog, [dialog, then](bool isAccepted) {
            if (isAccepted && !dialog->selectedFiles().isEmpty())
                then(dialog->selectedFiles());
        });
    }

    void complain(const QStringList& errors)
    {
        constexpr qsizetype mostShown = 6;
        QMessageBox* box = plainMessage(window, QMessageBox::Warning, tr("Backdrop Not Added"),
                                        errors.first(std::min(errors.size(), mostShown)).join("\n\n"));
        if (errors.size() > mostShown)
            box->setDetailedText(errors.join('\n'));
        ask(box, [](bool) {});
    }

    void enqueue(const QStringList& files)
    {
        m_queue.push_back(files);
        if (m_queue.size() == 1) {
            emit m_importer.busyChanged(true);
            readNext();
        }
    }

    /// One after the other.
    void placeScans(QStringList files)
    {
        if (files.isEmpty())
            return;
        const QString file = files.takeFirst();
        auto* dialog = new ControlPointsDialog(file, {}, pickPoint, window);
        const auto then = [=, this](bool isAccepted) {
            if (!isAccepted)
                return;
            Properties properties = dialog->appliedTo({});
            properties.set(fields::name, QFileInfo(file).completeBaseName());
            properties.set(fields::backdropFile, pathInProject(file, document.project()));
            add(additionOf(properties, document, layer), dialog->bounds());
            placeScans(files);
        };
        ask(dialog, then, false);
    }

    /// `crs` is the one that the project gets with it.
    void askForWebMap(const QString& crs)
    {
        auto* dialog = new WebMapDialog(window);
        ask(dialog, [=, this](bool isAccepted) {
            if (!isAccepted)
                return;
            const Properties properties = dialog->properties();
            Addition addition = additionOf(properties, document, layer);
            addition.edit.settings = document.project().settings;
            addition.edit.settings->crs = crs;
            const Box bounds = site().isEmpty() ? usablePartIn(crs, dialog->coverage()) : Box{};
            layer.allowHost(hostOf(properties.get(fields::webAddress)));
            add(std::move(addition), bounds);
        });
    }

    [[nodiscard]] bool isNewProject() const
    {
        return document.project().settings.crs.isEmpty() && document.project().features.empty();
    }
    [[nodiscard]] bool isBusy() const { return !m_queue.empty(); }

    Document& document;
    BackdropLayer& layer;
    QWidget* window;
    PickPoint pickPoint;

private:
    [[nodiscard]] Box site() const
    {
        Box box = document.project().bounds();
        for (const Feature* backdrop : document.project().all(Kind::Backdrop))
            if (!backdrop->properties.has(fields::webAddress))
                box.add(layer.bounds(backdrop->id));
        return box;
    }

    void add(Addition addition, const Box& bounds)
    {
        document.apply(std::move(addition.edit));
        emit m_importer.added(addition.ids, bounds);
    }

    void readNext()
    {
        m_background.run(Lane::Files, [this, files = m_queue.front()](const std::stop_token& stop) -> Background::Call {
            return [this, batch = ImportBatch::of(files, stop)] { askForSystems(batch); };
        });
    }

    void askForSystems(const ImportBatch& batch, const QString& objection = {})
    {
        const QString projectCrs = document.project().settings.crs;
        const auto first = std::ranges::find_if(batch.files, &ImportedFile::needsCrs);
        if (first == batch.files.end() || (projectCrs.isEmpty() && !isNewProject()))
            return settle(batch);

        const Box around = first->bounds.grown(5 * std::max(first->bounds.width(), first->bounds.height()));
        const auto isAlike = [around](const ImportedFile& file) {
            return file.needsCrs() && around.contains(file.bounds.centre());
        };
        auto* dialog = new CrsDialog(window, CrsDialog::Purpose::File);
        dialog->setExplanation(objection + questionAbout(*first, std::ranges::count_if(batch.files, isAlike) - 1));
        if (!projectCrs.isEmpty() && isPlausibleIn(projectCrs, first->bounds))
            dialog->setCrs(projectCrs);
        ask(dialog, [=, this, bounds = first->bounds](bool isAccepted) {
            const QString crs = codeOf(dialog->crs());
            if (isAccepted && !crs.isEmpty() && !isPlausibleIn(crs, bounds))
                return askForSystems(batch, tr("These coordinates cannot be meant in %1.").arg(crsTitle(crs)) + "\n\n");
            ImportBatch next = batch;
            if (!isAccepted)
                std::erase_if(next.files, isAlike);
            for (ImportedFile& file : next.files)
                if (isAlike(file)) {
                    file.crs = crs;
                    file.isCrsAssigned = true;
                }
            askForSystems(next);
        });
    }

    void settle(const ImportBatch& batch)
    {
        const QString crs = document.project().settings.crs;
        m_background.run(Lane::Files, [=, this, isNew = isNewProject(), box = site()](const std::stop_token&) {
            ImportBatch settled = batch;
            settled.settle(crs, isNew, box);
            return Background::Call([=, this] {
                const bool isStale = crs != document.project().settings.crs || isNew != isNewProject();
                isStale ? settle(batch) : finish(settled);
            });
        });
    }

    void finish(const ImportBatch& batch)
    {
        if (!batch.files.empty()) {
            add(additionOf(batch, document, layer), batch.bounds);
            if (!batch.notices.isEmpty())
                emit m_importer.notice(batch.notices.first(std::min<qsizetype>(2, batch.notices.size())).join(' '));
        }
        placeScans(batch.scans);
        if (!batch.errors.isEmpty())
            complain(batch.errors);
        m_queue.pop_front();
        if (m_queue.empty())
            emit m_importer.busyChanged(false);
        else
            readNext();
    }

    void abandon()
    {
        m_background.cancel();
        for (const QPointer<QDialog>& dialog : std::exchange(m_dialogs, {}))
            if (dialog) {
                dialog->disconnect(&m_importer);
                dialog->hide();
                dialog->deleteLater();
            }
        if (!std::exchange(m_queue, {}).empty())
            emit m_importer.busyChanged(false);
    }

    BackdropImporter& m_importer;
    /// The first is being worked on.
    std::deque<QStringList> m_queue;
    std::vector<QPointer<QDialog>> m_dialogs;
    Background m_background;
};

BackdropImporter::BackdropImporter(Document& document, BackdropLayer& layer, QWidget* window)
    : QObject(window), m_implementation(std::make_unique<Implementation>(*this, document, layer, window))
{
}

BackdropImporter::~BackdropImporter() = default;

void BackdropImporter::setPickPoint(PickPoint pickPoint)
{
    m_implementation->pickPoint = std::move(pickPoint);
}

void BackdropImporter::addFiles(const QStringList& files)
{
    if (!files.isEmpty())
        m_implementation->enqueue(files);
}

void BackdropImporter::chooseFiles()
{
    m_implementation->askForFiles(tr("Add Backdrops"),
                                  {tr("Pictures and vector files (%1 %2)").arg(picturePatterns, vectorPatterns)},
                                  QFileDialog::ExistingFiles, [this](const QStringList& files) { addFiles(files); });
}

void BackdropImporter::addScannedPlan(const QString& file)
{
    if (!file.isEmpty())
        return m_implementation->placeScans({file});
    m_implementation->askForFiles(tr("Add Scanned Plan"), {tr("Pictures and PDFs (%1)").arg(picturePatterns)},
                                  QFileDialog::ExistingFile,
                                  [this](const QStringList& files) { m_implementation->placeScans(files); });
}

void BackdropImporter::addWebMap()
{
    Implementation& self = *m_implementation;
    if (const QString crs = self.document.project().settings.crs; !crs.isEmpty())
        return self.askForWebMap(crs);
    const QString refusal = tr("A web map needs a project with a coordinate system, not a local one.");
    if (!self.isNewProject())
        return self.complain({refusal});
    auto* dialog = new CrsDialog(self.window);
    dialog->setExplanation(tr("A web map needs a coordinate system. Which one shall the project use?"));
    self.ask(dialog, [&self, dialog, refusal](bool isAccepted) {
        if (isAccepted)
            dialog->crs().isEmpty() ? self.complain({refusal}) : self.askForWebMap(dialog->crs());
    });
}

void BackdropImporter::locate(const QString& id, const QString& file)
{
    Implementation& self = *m_implementation;
    const FeaturePtr backdrop = self.document.find(id);
    if (!backdrop)
        return;
    if (!file.isEmpty()) {
        const Edit edit = relocationOf(id, file, self.document, self.layer);
        self.document.apply(edit);
        // A file that is back in its old place changes nothing in the project.
        for (const Feature& found : edit.put)
            if (self.layer.status(found.id).state != BackdropStatus::State::Loading)
                self.layer.reload(found.id);
        return;
    }
    const QFileInfo old(self.document.project().resolve(backdrop->properties.get(fields::backdropFile)));
    self.askForFiles(tr("Find %1").arg(old.fileName()), {tr("Files of this type (*.%1)").arg(old.suffix())},
                     QFileDialog::ExistingFile, [this, id](const QStringList& files) { locate(id, files.front()); });
}

void BackdropImporter::assignCrs(const QString& id)
{
    Document& document = m_implementation->document;
    const FeaturePtr backdrop = document.find(id);
    if (!backdrop)
        return;
    const QString mosaic = backdrop->properties.get(fields::mosaic);
    auto* dialog = new CrsDialog(m_implementation->window, CrsDialog::Purpose::File);
    dialog->setExplanation(tr("Which coordinate system is %1 in? Your answer replaces what the file says.")
                               .arg(mosaic.isEmpty() ? backdrop->displayName() : mosaic));
    if (const QString* stated = backdrop->properties.find(fields::backdropCrs))
        dialog->setCrs(*stated == localCrs ? QString() : *stated);
    m_implementation->ask(dialog, [=, &document](bool isAccepted) {
        Edit edit{tr("Assign coordinate system")};
        for (const Feature* other : document.project().all(Kind::Backdrop))
            if (other->id == id || (!mosaic.isEmpty() && other->properties.get(fields::mosaic) == mosaic))
                edit.put.emplace_back(*other).properties.set(
                    fields::backdropCrs, dialog->crs().isEmpty() ? localCrs : codeOf(dialog->crs()));
        if (isAccepted)
            document.apply(std::move(edit));
    });
}

void BackdropImporter::editControlPoints(const QString& id)
{
    Implementation& self = *m_implementation;
    const FeaturePtr backdrop = self.document.find(id);
    if (!backdrop || self.layer.status(id).state == BackdropStatus::State::NeedsConsent)
        return;
    const QString file = self.document.project().resolve(backdrop->properties.get(fields::backdropFile));
    auto* dialog = new ControlPointsDialog(file, backdrop->properties, self.pickPoint, self.window);
    const auto then = [&self, dialog, id](bool isAccepted) {
        if (const FeaturePtr current = self.document.find(id); isAccepted && current) {
            Feature placed = *current;
            placed.properties = dialog->appliedTo(placed.properties);
            self.document.apply({tr("Place backdrop"), {placed}});
        }
    };
    self.ask(dialog, then, false);
}

void BackdropImporter::askConsent(const QString& id)
{
    Implementation& self = *m_implementation;
    const QString host = self.layer.status(id).host;
    if (host.isEmpty())
        return;
    QMessageBox* box = plainMessage(self.window, QMessageBox::Question, tr("Connect to a Server"),
                                    tr("The project takes a backdrop from %1. That server would learn your network "
                                       "address and which area you are looking at.")
                                        .arg(host));
    QPushButton* agree = box->addButton(tr("Connect"), QMessageBox::AcceptRole);
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    box->setCheckBox(new QCheckBox(tr("Always allow this server, in all projects"), box));
    self.ask(box, [&self, box, agree, host](bool) {
        if (box->clickedButton() == agree)
            self.layer.allowHost(host, box->checkBox()->isChecked());
    });
}

bool BackdropImporter::isBusy() const
{
    return m_implementation->isBusy();
}

} // namespace pegelwerk
