#include "tools/site_tools.h"

#include "model/site_fields.h"
#include "model/text.h"
#include "tools/draw_tools.h"
#include "tools/feedback.h"
#include "tools/new_objects.h"
#include "tools/path_tool.h"

namespace pegelwerk {
namespace {

class HeightPointTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        return translate("Tools", "Click its place, or type its coordinate.");
    }

private:
    void paintPreview(QPainter&, const View&, const std::vector<Point>&) const override {}
    [[nodiscard]] QString readout(const std::vector<Point>&) const override { return {}; }
    void pointAdded() override
    {
        const auto place = [this](Elevation elevation) {
            addObject(bench(), Kind::Terrain, atElevation(Geometry::point(points().front()), elevation));
            reset();
        };
        bench().askElevation(points().front(), place, [this] { reset(); });
    }
};

class ContourTool : public PathTool {
public:
    explicit ContourTool(Workbench& bench) : PathTool(bench, Shape::Line) {}

private:
    void complete(Geometry line) override
    {
        bench().askElevation(points().back(), [this, line](Elevation elevation) {
            if (addObject(bench(), Kind::Terrain, atElevation(line, elevation)))
                reset();
        });
    }
};

class BreakLineTool : public PathTool {
public:
    explicit BreakLineTool(Workbench& bench) : PathTool(bench, Shape::Line) {}

private:
    void pointAdded() override
    {
        m_elevations.resize(points().size() - 1);
        if (isClosed()) {
            m_elevations.push_back(m_elevations.front());
            return confirm();
        }
        bench().askElevation(
            points().back(), [this](Elevation elevation) { m_elevations.push_back(elevation); },
            [this] { stepBack(); });
    }

    void complete(Geometry line) override
    {
        for (size_t i = 0; i < line.parts[0].size(); ++i)
            line.parts[0][i].elevation = m_elevations.at(i);
        if (addObject(bench(), Kind::Terrain, std::move(line)))
            reset();
    }

    std::vector<Elevation> m_elevations;
};

class FacadeTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        return translate("Tools", "Click at a wall of a building; the receivers will stand 0.5 m before it.");
    }

private:
    [[nodiscard]] std::optional<Facade> facadeAt(Point at) const
    {
        return bench().picker().facadeAt(at, std::clamp(bench().pixels(25), 3.0, 25.0));
    }

    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        return bench().snap({pointer.at, pointer.button, Qt::ControlModifier});
    }
    [[nodiscard]] QString readout(const std::vector<Point>&) const override { return {}; }

    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        if (const auto facade = facadeAt(points.front())) {
            paintOutline(painter, view, facade->building->geometry, feedback::Stroke::Candidate);
            paintOutline(painter, view, Geometry::line(std::array{facade->foot, facade->before}),
                         feedback::Stroke::Guide);
            feedback::paintSketch(painter, view, Geometry::point(facade->before));
        }
    }

    void pointAdded() override
    {
        const std::optional<Facade> facade = facadeAt(points().front());
        if (!facade) {
            reset();
            emit bench().notice(translate("Tools", "There is no free wall of a building here."));
            return;
        }
        Question question{translate("Tools", "Storeys, %1 m apart").arg(numberText(storeyHeight)), 1, 100, 1, true};
        if (const double* height = facade->building->properties.find(fields::buildingHeight))
            question.proposal = std::clamp(std::floor(*height / storeyHeight), question.minimum, question.maximum);
        bench().ask(
            question, facade->before, [this, facade](double storeys) { place(*facade, static_cast<int>(storeys)); },
            [this] { reset(); });
    }

    void place(const Facade& facade, int storeys)
    {
        IdSource ids(bench().document());
        std::vector<Feature> receivers;
        for (int storey = 1; storey <= storeys; ++storey)
            receivers
                .emplace_back(newObject(bench().document().project(), ids.next(Kind::Receiver), Kind::Receiver,
                                        Geometry::point(facade.before)))
                .properties.set(fields::receiverHeight, std::round(storey * storeyHeight * 100) / 100)
                .set(fields::windowIn, facade.building->id);
        Outcome outcome = creation(std::move(receivers));
        if (const double* roof = facade.building->properties.find(fields::buildingHeight);
            roof && storeys * storeyHeight > *roof)
            outcome.notes << translate("Tools", "The top receiver is higher than the building, which has %1 m.")
                                 .arg(numberText(*roof));
        bench().commit(std::move(outcome));
        reset();
    }
};

class TraceTool : public PointTool {
public:
    using PointTool::PointTool;

    [[nodiscard]] QString prompt() const override
    {
        return translate("Tools", "Click inside a polygon of a vector backdrop.");
    }

private:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override { return {pointer.at}; }

    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        if (const auto polygon = bench().picker().backdropPolygonAt(points.back()))
            feedback::paintSketch(painter, view, *polygon);
    }

    void pointAdded() override
    {
        const Point at = points().front();
        reset();
        const std::optional<Geometry> polygon = bench().picker().backdropPolygonAt(at);
        const auto isSame = [&](const FeaturePtr& object) {
            return object->kind == Kind::Building && object->geometry.plan() == polygon->plan();
        };
        if (!polygon)
            emit bench().notice(translate("Tools", "No visible vector backdrop has a polygon here."));
        else if (std::ranges::any_of(bench().picker().index.touching({at, at}), isSame))
            emit bench().notice(translate("Tools", "This polygon is a building already."));
        else if (addObject(bench(), Kind::Building, Geometry::polygon(polygon->plan())))
            emit bench().notice(translate("Tools", "The building is %1 m high until you enter its height.")
                                    .arg(numberText(*fields::buildingHeight.proposal)));
    }
};

} // namespace

std::unique_ptr<Tool> makeHeightPointTool(Workbench& bench)
{
    return std::make_unique<HeightPointTool>(bench);
}

std::unique_ptr<Tool> makeContourTool(Workbench& bench)
{
    return std::make_unique<ContourTool>(bench);
}

std::unique_ptr<Tool> makeBreakLineTool(Workbench& bench)
{
    return std::make_unique<BreakLineTool>(bench);
}

std::unique_ptr<Tool> makeFacadeTool(Workbench& bench)
{
    return std::make_unique<FacadeTool>(bench);
}

std::unique_ptr<Tool> makeTraceTool(Workbench& bench)
{
    return std::make_unique<TraceTool>(bench);
}

} // namespace pegelwerk
