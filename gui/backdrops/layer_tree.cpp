#include "backdrops/layer_tree.h"

#include "backdrops/backdrop_importer.h"
#include "backdrops/backdrop_layer.h"
#include "backdrops/layer_list.h"
#include "backdrops/plain_text.h"
#include "document/document.h"
#include "drawing/icons.h"
#include "model/backdrop_fields.h"
#include "model/site_fields.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace pegelwerk {

using State = BackdropStatus::State;

class LayerTree::Implementation {
public:
    Implementation(LayerTree& tree, Document& document, BackdropLayer& layer, BackdropImporter& importer)
        : m_tree(tree), m_document(document), m_layer(layer), m_importer(importer), m_page(new QWidget(&tree)),
          m_bar(new QToolBar(m_page)), m_list(new LayerList(layer, m_page)),
          m_opacity(new QSlider(Qt::Horizontal, m_page)), m_percent(new QLabel(m_page)), m_message(plainLabel(m_page)),
          m_remedy(new QPushButton(m_page))
    {
        createActions();
        layOut();
        connectList();
        connectSources();
        showProject();
    }

    void showChoices()
    {
        m_list->showKinds(m_counts, choices);
        showCurrent();
    }

    LayerChoices choices;

private:
    QAction* action(const char* name, const QString& text, const char* symbol, const QKeySequence& key,
                    const std::function<void()>& run)
    {
        auto* created = new QAction(symbol ? icon(symbol) : QIcon(), text, m_list);
        created->setObjectName(name);
        created->setShortcut(key);
        created->setShortcutContext(Qt::WidgetShortcut);
        if (!key.isEmpty())
            m_list->bindKey(key[0], created);
        connect(created, &QAction::triggered, m_list, run);
        m_list->addAction(created);
        return created;
    }

    void createActions()
    {
        m_zoom =
            action("zoomToLayer", tr("Zoom to Layer"), "layer-zoom", Qt::Key_Return, [this] { zoomTo(current()); });
        m_raise = action("raiseLayer", tr("Move Up"), "layer-up", Qt::ALT | Qt::Key_Up,
                         [this] { move(current().place, current().place + 1); });
        m_lower = action("lowerLayer", tr("Move Down"), "layer-down", Qt::ALT | Qt::Key_Down,
                         [this] { move(current().place, current().place - 1); });
        m_lock = action("lockLayer", tr("Locked"), "layer-locked", {}, [this] { toggleLock(current()); });
        m_lock->setCheckable(true);
        m_rename = action("renameLayer", tr("Rename"), nullptr, Qt::Key_F2,
                          [this] { m_list->editItem(m_list->currentItem()); });
        m_colour = action("colourLayer", tr("Line Colour…"), nullptr, {}, [this] { chooseColour(); });
        m_place = action("placeLayer", tr("Place by Control Points…"), nullptr, {},
                         [this] { m_importer.editControlPoints(currentId()); });
        m_crs = action("layerCrs", tr("Assign Coordinate System…"), nullptr, {},
                       [this] { m_importer.assignCrs(currentId()); });
        m_locate = action("locateLayer", tr("Replace File…"), nullptr, {}, [this] { m_importer.locate(currentId()); });
        m_reload = action("reloadLayer", tr("Reload"), nullptr, {}, [this] { reload(); });
        m_forbid = action("forbidHost", tr("Stop Connecting to This Server"), nullptr, {},
                          [this] { m_layer.forbidHost(m_layer.status(currentId()).host); });
        m_remove = action("removeLayer", tr("Remove Backdrop"), "layer-remove", Qt::Key_Delete, [this] { remove(); });
        m_list->setContextMenuPolicy(Qt::ActionsContextMenu);

        auto* menu = new QMenu(m_page);
        menu->addAction(tr("Photos or Vector Files…"), &m_importer, &BackdropImporter::chooseFiles);
        menu->addAction(tr("Scanned Plan…"), &m_importer, [this] { m_importer.addScannedPlan(); });
        menu->addAction(tr("Web Map…"), &m_importer, &BackdropImporter::addWebMap);
        auto* add = new QToolButton(m_bar);
        add->setIcon(icon("layer-add"));
        add->setText(tr("Add Backdrop"));
        add->setToolTip(add->text());
        add->setMenu(menu);
        add->setPopupMode(QToolButton::InstantPopup);
        m_bar->setIconSize({18, 18});
        m_bar->addWidget(add);
        m_bar->addActions({m_zoom, m_raise, m_lower, m_lock, m_remove});
    }

