#include "backdrops/layer_list.h"

#include "backdrops/backdrop_layer.h"
#include "backdrops/plain_text.h"
#include "document/tool_tip.h"
#include "drawing/icons.h"
#include "model/backdrop_fields.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QPainter>

namespace pegelwerk {
namespace {

constexpr int lockColumn = 1;
/// A kind, or the id of the first backdrop.
constexpr int keyRole = Qt::UserRole;
constexpr Qt::ItemFlags usualFlags = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable;

/// Goes round Item::setData(), which is for the user's changes.
void put(QTreeWidgetItem* item, int role, const QVariant& value)
{
    item->QTreeWidgetItem::setData(0, role, value);
}

void showChecked(QTreeWidgetItem* item, std::ptrdiff_t visible, std::ptrdiff_t all)
{
    put(item, Qt::CheckStateRole, visible == all ? Qt::Checked : visible == 0 ? Qt::Unchecked : Qt::PartiallyChecked);
}

void showLock(QTreeWidgetItem* item, bool isLocked)
{
    item->setIcon(lockColumn, icon(isLocked ? "layer-locked" : "layer-unlocked"));
    item->setToolTip(lockColumn, isLocked ? LayerList::tr("Locked") : LayerList::tr("Not locked"));
}

std::ptrdiff_t countOf(const BackdropGroup& backdrops, const FieldOf<bool>& flag)
{
    return std::ranges::count_if(backdrops, [&](const FeaturePtr& backdrop) { return backdrop->properties.get(flag); });
}

std::vector<QStringList> idsOf(const BackdropStack& stack)
{
    std::vector<QStringList> ids;
    for (const BackdropGroup& group : stack) {
        ids.emplace_back();
        for (const FeaturePtr& backdrop : group)
            ids.back() << backdrop->id;
    }
    return ids;
}

} // namespace

/// Hands the user's changes on instead of keeping them.
class LayerList::Item : public QTreeWidgetItem {
public:
    template <typename Parent>
    Item(Parent* parent, Qt::ItemFlags flags) : QTreeWidgetItem(parent)
    {
        setFlags(flags);
    }

    void setData(int column, int role, const QVariant& value) override
    {
        auto* list = static_cast<LayerList*>(treeWidget());
        if (column == 0 && role == Qt::CheckStateRole)
            emit list->visibilityToggled(list->rowOf(this), value.toInt() == Qt::Checked);
        else if (column == 0 && role == Qt::EditRole)
            emit list->renamed(list->rowOf(this), value.toString().simplified());
        else if (role != Qt::EditRole)
            QTreeWidgetItem::setData(column, role, value);
    }
};

LayerList::LayerList(const BackdropLayer& layer, QWidget* parent)
    : QTreeWidget(parent), m_layer(layer), m_objects(new Item(this, usualFlags)), m_map(new Item(this, usualFlags)),
      m_backdrops(new Item(this, usualFlags | Qt::ItemIsDropEnabled))
{
    setAccessibleName(tr("Layers"));
    setColumnCount(2);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(14);
    setTextElideMode(Qt::ElideMiddle);
    setEditTriggers(NoEditTriggers);
    setExpandsOnDoubleClick(false);
    setDragDropMode(InternalMove);
    invisibleRootItem()->setFlags(Qt::ItemIsEnabled);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(16);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(lockColumn, 26);

    m_objects->setText(0, tr("Objects"));
    m_map->setText(0, tr("Noise map"));
    m_backdrops->setText(0, tr("Backdrops"));
    QFont bold = font();
    bold.setBold(true);
    for (QTreeWidgetItem* heading : {m_objects, m_map, m_backdrops}) {
        heading->setFont(0, bold);
        heading->setExpanded(true);
    }
    for (const KindDescription& kind : kinds())
        if (kind.kind != Kind::Backdrop)
            put(new Item(m_objects, usualFlags), keyRole, static_cast<int>(kind.kind));
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item, int column) {
        if (column == lockColumn && item->parent())
            emit lockClicked(rowOf(item));
    });
}

void LayerList::showKinds(const std::map<Kind, int>& counts, const LayerChoices& choices)
{
    for (int i = 0; i < m_objects->childCount(); ++i) {
        QTreeWidgetItem* item = m_objects->child(i);
        const Kind kind = rowOf(item).kinds.front();
        const int count = counts.contains(kind) ? counts.at(kind) : 0;
        const bool isHidden = choices.hiddenKinds.contains(kind);
        const bool isLocked = choices.lockedKinds.contains(kind);
        item->setText(0, QString("%1 (%L2)").arg(fieldText(pegelwerk::describe(kind).label)).arg(count));
        item->setHidden(count == 0 && !isHidden && !isLocked);
        showChecked(item, isHidden ? 0 : 1, 1);
        showLock(item, isLocked);
    }
    showChecked(m_objects, m_objects->childCount() - std::ssize(choices.hiddenKinds), m_objects->childCount());
    showChecked(m_map, choices.isMapVisible ? 1 : 0, 1);
}

void LayerList::showBackdrops(BackdropStack stack)
{
    const bool isSameTree = idsOf(stack) == idsOf(m_stack);
    m_stack = std::move(stack);
    if (!isSameTree)
        rebuildBackdrops();
    for (int i = 0; i < m_backdrops->childCount(); ++i) {
        QTreeWidgetItem* item = m_backdrops->child(i);
        const BackdropGroup& group = m_stack[m_stack.size() - 1 - i];
        describe(item, group, group.size() > 1 ? group[0]->properties.get(fields::mosaic) : group[0]->displayName());
        for (int tile = 0; tile < item->childCount(); ++tile)
            describe(item->child(tile), {group[tile]}, group[tile]->displayName());
    }
    const BackdropGroup all = rowOf(m_backdrops).backdrops;
    showChecked(m_backdrops, countOf(all, fields::visible), std::ssize(all));
}

