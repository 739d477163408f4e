#pragma once

#include "tools/tool.h"

namespace pegelwerk {

/// Passes the canvas's input to the tool in use, and gives Escape, Enter, Backspace, Delete and typing their meaning.
class ToolDriver : public QObject, public CanvasInput {
    Q_OBJECT

public:
    explicit ToolDriver(Workbench& bench);

    /// `title` leads the prompts.
    void setTool(std::unique_ptr<Tool> tool, QString title);
    /// Puts a tool in place of the present one until it has finished or is cancelled.
    void interpose(std::unique_ptr<Tool> tool, QString title);
    [[nodiscard]] Tool& tool() const { return *slot().tool; }
    [[nodiscard]] QString prompt() const { return m_prompt; }

    /// Gives up what is being drawn or typed.
    void cancel();
    /// Does something with the tool, reports what goes wrong, and shows the tool's new state.
    void run(const std::function<void()>& step);

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool key(const QKeyEvent& event) override;
    [[nodiscard]] bool claims(const QKeyEvent& event) const override;
    void paint(QPainter& painter, const View& view) const override;

signals:
    void promptChanged(const QString& prompt);
    /// Escape, with nothing under way.
    void escaped();
    /// The right button, with nothing under way, or the menu key.
    void menuRequested(pegelwerk::Point at);

private:
    struct Slot {
        std::unique_ptr<Tool> tool;
        QString title;
    };

    [[nodiscard]] const Slot& slot() const { return m_interposed.tool ? m_interposed : m_regular; }
    [[nodiscard]] bool startsTyping(const QKeyEvent& event) const;
    /// Whether a click must wait for the answer to a question. Other typing it ends.
    bool waitsForAnswer();
    void startTyping(const QString& text);
    void escape();
    void adopt();
    void refresh();

    Workbench& m_bench;
    Slot m_regular;
    Slot m_interposed;
    bool m_hasFinished = false;
    std::optional<Pointer> m_pointer;
    QString m_prompt;
};

} // namespace pegelwerk
