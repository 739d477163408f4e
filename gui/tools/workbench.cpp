#include "tools/workbench.h"

#include "canvas/canvas.h"
#include "model/site_fields.h"
#include "model/text.h"
#include "tools/entry.h"
#include "tools/typed_input.h"

#include <QScopedValueRollback>

namespace pegelwerk {
namespace {

constexpr double pickPixels = 7;
constexpr double snapPixels = 10;
/// Seen from far above, a few pixels would cover whole districts.
constexpr Metres farthestPick = 200;
constexpr Metres farthestSnap = 25;

/// Even a mere move can spoil an outline that all but touches itself. Checking a whole town would take too long.
QString objectionTo(const Edit& edit, const Document& document)
{
    constexpr size_t mostChecked = 2000;
    for (const Feature& object : std::span(edit.put).first(std::min(edit.put.size(), mostChecked)))
        if (const QString objection = newObjectionTo(object, document.find(object.id).get()); !objection.isEmpty())
            return object.displayName() + ": " + objection;
    return {};
}

} // namespace

Workbench::Workbench(Document& document, Canvas& canvas)
    : m_document(document), m_canvas(canvas), m_entry(new Entry(&canvas))
{
    const auto rebuild = [this] {
        m_picker.index.reset(m_document.project().features);
        refreshSelection();
    };
    rebuild();
    connect(&document, &Document::projectReset, this, rebuild);
    connect(&document, &Document::selectionChanged, this, &Workbench::refreshSelection);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        constexpr qsizetype mostUpdated = 5000;
        const QStringList ids = change.removed + change.changed + change.added;
        if (ids.size() > mostUpdated)
            m_picker.index.reset(m_document.project().features);
        else
            for (const QString& id : ids)
                m_picker.index.update(id, m_document.find(id));
        refreshSelection();
        if (!m_isCommitting)
            emit disturbed();
    });
    connect(m_entry, &Entry::refused, this, &Workbench::notice);
}

Workbench::~Workbench()
{
    delete m_entry;
}

Entry& Workbench::entry() const
{
    return *m_entry;
}

void Workbench::refreshKinds()
{
    refreshSelection();
    emit disturbed();
}

void Workbench::refreshSelection()
{
    std::vector<FeaturePtr> selected = m_document.selectedFeatures();
    m_selectionLayer.setObjects(selected);
    std::erase_if(selected, [this](const FeaturePtr& object) { return !m_picker.isPickable(object->kind); });
    m_editable = std::move(selected);
    emit editableChanged();
}

Metres Workbench::pixels(double count) const
{
    return count * m_canvas.view().metresPerPixel;
}

std::vector<FeaturePtr> Workbench::objectsAt(Point at, bool withHollow) const
{
    return m_picker.objectsAt(at, std::min(pixels(pickPixels), farthestPick), withHollow);
}

FeaturePtr Workbench::objectAt(Point at) const
{
    const std::vector<FeaturePtr> objects = objectsAt(at);
    return objects.empty() ? nullptr : objects.front();
}

Snap Workbench::snap(const Pointer& pointer, const SnapFilter& filter) const
{
    const Point free{std::round(pointer.at.x * 1000) / 1000 + 0.0, std::round(pointer.at.y * 1000) / 1000 + 0.0};
    if (!m_isSnapping || pointer.modifiers.testFlag(Qt::ControlModifier))
        return {free};
    return m_picker.snap(free, std::min(pixels(snapPixels), farthestSnap), filter);
}

bool Workbench::wantsRightAngles(const Pointer& pointer) const
{
    return m_areRightAnglesOn != pointer.modifiers.testFlag(Qt::ShiftModifier);
}

bool Workbench::commit(Outcome outcome)
{
    if (const QString objection = objectionTo(outcome.edit, m_document); !objection.isEmpty())
        outcome = refusal(objection);
    const bool isApplied = !outcome.isRefused();
    if (isApplied) {
        const auto& put = outcome.edit.put;
        if (outcome.selection && !put.empty() && m_picker.hiddenKinds.contains(put.front().kind))
            outcome.notes << translate("Tools", "The new object is not shown, since its kind is hidden.");
        const QScopedValueRollback committing(m_isCommitting, true);
        m_document.apply(std::move(outcome.edit));
        if (outcome.selection)
            m_document.select(std::move(*outcome.selection));
    }
    if (!outcome.notes.isEmpty())
        emit notice(outcome.notes.join(' '));
    return isApplied;
}

void Workbench::ask(const Question& question, Point where, std::function<void(double)> answered,
                    std::function<void()> cancelled)
{
    const auto accept = [question, then = std::move(answered)](const QString& text) {
        const std::optional<double> number = parseDecimal(text);
        if (!number || *number < question.minimum || *number > question.maximum ||
            (question.isWhole && *number != std::floor(*number)))
            return (question.isWhole ? translate("Tools", "Type a whole number from %1 to %2.")
                                     : translate("Tools", "Type a number from %1 to %2."))
                .arg(numberText(question.minimum), numberText(question.maximum));
        then(*number);
        return QString();
    };
    m_entry->open(
        {question.label, question.proposal ? numberText(*question.proposal) : "", true, accept, std::move(cancelled)},
        m_canvas.view().toPixel(where));
}

void Workbench::askElevation(Point where, std::function<void(Elevation)> answered, std::function<void()> cancelled,
                             std::optional<Elevation> present)
{
    Question question{translate("Tools", "Elevation above the datum, in m"), fields::top.minimum, fields::top.maximum};
    if (present)
        question.proposal = present->metres;
    ask(
        question, where, [then = std::move(answered)](double metres) { then({metres}); }, std::move(cancelled));
}

} // namespace pegelwerk
