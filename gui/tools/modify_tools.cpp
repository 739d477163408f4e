#include "tools/modify_tools.h"

#include "model/text.h"
#include "tools/feedback.h"
#include "tools/path_tool.h"
#include "tools/reshaping.h"
#include "tools/split_join.h"
#include "tools/typed_input.h"

namespace pegelwerk {
namespace {

/// Lets a tool wait until something is selected.
template <typename Base>
class OnSelection : public Base {
public:
    using Base::Base;

    [[nodiscard]] QString prompt() const override
    {
        return isReady() ? Base::prompt() : translate("Tools", "Click the object.");
    }
    [[nodiscard]] QString typingHint() const override { return isReady() ? Base::typingHint() : QString(); }

    void press(const Pointer& pointer) override
    {
        if (isReady())
            Base::press(pointer);
        else if (const FeaturePtr object = this->bench().objectAt(pointer.at))
            this->bench().document().select({object->id});
    }

    void paint(QPainter& painter, const View& view) const override
    {
        if (isReady())
            Base::paint(painter, view);
        else if (const FeaturePtr object = this->pointer() ? this->bench().objectAt(this->pointer()->at) : nullptr)
            paintOutline(painter, view, object->geometry, feedback::Stroke::Candidate);
    }

private:
    [[nodiscard]] bool isReady() const { return !this->bench().editable().empty(); }
};

class MoveTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        return points().empty() ? translate("Tools", "Click the point to move from, or type the step as @east north.")
                                : translate("Tools", "Click the point to move to, or type the distance.");
    }

    QString type(const QString& text) override
    {
        const bool isStep = points().empty() && (text.contains('@') || text.contains('<'));
        if (isStep)
            add({});
        QString objection = PointTool::type(text);
        if (isStep)
            reset();
        return objection;
    }

private:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        const Snap snap = PointTool::aim(pointer);
        return isUnderWay() && !hasLockedAngle() && bench().wantsRightAngles(pointer) ? squared(snap, {1, 0}) : snap;
    }

    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        if (points.size() < 2)
            return;
        paintMoved(painter, view, bench().editable(), {points[1] - points[0]});
        paintOutline(painter, view, Geometry::line(points), feedback::Stroke::Guide);
    }

    void pointAdded() override
    {
        if (points().size() < 2)
            return;
        bench().commit(movement(bench().document(), bench().editable(), {points()[1] - points()[0]}));
        reset();
    }
};

class RotateTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        if (points().empty())
            return translate("Tools", "Click the pivot, or type an angle to turn about the middle.");
        return points().size() == 1 ? translate("Tools", "Click the direction to turn from, or type the angle.")
                                    : translate("Tools", "Click the direction to turn to. Shift gives steps of 15°.");
    }
    [[nodiscard]] QString typingHint() const override { return translate("Tools", "Angle in degrees, anticlockwise"); }
    [[nodiscard]] bool takesMinus() const override { return true; }

    QString type(const QString& text) override
    {
        const std::optional<double> degrees = parseDecimal(QString(text).remove('<').remove(u'°'));
        if (!degrees)
            return PointTool::type(text).isEmpty() ? QString() : translate("Tools", "Type an angle, such as -22.5.");
        turn({{}, points().empty() ? boundsOfAll(bench().editable()).centre() : points()[0], std::fmod(*degrees, 360)});
        return {};
    }

private:
    [[nodiscard]] Motion motionOf(const std::vector<Point>& points) const
    {
        constexpr double step = 15;
        const double degrees = std::remainder(degreesOf(points[2] - points[0]) - degreesOf(points[1] - points[0]), 360);
        const bool isStepped = pointer() && pointer()->modifiers.testFlag(Qt::ShiftModifier);
        return {{}, points[0], isStepped ? step * std::round(degrees / step) : degrees};
    }

    [[nodiscard]] QString readout(const std::vector<Point>& points) const override
    {
        return points.size() < 3 ? QString() : feedback::degreesText(motionOf(points).degrees);
    }

    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        if (points.size() == 3)
            paintMoved(painter, view, bench().editable(), motionOf(points));
        for (size_t i = 1; i < points.size(); ++i)
            paintOutline(painter, view, Geometry::line(std::array{points[0], points[i]}), feedback::Stroke::Guide);
    }

    void pointAdded() override
    {
        if (points().size() == 3)
            turn(motionOf(points()));
    }

    void turn(const Motion& motion)
    {
        bench().commit(movement(bench().document(), bench().editable(), motion));
        reset();
    }
};

class OffsetTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        return original() ? translate("Tools", "Click where the parallel copy shall pass, or point to its side and "
                                               "type the distance. Shift+click moves the object itself.")
                          : translate("Tools", "Click a line or an area.");
    }
    [[nodiscard]] QString typingHint() const override
    {
        return original() ? translate("Tools", "Distance in m, towards the pointer") : QString();
    }

    void press(const Pointer& pointer) override
    {
        if (original())
            PointTool::press(pointer);
        else if (const FeaturePtr object = bench().objectAt(pointer.at))
            bench().document().select({object->id});
    }

    QString type(const QString& text) override
    {
        const std::optional<double> metres = parseDecimal(text);
        if (!metres || std::abs(*metres) < 0.001 || std::abs(*metres) > 20000)
            return translate("Tools", "Type a distance, such as 2.5.");
        if (const FeaturePtr object = original())
            offset(pointer() && offsetThrough(object->geometry, pointer()->at) < 0 ? -*metres : *metres, false);
        return {};
    }

