#include "tools/entry.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace pegelwerk {

Entry::Entry(QWidget* parent) : QFrame(parent), m_label(new QLabel(this)), m_field(new QLineEdit(this))
{
    // The pointer goes on giving the direction while a length is typed.
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAutoFillBackground(true);
    setFrameShape(QFrame::Box);
    setFocusProxy(m_field);
    m_label->setTextFormat(Qt::PlainText);
    m_field->setMinimumWidth(fontMetrics().horizontalAdvance("0000000.00 0000000.00") + 16);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 6);
    layout->setSpacing(3);
    layout->addWidget(m_label);
    layout->addWidget(m_field);
    hide();
}

void Entry::open(Request request, QPointF pixel)
{
    m_label->setText(request.label);
    m_field->setAccessibleName(request.label);
    m_field->setText(request.text);
    if (request.isQuestion)
        m_field->selectAll();
    m_request = std::move(request);
    m_pixel = pixel;

    adjustSize();
    const QSize room = (parentWidget()->size() - size()).expandedTo({0, 0});
    const QPointF corner = pixel + QPointF(18, 18);
    move(static_cast<int>(std::clamp<double>(corner.x(), 0, room.width())),
         static_cast<int>(std::clamp<double>(corner.y(), 0, room.height())));
    show();
    raise();
    m_field->setFocus();
    emit stateChanged();
}

void Entry::dismiss()
{
    if (!m_request)
        return;
    m_request.reset();
    if (m_field->hasFocus())
        parentWidget()->setFocus();
    hide();
    emit stateChanged();
}

void Entry::cancel()
{
    const std::function<void()> cancelled = m_request ? m_request->cancel : nullptr;
    dismiss();
    if (cancelled)
        cancelled();
    emit stateChanged();
}

QString Entry::question() const
{
    return m_request && m_request->isQuestion ? m_request->label : QString();
}

void Entry::forward(const QKeyEvent& event)
{
    m_field->setFocus();
    QKeyEvent copy(QEvent::KeyPress, event.key(), event.modifiers(), event.text());
    QApplication::sendEvent(m_field, &copy);
}

bool Entry::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QFrame::event(event);
}

void Entry::keyPressEvent(QKeyEvent* event)
{
    // Whatever the field leaves ends here: the canvas would forward it to the field again.
    event->accept();
    if (event->key() == Qt::Key_Escape)
        cancel();
    if (!m_request || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter))
        return;
    Request request = *m_request;
    request.text = m_field->text();
    dismiss();
    if (const QString objection = request.accept(request.text); !objection.isEmpty()) {
        open(std::move(request), m_pixel);
        emit refused(objection);
    }
    emit stateChanged();
}

} // namespace pegelwerk
