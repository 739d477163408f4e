#include "exchange/import_preview.h"

#include "backdrops/plain_text.h"
#include "canvas/canvas.h"
#include "drawing/legend.h"
#include "drawing/object_layer.h"
#include "exchange/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace pegelwerk {
namespace {

class PaleLayer : public ObjectLayer {
public:
    using ObjectLayer::ObjectLayer;

    [[nodiscard]] Painting painting() const override
    {
        return [paint = ObjectLayer::painting()](QPainter& painter, const View& view, const std::stop_token& stop) {
            paint(painter, view, stop);
            painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            painter.fillRect(QRect({}, view.size), QColor(0, 0, 0, 70));
        };
    }
};

/// A tree wraps its texts only as far as their rows are high enough.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeWidget* tree) : QStyledItemDelegate(tree), m_tree(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        constexpr int padding = 4;
        const int width = std::max(m_tree->columnWidth(0) - 3 * m_tree->indentation(), 100);
        const QRect text = option.fontMetrics.boundingRect({0, 0, width, 0}, Qt::TextWordWrap, index.data().toString());
        return {width, text.height() + padding};
    }

private:
    QTreeWidget* m_tree;
};

void outline(QPainter& painter, const View& view, const Ring& ring, const QPen& pen)
{
    QPolygonF pixels;
    for (const Point p : ring)
        pixels << view.toPixel(p);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(pixels);
}

QString countsOf(const ImportResult& result)
{
    std::map<Kind, size_t> counts;
    for (const FeaturePtr& feature : result.features)
        ++counts[feature->kind];
    QStringList parts;
    for (const auto& [kind, count] : counts)
        parts << QString("%1: %2").arg(fieldText(describe(kind).label), QLocale().toString(qulonglong{count}));
    if (result.otherImported > 0)
        parts << ImportPreview::tr("Terrain cells: %1").arg(QLocale().toString(qulonglong{result.otherImported}));
    return parts.join(", ");
}

} // namespace

ImportPreview::ImportPreview()
    : m_site(new PaleLayer(this)), m_objects(new ObjectLayer(this)), m_canvas(new Canvas), m_state(plainLabel(this)),
      m_notes(new QTreeWidget)
{
    m_site->setLabelsShown(false);
    m_objects->setLabelsShown(false);
    m_canvas->setLayers({m_site, m_objects});
    m_canvas->setLeftButtonPans(true);
    m_canvas->setAccessibleName(tr("Preview"));
    m_canvas->setMinimumSize(320, 160);
    m_canvas->addOverlay([this](QPainter& painter, const View&) { paintOverlay(painter); });
    m_state->setObjectName("state");
    m_state->setMargin(6);
    m_state->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_notes->setObjectName("notes");
    m_notes->setHeaderHidden(true);
    m_notes->setWordWrap(true);
    m_notes->setItemDelegate(new WrappingDelegate(m_notes));
    m_notes->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    connect(m_notes->header(), &QHeaderView::sectionResized, m_notes, &QTreeWidget::doItemsLayout,
            Qt::QueuedConnection);
    m_notes->setAccessibleName(tr("What is repaired or skipped"));
    m_notes->setFixedHeight(fontMetrics().height() * 8);
    connect(m_notes, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item && item->parent())
            reveal(item->text(0));
    });
    // Filled when asked for, since a cause may have a hundred thousand objects.
    connect(m_notes, &QTreeWidget::itemExpanded, this, [](QTreeWidgetItem* item) {
        constexpr qsizetype mostListed = 10000;
        const QStringList objects = item->data(0, Qt::UserRole).toStringList();
        QList<QTreeWidgetItem*> children;
        for (qsizetype i = item->childCount(); i < std::min(objects.size(), mostListed + 1); ++i)
            children << new QTreeWidgetItem(QStringList(i < mostListed ? objects[i] : QString("…")));
        item->addChildren(children);
    });

    auto* box = new QVBoxLayout(this);
    box->setContentsMargins({});
    box->addWidget(m_canvas, 1);
    box->addWidget(m_state);
    box->addWidget(m_notes);
}

void ImportPreview::showSite(const Project& project)
{
    m_site->setObjects(project.features);
    if (!m_result)
        m_canvas->zoomTo(project.bounds());
}