private:
    [[nodiscard]] FeaturePtr original() const
    {
        const std::vector<FeaturePtr>& objects = bench().editable();
        const Shape shape = objects.size() == 1 ? objects[0]->geometry.shape : Shape::None;
        return shape == Shape::Line || shape == Shape::Polygon ? objects[0] : nullptr;
    }

    [[nodiscard]] SnapFilter snapFilter() const override { return {bench().document().selection()}; }

    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        const FeaturePtr object = original();
        if (!object || !newObjectionTo(*object).isEmpty())
            return;
        const Metres metres = offsetThrough(object->geometry, points.back());
        if (const auto parallel = parallelOf(object->geometry, metres))
            feedback::paintSketch(painter, view, *parallel);
        feedback::paintLabel(painter, view, view.toPixel(points.back()), feedback::metresText(std::abs(metres)));
    }

    void pointAdded() override
    {
        const Metres metres = offsetThrough(original()->geometry, points().front());
        reset();
        if (std::abs(metres) >= 0.001)
            offset(metres, pointer()->modifiers.testFlag(Qt::ShiftModifier));
    }

    void offset(Metres metres, bool isInPlace)
    {
        const FeaturePtr object = original();
        if (const QString objection = newObjectionTo(*object); !objection.isEmpty()) {
            emit bench().notice(objection);
            return;
        }
        const std::optional<Geometry> parallel = parallelOf(object->geometry, metres);
        const QString text = translate("Tools", "Offset %1").arg(subjectOf({object}));
        const auto addCopy = [this, object, text](const Geometry& geometry) {
            auto copy = std::make_shared<Feature>(*object);
            copy->geometry = geometry;
            Outcome outcome = copying(bench().document(), {copy}, {});
            outcome.edit.text = text;
            bench().commit(std::move(outcome));
        };
        if (!parallel)
            emit bench().notice(translate("Tools", "At this distance the parallel vanishes or falls into pieces."));
        else if (isInPlace)
            bench().commit(reshaping(bench().document(), *object, *parallel, text));
        else if (object->kind == Kind::Terrain && isLevel(*parallel))
            bench().askElevation(target(), [=](Elevation elevation) { addCopy(atElevation(*parallel, elevation)); });
        else
            addCopy(*parallel);
    }
};

class SplitTool : public PathTool {
public:
    explicit SplitTool(Workbench& bench) : PathTool(bench, Shape::Line) {}

    [[nodiscard]] QString prompt() const override
    {
        return points().empty() ? translate("Tools", "Draw a cut across the selection, or click one point on a line.")
                                : translate("Tools", "Click the next point of the cut. Enter or a right click splits.");
    }

private:
    [[nodiscard]] size_t fewestPoints() const override { return 1; }
    void complete(Geometry cut) override
    {
        bench().commit(splitting(bench().document(), bench().editable(), cut.plan()[0]));
        reset();
    }
};

class PasteTool : public PointTool {
public:
    PasteTool(Workbench& bench, std::vector<FeaturePtr> objects, bool isSameSystem)
        : PointTool(bench), m_objects(std::move(objects)), m_grip(m_objects.front()->geometry.parts[0][0].at),
          m_isSameSystem(isSameSystem)
    {
    }

    [[nodiscard]] QString prompt() const override
    {
        return m_isSameSystem ? translate("Tools", "Click the place of the copy, or type a step as @east north. Enter "
                                                   "puts it where the original was.")
                              : translate("Tools", "Click the place of the copy. It comes from another coordinate "
                                                   "system, so its old place is unknown here.");
    }
    [[nodiscard]] QString typingHint() const override { return translate("Tools", "@east north, or a coordinate"); }

    void confirm() override
    {
        if (m_isSameSystem)
            place({});
    }

    QString type(const QString& text) override
    {
        const std::optional<TypedPoint> typed = parseTypedPoint(text);
        if (!typed || !m_isSameSystem || !std::holds_alternative<Vector>(*typed))
            return PointTool::type(text);
        place(std::get<Vector>(*typed));
        return {};
    }

private:
    [[nodiscard]] SnapFilter snapFilter() const override
    {
        return {.avoidsWalls = m_objects.front()->geometry.shape == Shape::Point};
    }
    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        paintMoved(painter, view, m_objects, {points.back() - m_grip});
    }
    void pointAdded() override { place(points().front() - m_grip); }

    void place(Vector step)
    {
        bench().commit(copying(bench().document(), m_objects, {step}));
        reset();
        emit bench().toolFinished();
    }

    std::vector<FeaturePtr> m_objects;
    Point m_grip;
    bool m_isSameSystem;
};

} // namespace

void paintMoved(QPainter& painter, const View& view, const std::vector<FeaturePtr>& objects, const Motion& motion)
{
    constexpr size_t mostSketched = 200;
    for (size_t i = 0; i < std::min(objects.size(), mostSketched); ++i)
        paintOutline(painter, view, motion(objects[i]->geometry), feedback::Stroke::Sketch);
    if (objects.size() > mostSketched)
        feedback::paintSketch(painter, view, motion(Geometry::polygon({cornersOf(boundsOfAll(objects))})));
}

std::unique_ptr<Tool> makeMoveTool(Workbench& bench)
{
    return std::make_unique<OnSelection<MoveTool>>(bench);
}

std::unique_ptr<Tool> makeRotateTool(Workbench& bench)
{
    return std::make_unique<OnSelection<RotateTool>>(bench);
}

std::unique_ptr<Tool> makeOffsetTool(Workbench& bench)
{
    return std::make_unique<OffsetTool>(bench);
}

std::unique_ptr<Tool> makeSplitTool(Workbench& bench)
{
    return std::make_unique<OnSelection<SplitTool>>(bench);
}

std::unique_ptr<Tool> makePasteTool(Workbench& bench, std::vector<FeaturePtr> objects, bool isSameSystem)
{
    return std::make_unique<PasteTool>(bench, std::move(objects), isSameSystem);
}

} // namespace pegelwerk
