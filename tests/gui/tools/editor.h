#pragma once

#include "canvas/canvas.h"
#include "document/document.h"
#include "model/validation.h"
#include "support/support.h"
#include "tools/tool_box.h"

#include <QAction>
#include <QMainWindow>

namespace pegelwerk::test {

/// A canvas with its tools, worked by the events that a window system sends. It shows 200 m × 150 m around the
/// origin, at four pixels to the metre.
class Editor {
public:
    explicit Editor(const std::vector<Feature>& features = {})
    {
        document.reset(project("", features));
        window.setCentralWidget(&canvas);
        window.resize(800, 600);
        QAction* undo = document.undoStack().createUndoAction(&window);
        undo->setShortcut(QKeySequence::Undo);
        window.addAction(undo);
        QObject::connect(&tools, &ToolBox::notice, &window, [this](const QString& text) { notice = text; });
        canvas.setView({}, 0.25);
        window.show();
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window))
            qFatal("The window did not become active.");
        canvas.setFocus();
    }

    void take(const QString& tool) { tools.action(tool)->trigger(); }
    void hover(Point at) { QTest::mouseMove(window.windowHandle(), pixelOf(at)); }

    void click(Point at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton)
    {
        hover(at);
        QTest::mouseClick(window.windowHandle(), button, modifiers, pixelOf(at));
    }

    void clicks(const std::vector<Point>& points)
    {
        for (const Point at : points)
            click(at);
    }

    void doubleClick(Point at) { QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, pixelOf(at)); }

    void hold(Point from, Point to)
    {
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, pixelOf(from));
        for (const double share : {0.3, 0.7, 1.0})
            hover(between(from, to, share));
    }

    void release(Point at) { QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, pixelOf(at)); }

    void drag(Point from, Point to)
    {
        hold(from, to);
        release(to);
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    /// And presses Enter.
    void type(std::string_view text)
    {
        for (const char letter : text)
            QTest::keyClick(window.windowHandle(), letter);
        key(Qt::Key_Return);
    }

    [[nodiscard]] size_t count() const { return document.project().features.size(); }
    /// An empty object if there is none.
    [[nodiscard]] Feature operator[](const QString& id) const
    {
        return document.find(id) ? *document.find(id) : Feature{};
    }
    [[nodiscard]] Polygon plan(const QString& id) const { return (*this)[id].geometry.plan(); }

    [[nodiscard]] QString errors() const
    {
        QString text;
        for (const Problem& problem : validate(document.project()))
            if (problem.severity == Severity::Error)
                text += problem.text();
        return text;
    }

    Document document;
    QMainWindow window;
    Canvas canvas;
    ToolBox tools{document, canvas};
    QString notice;

private:
    [[nodiscard]] QPoint pixelOf(Point at) const { return canvas.mapTo(&window, canvas.view().toPixel(at).toPoint()); }
};

inline Feature house(const QString& id, double west, double south, double east, double north)
{
    return feature(id, Geometry::polygon({rectangle(west, south, east, north)}), R"("kind": "building", "height": 8)");
}

inline Geometry lineThrough(const std::vector<Point>& points)
{
    return Geometry::line(points);
}

} // namespace pegelwerk::test
