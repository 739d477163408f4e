#include "tools/tool_driver.h"

#include "canvas/canvas.h"
#include "model/text.h"
#include "tools/entry.h"

#include <QKeyEvent>

#include <utility>

namespace pegelwerk {

ToolDriver::ToolDriver(Workbench& bench) : m_bench(bench)
{
    connect(&bench, &Workbench::editableChanged, this, &ToolDriver::refresh);
    connect(&bench.entry(), &Entry::stateChanged, this, &ToolDriver::refresh);
    // The tool is still running when it says so.
    connect(&bench, &Workbench::toolFinished, this, [this] { m_hasFinished = true; });
    connect(&bench, &Workbench::disturbed, this, [this] {
        run([this] {
            m_bench.entry().cancel();
            tool().disturb();
        });
    });
    connect(&bench.document(), &Document::projectReset, this, [this] {
        m_interposed = {};
        m_regular.tool->reset();
        adopt();
    });
}

void ToolDriver::setTool(std::unique_ptr<Tool> tool, QString title)
{
    m_interposed = {};
    m_regular = {std::move(tool), std::move(title)};
    adopt();
}

void ToolDriver::interpose(std::unique_ptr<Tool> tool, QString title)
{
    m_regular.tool->reset();
    m_interposed = {std::move(tool), std::move(title)};
    adopt();
}

void ToolDriver::adopt()
{
    m_hasFinished = false;
    m_bench.entry().dismiss();
    m_bench.canvas().setToolCursor(tool().cursor());
    m_bench.canvas().setLeftButtonPans(tool().cursor() == Qt::OpenHandCursor);
    if (m_pointer)
        tool().move(*m_pointer);
    refresh();
}

void ToolDriver::cancel()
{
    m_bench.entry().dismiss();
    tool().reset();
}

void ToolDriver::run(const std::function<void()>& step)
{
    try {
        step();
    } catch (const std::runtime_error& error) {
        cancel();
        emit m_bench.notice(translate("Tools", "That did not work: %1").arg(QString::fromUtf8(error.what())));
    }
    if (m_hasFinished) {
        m_interposed = {};
        adopt();
    }
    refresh();
}

void ToolDriver::refresh()
{
    if (!slot().tool)
        return;
    m_bench.canvas().update();
    const QString question = m_bench.entry().question();
    QString prompt =
        question.isEmpty() ? tool().prompt() : translate("Tools", "%1. Enter confirms, Escape cancels.").arg(question);
    if (!slot().title.isEmpty())
        prompt.prepend(slot().title + ": ");
    if (std::exchange(m_prompt, prompt) != prompt)
        emit promptChanged(prompt);
}

bool ToolDriver::waitsForAnswer()
{
    Entry& entry = m_bench.entry();
    if (entry.question().isEmpty()) {
        entry.dismiss();
        return false;
    }
    entry.setFocus();
    return true;
}

void ToolDriver::press(const Pointer& pointer)
{
    m_pointer = Pointer{pointer.at};
    if (waitsForAnswer())
        return;
    if (pointer.button == Qt::LeftButton)
        run([&] { tool().press(pointer); });
    else if (pointer.button != Qt::RightButton)
        return;
    else if (m_interposed.tool)
        run([&] { escape(); });
    else if (tool().isUnderWay())
        run([&] { tool().confirm(); });
    else
        emit menuRequested(pointer.at);
}

void ToolDriver::move(const Pointer& pointer)
{
    m_pointer = Pointer{pointer.at};
    if (m_bench.entry().question().isEmpty())
        run([&] { tool().move(pointer); });
}

void ToolDriver::release(const Pointer& pointer)
{
    if (pointer.button == Qt::LeftButton && !m_bench.entry().isOpen())
        run([&] { tool().release(pointer); });
}

void ToolDriver::doubleClick(const Pointer& pointer)
{
    if (!waitsForAnswer() && pointer.button == Qt::LeftButton)
        run([&] { tool().doubleClick(pointer); });
}

bool ToolDriver::startsTyping(const QKeyEvent& event) const
{
    // AltGr, with which some keyboards type the @, comes as Ctrl and Alt.
    const bool isCommand =
        event.modifiers().testFlag(Qt::ControlModifier) != event.modifiers().testFlag(Qt::AltModifier);
    const QString text = event.text();
    return text.size() == 1 && (!isCommand || text == "@") &&
           (QString("0123456789.,@<=").contains(text) || (text == "-" && tool().takesMinus())) &&
           !tool().typingHint().isEmpty();
}

void ToolDriver::startTyping(const QString& text)
{
    const auto accept = [this](const QString& typed) {
        QString objection;
        if (!typed.trimmed().isEmpty())
            run([&] { objection = tool().type(typed); });
        return objection;
    };
    const View view = m_bench.canvas().view();
    m_bench.entry().open({tool().typingHint(), text == "=" ? QString() : text, false, accept},
                         view.toPixel(m_pointer ? m_pointer->at : view.centre));
}

void ToolDriver::escape()
{
    if (tool().isUnderWay())
        tool().reset();
    else if (m_interposed.tool)
        m_hasFinished = true;
    else
        emit escaped();
}

bool ToolDriver::claims(const QKeyEvent& event) const
{
    const int key = event.key();
    if (m_bench.entry().isOpen())
        return !event.modifiers().testFlag(Qt::ControlModifier);
    return startsTyping(event) || key == Qt::Key_Escape ||
           (tool().isUnderWay() &&
            (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Backspace || key == Qt::Key_Delete ||
             (event.matches(QKeySequence::Undo) && tool().isSketching())));
}

bool ToolDriver::key(const QKeyEvent& event)
{
    const int key = event.key();
    if (m_bench.entry().isOpen())
        m_bench.entry().forward(event);
    else if (startsTyping(event))
        startTyping(event.text());
    else if (key == Qt::Key_Escape)
        run([this] { escape(); });
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        run([this] { tool().confirm(); });
    else if (key == Qt::Key_Backspace || (event.matches(QKeySequence::Undo) && tool().isSketching()))
        run([this] { tool().stepBack(); });
    else if (key == Qt::Key_Delete && tool().isUnderWay())
        run([this] { tool().erase(); });
    else if (key == Qt::Key_Menu)
        emit menuRequested(m_pointer ? m_pointer->at : m_bench.canvas().view().centre);
    else
        return false;
    return true;
}

void ToolDriver::paint(QPainter& painter, const View& view) const
{
    try {
        tool().paint(painter, view);
    } catch (const std::runtime_error&) {
        // A preview that GEOS cannot make is left out. The click that asks for the same reports the cause.
    }
}

} // namespace pegelwerk
