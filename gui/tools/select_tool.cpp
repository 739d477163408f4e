#include "tools/select_tool.h"

#include "canvas/canvas.h"
#include "model/text.h"
#include "tools/feedback.h"
#include "tools/handles.h"
#include "tools/modify_tools.h"
#include "tools/point_tool.h"
#include "tools/references.h"
#include "tools/typed_input.h"

#include <utility>

namespace pegelwerk {
namespace {

constexpr double dragPixels = 5;

bool isAdding(const Pointer& pointer)
{
    return pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

class SelectTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }
    [[nodiscard]] bool isUnderWay() const override { return m_press || activeVertex(); }

    [[nodiscard]] QString prompt() const override
    {
        if (m_drag == Drag::Box)
            return translate("Tools", "Dragged to the right, the box takes what lies inside; to the left, also what "
                                      "it crosses.");
        if (m_drag != Drag::None)
            return translate("Tools", "Release at the new place. Ctrl suspends snapping, Escape cancels.");
        if (activeVertex())
            return translate("Tools", "Drag the vertex or type its coordinate. Delete removes it.");
        return bench().editable().empty()
                   ? translate("Tools", "Click an object or drag a box. A right click lists all that lies there.")
                   : translate("Tools", "Drag the selection or a vertex; a double click on an edge adds one. "
                                        "Shift+click selects more.");
    }

    void reset() override
    {
        m_press.reset();
        m_handle.reset();
        m_drag = Drag::None;
    }

    void press(const Pointer& pointer) override
    {
        reset();
        m_press = m_pointer = pointer;
        if (!isAdding(pointer))
            m_handle = handleAt(bench().editable(), bench().canvas().view(), pointer.at);
    }

    void move(const Pointer& pointer) override
    {
        m_pointer = pointer;
        if (m_press && m_drag == Drag::None && distance(m_press->at, pointer.at) > bench().pixels(dragPixels))
            startDrag();
    }

    void release(const Pointer& pointer) override
    {
        move(pointer);
        if (!m_press)
            return;
        Document& document = bench().document();
        const QSet<QString> before = document.selection();
        if (m_drag == Drag::Box) {
            const QSet<QString> ids = bench().picker().idsIn(box(), pointer.at.x < m_press->at.x);
            document.select(isAdding(*m_press) ? before + ids : ids);
        } else if (m_drag == Drag::Objects) {
            bench().commit(movement(document, bench().editable(), {destination().at - m_grip}));
        } else if (m_drag == Drag::Vertex) {
            moveVertex(destination().at);
        } else if (!m_handle) {
            const QSet<QString> ids = stackOf(bench().objectAt(pointer.at));
            document.select(!isAdding(pointer) ? ids : before.contains(ids) ? before - ids : before + ids);
        }
        m_clickSelected = document.selection() != before;
        m_press.reset();
        m_drag = Drag::None;
    }

    void doubleClick(const Pointer& pointer) override
    {
        reset();
        const FeaturePtr object = selectedAt(pointer.at);
        if (!object)
            return;
        const Geometry& geometry = object->geometry;
        const Foot foot = footOn(geometry, pointer.at);
        const auto handle = geometry.shape == Shape::Point ? Handle{object, {}, foot.at}
                                                           : handleAt({object}, bench().canvas().view(), pointer.at);
        const bool isOnVertex = handle && !handle->isMidpoint;
        if (isOnVertex && geometry.hasElevations() && !m_clickSelected)
            askElevationOf(*handle);
        else if (!isOnVertex && !m_clickSelected && foot.distance <= bench().pixels(dragPixels) && foot.share > 0 &&
                 foot.share < 1)
            reshape(*object, withVertexAdded(geometry, foot.edge, foot.share), translate("Tools", "Add vertex"));
        else
            emit bench().propertiesRequested();
    }

    void stepBack() override { erase(); }

    void erase() override
    {
        const std::optional<Handle> handle = m_press ? std::nullopt : activeVertex();
        reset();
        if (!handle)
            return;
        if (const auto geometry = withoutVertex(handle->object->geometry, handle->vertex))
            reshape(*handle->object, *geometry, translate("Tools", "Delete vertex"));
        else
            emit bench().notice(translate("Tools", "It cannot do with fewer vertices."));
    }

    [[nodiscard]] QString typingHint() const override
    {
        return activeVertex() && !m_press ? translate("Tools", "@east north, or a coordinate") : QString();
    }

    QString type(const QString& text) override
    {
        const std::optional<TypedPoint> typed = parseTypedPoint(text);
        if (!typed || std::holds_alternative<Polar>(*typed))
            return translate("Tools", "Type east and north with a space between them, such as 414100 5612050.");
        if (const auto handle = activeVertex())
            moveVertex(std::holds_alternative<Point>(*typed) ? std::get<Point>(*typed)
                                                             : tidied(handle->at + std::get<Vector>(*typed)));
        return {};
    }

