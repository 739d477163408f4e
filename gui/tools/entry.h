#pragma once

#include <QFrame>

#include <functional>
#include <optional>

class QLabel;
class QLineEdit;

namespace pegelwerk {

/// The small field beside the pointer in which lengths, coordinates and answers are typed.
class Entry : public QFrame {
    Q_OBJECT

public:
    struct Request {
        QString label;
        QString text;
        /// A question must be answered or cancelled, and its text is a proposal that typing replaces.
        bool isQuestion = false;
        /// Returns why the text is refused; empty if it is taken. It may open the next request.
        std::function<QString(const QString&)> accept;
        std::function<void()> cancel = {};
    };

    explicit Entry(QWidget* parent);

    void open(Request request, QPointF pixel);
    /// Closes it without calling anything.
    void dismiss();
    /// As Escape does.
    void cancel();
    [[nodiscard]] bool isOpen() const { return m_request.has_value(); }
    /// Empty unless a question is open.
    [[nodiscard]] QString question() const;
    /// For a key that went to the canvas while the entry is open.
    void forward(const QKeyEvent& event);

signals:
    void refused(const QString& reason);
    void stateChanged();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<Request> m_request;
    QPointF m_pixel;
    QLabel* m_label;
    QLineEdit* m_field;
};

} // namespace pegelwerk