void ImportPreview::showClip(const Polygon& area)
{
    m_clip = area;
    m_canvas->update();
}

void ImportPreview::showBusy()
{
    say(tr("Reading…"), false);
}

void ImportPreview::showObstacle(const QString& text)
{
    m_result.reset();
    m_objects->setObjects({});
    m_notes->clear();
    say(text, true);
}

void ImportPreview::showResult(std::shared_ptr<const ImportResult> result)
{
    m_result = std::move(result);
    m_objects->setObjects(m_result->features);
    const Box& bounds = m_result->bounds;
    if (bounds.low != m_lastBounds.low || bounds.high != m_lastBounds.high)
        m_canvas->zoomTo(bounds);
    m_lastBounds = bounds;

    QString text = tr("Ready to import. %1.").arg(countsOf(*m_result));
    if (const size_t skipped = m_result->count(ImportNote::Type::Skipped); skipped > 0)
        text += ' ' + tr("Skipped: %1.").arg(QLocale().toString(qulonglong{skipped}));
    if (m_result->leftOut > 0)
        text += ' ' + tr("Outside the area or the filter: %1.").arg(QLocale().toString(qulonglong{m_result->leftOut}));
    say(text, false);
    listNotes(m_result->warnings);
}

Box ImportPreview::shownArea() const
{
    return m_canvas->view().bounds();
}

void ImportPreview::say(const QString& text, bool isObstacle)
{
    m_state->setText(text);
    m_state->setStyleSheet(isObstacle ? "background: #fff3c4; color: #3b2f00; border-radius: 3px" : "");
}

void ImportPreview::listNotes(const QStringList& warnings)
{
    m_notes->clear();
    const auto add = [this](const QString& text, QStyle::StandardPixmap sign) {
        auto* item = new QTreeWidgetItem(m_notes, {text});
        item->setIcon(0, style()->standardIcon(sign));
        return item;
    };
    for (const QString& warning : warnings)
        add(warning, QStyle::SP_MessageBoxWarning);
    std::map<std::pair<ImportNote::Type, QString>, QStringList, std::greater<>> byCause;
    for (const ImportNote& note : m_result->notes)
        byCause[{note.type, note.message}] << note.object;
    for (const auto& [cause, objects] : byCause) {
        const bool isSkipped = cause.first == ImportNote::Type::Skipped;
        const QString pattern = isSkipped                                   ? tr("Skipped (%1): %2")
                                : cause.first == ImportNote::Type::Repaired ? tr("Repaired (%1): %2")
                                                                            : tr("Default taken (%1): %2");
        QTreeWidgetItem* item = add(pattern.arg(QLocale().toString(objects.size()), cause.second),
                                    isSkipped ? QStyle::SP_MessageBoxCritical : QStyle::SP_MessageBoxInformation);
        item->setData(0, Qt::UserRole, objects);
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
    if (m_notes->topLevelItemCount() == 0)
        new QTreeWidgetItem(m_notes, {tr("Nothing had to be repaired or skipped.")});
}

void ImportPreview::reveal(const QString& id)
{
    if (!m_result)
        return;
    constexpr Metres surroundings = 10;
    if (const auto found = std::ranges::find(m_result->features, id, &Feature::id); found != m_result->features.end())
        m_canvas->zoomTo((*found)->geometry.bounds().grown(surroundings));
}

void ImportPreview::paintOverlay(QPainter& painter) const
{
    const View view = m_canvas->view();
    painter.save();
    // A raster and a backdrop have no objects to show.
    if (m_result && !m_result->bounds.isEmpty() &&
        (m_result->features.empty() || m_result->features.front()->kind == Kind::Backdrop)) {
        outline(painter, view, rectangleOf(m_result->bounds).front(), QPen(QColor(0xb08050), 2));
    }
    for (const Ring& ring : m_clip)
        outline(painter, view, ring, QPen(palette().highlight(), 2, Qt::DashLine));
    painter.restore();
    if (m_result)
        paintScaleBar(painter, QPointF(12, view.size.height() - 12), view.metresPerPixel);
}

} // namespace pegelwerk
