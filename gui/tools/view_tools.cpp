#include "tools/view_tools.h"

#include "canvas/canvas.h"
#include "model/text.h"
#include "tools/feedback.h"
#include "tools/path_tool.h"

#include <QTimer>

namespace pegelwerk {
namespace {

class PanTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override
    {
        return translate("Tools", "Drag the plan. In any tool, the middle button or Space does the same.");
    }
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }
};

class ZoomTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override
    {
        return translate("Tools", "Drag a box to zoom to it. A click zooms in, Shift+click out.");
    }
    [[nodiscard]] bool isUnderWay() const override { return m_box.has_value(); }
    void reset() override { m_box.reset(); }
    void press(const Pointer& pointer) override { m_box = {pointer.at, pointer.at}; }
    void doubleClick(const Pointer& pointer) override { press(pointer); }

    void move(const Pointer& pointer) override
    {
        if (m_box)
            m_box->back() = pointer.at;
    }

    void release(const Pointer& pointer) override
    {
        if (!m_box)
            return;
        const Box box = boundsOf(std::array{m_box->front(), pointer.at});
        reset();
        Canvas& canvas = bench().canvas();
        if (box.width() + box.height() > bench().pixels(8))
            canvas.zoomTo(box);
        else
            canvas.zoomBy(pointer.modifiers.testFlag(Qt::ShiftModifier) ? 0.5 : 2, canvas.view().toPixel(pointer.at));
    }

    void paint(QPainter& painter, const View& view) const override
    {
        if (m_box)
            feedback::paintBox(painter, view, boundsOf(*m_box));
    }

private:
    std::optional<std::array<Point, 2>> m_box;
};

class MeasureTool : public PathTool {
public:
    explicit MeasureTool(Workbench& bench) : PathTool(bench, Shape::Line) {}

    [[nodiscard]] QString prompt() const override
    {
        if (!points().empty())
            return points().size() == 1 ? PathTool::prompt() : summaryOf(points(), ", ") + ". " + PathTool::prompt();
        return m_result.empty() ? PathTool::prompt() : summaryOf(m_result, ", ") + '.';
    }
    [[nodiscard]] bool isUnderWay() const override { return !m_result.empty() || PathTool::isUnderWay(); }

    void reset() override
    {
        m_result.clear();
        PathTool::reset();
    }

    void paint(QPainter& painter, const View& view) const override
    {
        if (points().empty() && !m_result.empty()) {
            feedback::paintSketch(painter, view, Geometry::line(m_result));
            feedback::paintLabel(painter, view, view.toPixel(m_result.back()), summaryOf(m_result, "\n"));
        }
        PathTool::paint(painter, view);
    }

private:
    static QString summaryOf(const std::vector<Point>& points, const QString& separator)
    {
        QString text = translate("Tools", "Length %1").arg(feedback::metresText(extentOf(Geometry::line(points))));
        if (enclosesArea(points))
            text += separator + translate("Tools", "Area %1").arg(feedback::areaText(std::abs(signedArea(points))));
        return text;
    }

    static bool enclosesArea(const Ring& ring)
    {
        const std::vector<Segment> edges = edgesOf({ring});
        return ring.size() > 2 && std::ranges::none_of(edges, [&](const Segment& one) {
                   return std::ranges::any_of(edges, [&](const Segment& other) { return crosses(one, other); });
               });
    }

    [[nodiscard]] QString readout(const std::vector<Point>& points) const override
    {
        return PathTool::readout(points) + (points.size() > 2 ? '\n' + summaryOf(points, "\n") : QString());
    }

    void complete(Geometry line) override
    {
        reset();
        m_result = line.plan()[0];
    }

    std::vector<Point> m_result;
};

class PickTool : public PointTool {
public:
    PickTool(Workbench& bench, QString prompt, std::function<void(std::optional<Point>)> done)
        : PointTool(bench), m_prompt(std::move(prompt)), m_done(std::move(done))
    {
    }
    ~PickTool() override
    {
        QTimer::singleShot(0, &bench(), [done = std::move(m_done), picked = m_picked] { done(picked); });
    }

    [[nodiscard]] QString prompt() const override { return m_prompt; }

private:
    void paintPreview(QPainter& painter, const View& view, const std::vector<Point>& points) const override
    {
        feedback::paintLabel(painter, view, view.toPixel(points.back()), m_prompt);
    }

    void pointAdded() override
    {
        m_picked = points().front();
        reset();
        emit bench().toolFinished();
    }

    QString m_prompt;
    std::function<void(std::optional<Point>)> m_done;
    std::optional<Point> m_picked;
};

} // namespace

std::unique_ptr<Tool> makePanTool(Workbench& bench)
{
    return std::make_unique<PanTool>(bench);
}

std::unique_ptr<Tool> makeZoomTool(Workbench& bench)
{
    return std::make_unique<ZoomTool>(bench);
}

std::unique_ptr<Tool> makeMeasureTool(Workbench& bench)
{
    return std::make_unique<MeasureTool>(bench);
}

std::unique_ptr<Tool> makePickTool(Workbench& bench, QString prompt, std::function<void(std::optional<Point>)> done)
{
    return std::make_unique<PickTool>(bench, std::move(prompt), std::move(done));
}

} // namespace pegelwerk
