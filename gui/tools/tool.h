#pragma once

#include "tools/workbench.h"

namespace pegelwerk {

/// One way of using the left button and the keys on the plan.
class Tool {
public:
    explicit Tool(Workbench& bench) : m_bench(bench) {}
    virtual ~Tool() = default;

    /// What it wants next.
    [[nodiscard]] virtual QString prompt() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    virtual void paint(QPainter& /*painter*/, const View& /*view*/) const {}

    virtual void press(const Pointer& /*pointer*/) {}
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& /*pointer*/) {}

    /// Whether Escape has something to give up.
    [[nodiscard]] virtual bool isUnderWay() const { return false; }
    /// Whether it holds points, of which Undo takes back the last before it touches the project.
    [[nodiscard]] virtual bool isSketching() const { return false; }
    /// Escape.
    virtual void reset() {}
    /// Enter, or the right button.
    virtual void confirm() {}
    /// Backspace.
    virtual void stepBack() {}
    /// Delete, while it is under way.
    virtual void erase() { stepBack(); }
    /// The project has changed under it.
    virtual void disturb() { reset(); }

    /// What can be typed now, for the label of the entry; empty if nothing can.
    [[nodiscard]] virtual QString typingHint() const { return {}; }
    /// Whether a minus begins a number, and does not zoom.
    [[nodiscard]] virtual bool takesMinus() const { return false; }
    /// Returns why the text is refused; empty if it is taken.
    virtual QString type(const QString& /*text*/) { return {}; }

protected:
    [[nodiscard]] Workbench& bench() const { return m_bench; }

private:
    Workbench& m_bench;
};

} // namespace pegelwerk