    void layOut()
    {
        auto* label = new QLabel(tr("Opacity"), m_page);
        label->setBuddy(m_opacity);
        m_opacity->setRange(0, 100);
        m_opacity->setSingleStep(5);
        m_percent->setMinimumWidth(m_percent->fontMetrics().horizontalAdvance("100 %"));
        m_percent->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        m_message->setObjectName("layerMessage");
        m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_remedy->setObjectName("layerRemedy");
        auto* slider = new QHBoxLayout;
        slider->addWidget(label);
        slider->addWidget(m_opacity, 1);
        slider->addWidget(m_percent);
        auto* foot = new QVBoxLayout;
        foot->setContentsMargins(6, 4, 6, 4);
        foot->setSpacing(4);
        foot->addWidget(m_message);
        foot->addWidget(m_remedy);
        foot->addLayout(slider);
        auto* layout = new QVBoxLayout(m_page);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(m_bar);
        layout->addWidget(m_list, 1);
        layout->addLayout(foot);
        m_tree.setWidget(m_page);
    }

    void connectList()
    {
        connect(m_list, &LayerList::currentItemChanged, &m_tree, [this] {
            ++m_gesture;
            showCurrent();
        });
        connect(m_list, &LayerList::itemDoubleClicked, &m_tree, [this](const QTreeWidgetItem* item, int column) {
            if (column == 0)
                zoomTo(m_list->rowOf(item));
        });
        connect(m_list, &LayerList::visibilityToggled, &m_tree, [this](const LayerRow& row, bool isVisible) {
            for (const Kind kind : row.kinds)
                m_tree.setKindVisible(kind, isVisible);
            if (row.isMap)
                m_tree.setMapVisible(isVisible);
            set(row.backdrops, fields::visible, isVisible, isVisible ? tr("Show backdrop") : tr("Hide backdrop"));
        });
        connect(m_list, &LayerList::lockClicked, &m_tree, [this](const LayerRow& row) { toggleLock(row); });
        connect(m_list, &LayerList::dragged, &m_tree, [this](int from, int to) { move(from, to); });
        connect(
            m_list, &LayerList::renamed, &m_tree,
            [this](const LayerRow& row, const QString& name) {
                if (!name.isEmpty())
                    set(row.backdrops, row.backdrops.size() > 1 ? fields::mosaic : fields::name, name,
                        tr("Rename backdrop"));
            },
            Qt::QueuedConnection);
        connect(m_opacity, &QSlider::sliderPressed, &m_tree, [this] { ++m_gesture; });
        connect(m_opacity, &QSlider::valueChanged, &m_tree, [this](int percent) {
            if (const LayerRow row = current(); row.isMap)
                m_tree.setMapOpacity(percent / 100.0);
            else
                set(row.backdrops, fields::opacity, percent / 100.0, tr("Change opacity"),
                    QString("backdrop opacity %1").arg(m_gesture));
        });
        connect(m_remedy, &QPushButton::clicked, &m_tree, [this] { remedy(); });
    }

    void connectSources()
    {
        connect(&m_document, &Document::projectReset, &m_tree, [this] {
            for (const KindDescription& kind : kinds()) {
                m_tree.setKindVisible(kind.kind, true);
                m_tree.setKindLocked(kind.kind, false);
            }
            showProject();
        });
        connect(&m_document, &Document::changed, &m_tree, [this](const Change& change) {
            const auto isBackdrop = [this](const QString& id) { return m_document.find(id)->kind == Kind::Backdrop; };
            if (!change.added.isEmpty() || !change.removed.isEmpty() || std::ranges::any_of(change.changed, isBackdrop))
                showProject();
        });
        // The tiles of a mosaic come in by the hundred.
        m_statusTimer.setSingleShot(true);
        connect(&m_statusTimer, &QTimer::timeout, &m_tree, [this] {
            m_list->showBackdrops(m_list->stack());
            showCurrent();
        });
        connect(&m_layer, &BackdropLayer::statusChanged, &m_tree, [this] {
            if (!m_statusTimer.isActive())
                m_statusTimer.start(30);
        });
        connect(&m_importer, &BackdropImporter::added, &m_tree,
                [this](const QStringList& ids) { m_list->chooseBackdrop(ids.value(0)); });
    }

    void showProject()
    {
        m_counts.clear();
        for (const FeaturePtr& feature : m_document.project().features)
            ++m_counts[feature->kind];
        m_list->showBackdrops(backdropStackOf(m_document.project()));
        showChoices();
    }