void LayerList::rebuildBackdrops()
{
    const QSignalBlocker blocker(this);
    const QString chosen = currentItem() ? currentItem()->data(0, keyRole).toString() : QString();
    qDeleteAll(m_backdrops->takeChildren());
    for (auto group = m_stack.rbegin(); group != m_stack.rend(); ++group) {
        auto* item = new Item(m_backdrops, usualFlags | Qt::ItemIsEditable | Qt::ItemIsDragEnabled);
        put(item, keyRole, group->front()->id);
        for (size_t tile = 0; group->size() > 1 && tile < group->size(); ++tile)
            put(new Item(item, usualFlags | Qt::ItemIsEditable), keyRole, (*group)[tile]->id);
    }
    m_backdrops->setExpanded(true);
    chooseBackdrop(chosen);
}

void LayerList::chooseBackdrop(const QString& id)
{
    for (int i = 0; i < m_backdrops->childCount(); ++i)
        if (const BackdropGroup& group = m_stack[m_stack.size() - 1 - i]; std::ranges::count(group, id, &Feature::id))
            setCurrentItem(m_backdrops->child(i));
}

void LayerList::describe(QTreeWidgetItem* item, const BackdropGroup& backdrops, const QString& name)
{
    const Properties& first = backdrops.front()->properties;
    QString symbol = first.has(fields::webAddress) ? "layer-web" : "layer-picture";
    QString tip = first.has(fields::webAddress) ? first.get(fields::webAddress) : first.get(fields::backdropFile);
    bool isReady = true;
    for (const FeaturePtr& backdrop : backdrops) {
        const BackdropStatus status = m_layer.status(backdrop->id);
        isReady = isReady && status.state == BackdropStatus::State::Ready;
        if (status.isVector)
            symbol = "layer-vector";
        if (!status.message.isEmpty()) {
            symbol = "layer-warning";
            tip = status.message;
            break;
        }
    }
    QFont style = font();
    style.setItalic(!isReady);
    item->setText(0, name);
    item->setFont(0, style);
    if (symbol == "layer-vector") {
        QPixmap swatch(32, 32);
        swatch.fill(Qt::transparent);
        QPainter painter(&swatch);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(first.get(fields::lineColour)), 3.5));
        painter.drawPolygon(QPolygon({{5, 26}, {7, 9}, {19, 5}, {27, 14}, {24, 27}}));
        painter.end();
        item->setIcon(0, swatch);
    } else {
        item->setIcon(0, icon(symbol));
    }
    item->setToolTip(0, plainToolTip(tip));
    showChecked(item, countOf(backdrops, fields::visible), std::ssize(backdrops));
    showLock(item, countOf(backdrops, fields::backdropLocked) > 0);
}

LayerRow LayerList::rowOf(const QTreeWidgetItem* item) const
{
    LayerRow row{.isMap = item == m_map};
    const QTreeWidgetItem* parent = item ? item->parent() : nullptr;
    const auto placeOf = [this](const QTreeWidgetItem* group) {
        return m_backdrops->childCount() - 1 - m_backdrops->indexOfChild(const_cast<QTreeWidgetItem*>(group));
    };
    if (item == m_objects) {
        for (int i = 0; i < item->childCount(); ++i)
            row.kinds.push_back(static_cast<Kind>(item->child(i)->data(0, keyRole).toInt()));
    } else if (item == m_backdrops) {
        for (const BackdropGroup& group : m_stack)
            row.backdrops.insert(row.backdrops.end(), group.begin(), group.end());
    } else if (parent == m_objects) {
        row.kinds = {static_cast<Kind>(item->data(0, keyRole).toInt())};
    } else if (parent == m_backdrops) {
        row.place = placeOf(item);
        row.backdrops = m_stack[row.place];
    } else if (parent) {
        row.backdrops = {m_stack[placeOf(parent)][parent->indexOfChild(const_cast<QTreeWidgetItem*>(item))]};
    }
    return row;
}

bool LayerList::event(QEvent* event)
{
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    QAction* action = isKey ? m_keys.value(static_cast<QKeyEvent*>(event)->keyCombination().toCombined()) : nullptr;
    if (!action || state() == EditingState)
        return QTreeWidget::event(event);
    if (event->type() == QEvent::KeyPress && action->isEnabled())
        action->trigger();
    event->accept();
    return true;
}

void LayerList::dropEvent(QDropEvent* event)
{
    const int from = rowOf(currentItem()).place;
    const int y = event->position().toPoint().y();
    int to = 0;
    for (int i = 0; i < m_backdrops->childCount(); ++i)
        if (QTreeWidgetItem* item = m_backdrops->child(i);
            item != currentItem() && visualItemRect(item).center().y() > y)
            ++to;
    // The rows follow the document; Qt must neither move nor remove one.
    event->setDropAction(Qt::IgnoreAction);
    event->ignore();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    if (from >= 0)
        QMetaObject::invokeMethod(
            this, [this, from, to] { emit dragged(from, to); }, Qt::QueuedConnection);
}

} // namespace pegelwerk
