#pragma once

#include <QObject>

class QAction;

namespace pegelwerk {

class Calculation;
class NoticeBoard;

/// Calculate, cancel and the live map, and the notice that a large job waits with.
class CalculationCommands : public QObject {
    Q_OBJECT

public:
    CalculationCommands(Calculation& calculation, NoticeBoard& notices, QObject* parent = nullptr);

    [[nodiscard]] QList<QAction*> actions() const { return {m_calculate, m_cancel, m_live}; }

signals:
    /// The user asked for a calculation, and the project has errors.
    void refused();

private:
    void follow();

    Calculation& m_calculation;
    NoticeBoard& m_notices;
    QAction* m_calculate;
    QAction* m_cancel;
    QAction* m_live;
    bool m_wasAsked = false;
};

} // namespace pegelwerk