    void showCurrent()
    {
        const LayerRow row = current();
        const bool isBackdrop = !row.backdrops.empty() && m_list->currentItem()->parent();
        const bool isFree = isBackdrop && !isLocked(row);
        const Properties first = isBackdrop ? row.backdrops.front()->properties : Properties();
        const BackdropStatus status = m_layer.status(currentId());
        const bool isFile = isFree && !first.has(fields::webAddress);
        const bool isThere = status.state != State::Missing && status.state != State::NeedsConsent;
        m_zoom->setEnabled(!row.kinds.empty() || row.isMap || !boundsOf(row).isEmpty());
        m_raise->setEnabled(row.place >= 0 && row.place + 1 < std::ssize(m_list->stack()));
        m_lower->setEnabled(row.place > 0);
        m_lock->setEnabled(!row.kinds.empty() || !row.backdrops.empty());
        m_lock->setChecked(isLocked(row));
        m_rename->setEnabled(isBackdrop);
        m_colour->setVisible(isBackdrop && status.isVector);
        m_place->setVisible(isFile && isThere && !status.isVector && row.backdrops.size() == 1);
        m_crs->setVisible(isFile && isThere && !first.has(fields::controlPoints));
        m_locate->setVisible(isFile && row.backdrops.size() == 1);
        m_reload->setVisible(!row.backdrops.empty());
        m_forbid->setVisible(isBackdrop && !status.host.isEmpty() && status.state != State::NeedsConsent);
        m_remove->setEnabled(isFree);

        const QSignalBlocker blocker(m_opacity);
        const double opacity = row.isMap ? choices.mapOpacity : std::clamp(first.get(fields::opacity), 0.0, 1.0);
        m_opacity->setEnabled(row.isMap || row.place >= 0);
        m_opacity->setValue(qRound(opacity * 100));
        m_percent->setText(m_opacity->isEnabled() ? QString("%1 %").arg(m_opacity->value()) : QString());
        showTrouble(row);
    }

    /// That of the row, or else of any backdrop that is not shown though it should be.
    void showTrouble(const LayerRow& row)
    {
        m_troubled = nullptr;
        for (const BackdropGroup& group : m_list->stack())
            for (const FeaturePtr& backdrop : group)
                if (const State state = m_layer.status(backdrop->id).state;
                    state != State::Ready && state != State::Loading && backdrop->properties.get(fields::visible))
                    m_troubled = backdrop;
        for (const FeaturePtr& backdrop : row.backdrops)
            if (!m_layer.status(backdrop->id).message.isEmpty())
                m_troubled = backdrop;
        m_message->setVisible(m_troubled != nullptr);
        m_remedy->setVisible(m_troubled != nullptr);
        if (!m_troubled)
            return;
        const BackdropStatus status = m_layer.status(m_troubled->id);
        // A path has no spaces at which a line could break.
        QString text = m_troubled->displayName() + ": " + status.message;
        m_message->setText(text.replace('/', u"/\u200b"_qs).replace('\\', u"\\\u200b"_qs));
        m_remedy->setText(status.state == State::Missing        ? tr("Find File…")
                          : status.state == State::NeedsCrs     ? tr("Assign Coordinate System…")
                          : status.state == State::NeedsConsent ? tr("Connect…")
                                                                : tr("Reload"));
    }

    void remedy()
    {
        const QString id = m_troubled->id;
        switch (m_layer.status(id).state) {
        case State::Missing:
            return m_importer.locate(id);
        case State::NeedsCrs:
            return m_importer.assignCrs(id);
        case State::NeedsConsent:
            return m_importer.askConsent(id);
        default:
            return m_layer.reload(id);
        }
    }

    [[nodiscard]] LayerRow current() const { return m_list->rowOf(m_list->currentItem()); }

    [[nodiscard]] QString currentId() const
    {
        const LayerRow row = current();
        return row.backdrops.empty() ? QString() : row.backdrops.front()->id;
    }

    [[nodiscard]] bool isLocked(const LayerRow& row) const
    {
        return std::ranges::any_of(row.kinds, [this](Kind kind) { return choices.lockedKinds.contains(kind); }) ||
               std::ranges::any_of(row.backdrops, [](const FeaturePtr& backdrop) {
                   return backdrop->properties.get(fields::backdropLocked);
               });
    }

    [[nodiscard]] Box boundsOf(const LayerRow& row) const
    {
        Box box;
        for (const FeaturePtr& backdrop : row.backdrops)
            box.add(m_layer.bounds(backdrop->id));
        for (const Kind kind : row.isMap ? std::vector{Kind::Grid} : row.kinds)
            for (const Feature* feature : m_document.project().all(kind))
                box.add(feature->geometry.bounds());
        return box;
    }

    void zoomTo(const LayerRow& row)
    {
        if (const Box box = boundsOf(row); !box.isEmpty())
            emit m_tree.zoomRequested(box);
    }

    template <typename T>
    void set(const BackdropGroup& backdrops, const FieldOf<T>& field, const std::type_identity_t<T>& value,
             const QString& text, const QString& mergeKey = {})
    {
        Edit edit{.text = text, .mergeKey = mergeKey};
        for (const FeaturePtr& shown : backdrops)
            if (const FeaturePtr backdrop = m_document.find(shown->id);
                backdrop && backdrop->properties.get(field) != value)
                edit.put.emplace_back(*backdrop).properties.set(field, value);
        m_document.apply(std::move(edit));
    }