    void paint(QPainter& painter, const View& view) const override
    {
        if (m_drag == Drag::Box)
            return feedback::paintBox(painter, view, box(), m_pointer.at.x < m_press->at.x);
        if (m_drag == Drag::None) {
            for (const Handle& handle : handlesOf(bench().editable(), view))
                paintHandle(painter, view.toPixel(handle.at),
                            handle.isMidpoint ? feedback::Handle::Midpoint : feedback::Handle::Vertex);
            if (const auto handle = activeVertex())
                paintHandle(painter, view.toPixel(handle->at), feedback::Handle::ActiveVertex);
            return;
        }
        const Snap to = destination();
        if (m_drag == Drag::Objects)
            paintMoved(painter, view, bench().editable(), {to.at - m_grip});
        else
            feedback::paintSketch(painter, view, geometryWithHandleAt(to.at));
        paintSnap(painter, view, to);
        feedback::paintLabel(painter, view, view.toPixel(m_pointer.at), feedback::stepText(to.at - m_grip));
    }

private:
    enum class Drag { None, Box, Objects, Vertex };

    [[nodiscard]] Box box() const { return boundsOf(std::array{m_press->at, m_pointer.at}); }

    [[nodiscard]] std::optional<Handle> activeVertex() const
    {
        return m_handle && !m_handle->isMidpoint && bench().document().selection().contains(m_handle->object->id)
                   ? m_handle
                   : std::nullopt;
    }

    [[nodiscard]] FeaturePtr selectedAt(Point at) const
    {
        for (const FeaturePtr& object : bench().objectsAt(at))
            if (bench().document().selection().contains(object->id))
                return object;
        return nullptr;
    }

    /// The object, and the receivers of the other storeys at the same place.
    [[nodiscard]] QSet<QString> stackOf(const FeaturePtr& object) const
    {
        if (!object)
            return {};
        QSet<QString> ids{object->id};
        if (object->kind == Kind::Receiver)
            for (const FeaturePtr& other : bench().picker().index.touching(object->geometry.bounds()))
                if (other->kind == Kind::Receiver)
                    ids << other->id;
        return ids;
    }

    void startDrag()
    {
        m_drag = Drag::Box;
        if (m_handle) {
            m_drag = Drag::Vertex;
            m_grip = m_handle->at;
            m_filter = {.ignoredIds = {m_handle->object->id}, .avoidsTerrain = m_handle->object->kind != Kind::Terrain};
            return;
        }
        // Only a marker is dragged without being selected first: a box can start anywhere else.
        const FeaturePtr top = bench().objectAt(m_press->at);
        if (isAdding(*m_press) || !top)
            return;
        if (top->geometry.shape == Shape::Point && top->kind != Kind::Terrain && !selectedAt(m_press->at))
            bench().document().select(stackOf(top));
        const FeaturePtr held = selectedAt(m_press->at);
        if (!held)
            return;
        m_drag = Drag::Objects;
        const Foot foot = footOn(held->geometry, m_press->at);
        const Segment edge = edgeAt(held->geometry, foot.edge);
        m_grip = foot.share < 0.5 ? edge.a : edge.b;
        m_filter = {bench().document().selection() +
                        idsOf(followersOf(bench().document().project(), bench().editable())),
                    held->geometry.shape == Shape::Point, held->kind != Kind::Terrain};
    }

    /// Where the gripped vertex would go.
    [[nodiscard]] Snap destination() const
    {
        const Vector step = m_pointer.at - m_press->at;
        if (m_pointer.modifiers.testFlag(Qt::ShiftModifier))
            return {tidied(m_grip + (std::abs(step.x) > std::abs(step.y) ? Vector{step.x, 0} : Vector{0, step.y}))};
        return bench().snap({m_grip + step, Qt::NoButton, m_pointer.modifiers}, m_filter);
    }

    [[nodiscard]] Geometry geometryWithHandleAt(Point to) const
    {
        const auto& [object, vertex, at, isMidpoint] = *m_handle;
        return isMidpoint
                   ? withVertexAt(withVertexAdded(object->geometry, vertex, 0.5), {vertex.part, vertex.index + 1}, to)
                   : withVertexAt(object->geometry, vertex, to);
    }

    void moveVertex(Point to)
    {
        const Geometry geometry = geometryWithHandleAt(to);
        const Handle handle = *std::exchange(m_handle, std::nullopt);
        reshape(*handle.object, geometry,
                handle.isMidpoint ? translate("Tools", "Add vertex") : translate("Tools", "Move vertex"));
    }

    void askElevationOf(const Handle& handle)
    {
        const Geometry& geometry = handle.object->geometry;
        const auto lift = [this, handle](Elevation elevation) {
            Geometry next = handle.object->geometry;
            for (const size_t index : twinsOf(handle.object->geometry, handle.vertex))
                next.parts[handle.vertex.part][index].elevation = elevation;
            reshape(*handle.object, next, translate("Tools", "Change elevation"));
        };
        bench().askElevation(handle.at, lift, {}, geometry.parts[handle.vertex.part][handle.vertex.index].elevation);
    }

    void reshape(const Feature& object, const Geometry& geometry, const QString& text)
    {
        bench().commit(reshaping(bench().document(), object, geometry, text));
    }

    std::optional<Pointer> m_press;
    Pointer m_pointer;
    Drag m_drag = Drag::None;
    /// The one under the last press.
    std::optional<Handle> m_handle;
    Point m_grip;
    SnapFilter m_filter;
    /// The first half of a double click that selects an object must not make the second half change it.
    bool m_clickSelected = false;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(Workbench& bench)
{
    return std::make_unique<SelectTool>(bench);
}

} // namespace pegelwerk
