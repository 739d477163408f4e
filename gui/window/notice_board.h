#pragma once

#include <QWidget>

#include <functional>

namespace pegelwerk {

/// Messages that wait for an answer without stopping the work. They float over the top of a widget, so that the plan
/// does not jump under the pointer when one comes.
class NoticeBoard : public QWidget {
    Q_OBJECT

public:
    struct Answer {
        QString text;
        std::function<void()> action;
    };

    explicit NoticeBoard(QWidget* parent);

    /// Replaces the notice with that key, which is also its object name. An answer takes the notice down.
    void post(const QString& key, const QString& text, const std::vector<Answer>& answers = {});
    void withdraw(const QString& key);

signals:
    void heightChanged(int pixels);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();
};

} // namespace pegelwerk