    void toggleLock(const LayerRow& row)
    {
        const bool locks = !isLocked(row);
        for (const Kind kind : row.kinds)
            m_tree.setKindLocked(kind, locks);
        set(row.backdrops, fields::backdropLocked, locks, locks ? tr("Lock backdrop") : tr("Unlock backdrop"));
    }

    void move(int from, int to)
    {
        BackdropStack stack = m_list->stack();
        if (from == to || std::min(from, to) < 0 || std::max(from, to) >= std::ssize(stack))
            return;
        const BackdropGroup moved = stack[from];
        stack.erase(stack.begin() + from);
        stack.insert(stack.begin() + to, moved);
        m_document.apply({tr("Reorder backdrops"), numbered(stack)});
    }

    void chooseColour()
    {
        const BackdropGroup backdrops = current().backdrops;
        auto* dialog = new QColorDialog(QColor(backdrops.front()->properties.get(fields::lineColour)), &m_tree);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, &m_tree, [this, backdrops](const QColor& colour) {
            set(backdrops, fields::lineColour, colour.name(), tr("Change line colour"));
        });
        dialog->open();
    }

    void reload()
    {
        for (const FeaturePtr& backdrop : current().backdrops)
            m_layer.reload(backdrop->id);
    }

    void remove()
    {
        Edit edit{tr("Remove backdrop")};
        for (const FeaturePtr& backdrop : current().backdrops)
            edit.remove << backdrop->id;
        m_document.apply(std::move(edit));
    }

    LayerTree& m_tree;
    Document& m_document;
    BackdropLayer& m_layer;
    BackdropImporter& m_importer;
    QWidget* m_page;
    QToolBar* m_bar;
    LayerList* m_list;
    QSlider* m_opacity;
    QLabel* m_percent;
    QLabel* m_message;
    QPushButton* m_remedy;
    QAction *m_zoom{}, *m_raise{}, *m_lower{}, *m_lock{}, *m_rename{}, *m_colour{}, *m_place{}, *m_crs{}, *m_locate{},
        *m_reload{}, *m_forbid{}, *m_remove{};
    std::map<Kind, int> m_counts;
    /// The backdrop that the message is about.
    FeaturePtr m_troubled;
    /// Tells one drag of the slider from the next, so that each is a step to undo.
    int m_gesture = 0;
    QTimer m_statusTimer;
};

LayerTree::LayerTree(Document& document, BackdropLayer& layer, BackdropImporter& importer, QWidget* parent)
    : QDockWidget(tr("Layers"), parent)
{
    setObjectName("layerTree");
    m_implementation = std::make_unique<Implementation>(*this, document, layer, importer);
}

LayerTree::~LayerTree()
{
    // The list signals while it is taken apart.
    for (const QObject* child : findChildren<QObject*>())
        child->disconnect(this);
}

bool LayerTree::isKindVisible(Kind kind) const
{
    return !m_implementation->choices.hiddenKinds.contains(kind);
}

bool LayerTree::isKindLocked(Kind kind) const
{
    return m_implementation->choices.lockedKinds.contains(kind);
}

bool LayerTree::isMapVisible() const
{
    return m_implementation->choices.isMapVisible;
}

double LayerTree::mapOpacity() const
{
    return m_implementation->choices.mapOpacity;
}

void LayerTree::setKindVisible(Kind kind, bool isVisible)
{
    std::set<Kind>& hidden = m_implementation->choices.hiddenKinds;
    if (isVisible ? hidden.erase(kind) == 0 : !hidden.insert(kind).second)
        return;
    m_implementation->showChoices();
    emit kindVisibilityChanged(kind, isVisible);
}

void LayerTree::setKindLocked(Kind kind, bool isLocked)
{
    std::set<Kind>& locked = m_implementation->choices.lockedKinds;
    if (isLocked ? !locked.insert(kind).second : locked.erase(kind) == 0)
        return;
    m_implementation->showChoices();
    emit kindLockChanged(kind, isLocked);
}

void LayerTree::setMapVisible(bool isVisible)
{
    if (std::exchange(m_implementation->choices.isMapVisible, isVisible) == isVisible)
        return;
    m_implementation->showChoices();
    emit mapVisibilityChanged(isVisible);
}

void LayerTree::setMapOpacity(double opacity)
{
    opacity = std::clamp(opacity, 0.0, 1.0);
    if (std::exchange(m_implementation->choices.mapOpacity, opacity) == opacity)
        return;
    m_implementation->showChoices();
    emit mapOpacityChanged(opacity);
}

} // namespace pegelwerk
