#pragma once

#include "document/worker.h"

class QAction;

namespace pegelwerk {

class Calculation;
class Document;

/// Ways to check a result: a receiver's paths with every term, the reference calculation and the rough forecast.
class CheckCommands : public QObject {
    Q_OBJECT

public:
    CheckCommands(Document& document, Calculation& calculation, QWidget* window);

    void showRecord(const QString& receiver);
    void showComparison();

    [[nodiscard]] QList<QAction*> actions() const { return m_actions; }

private:
    void showRecordOfSelection();
    void showRoughForecast();

    Document& m_document;
    Calculation& m_calculation;
    QWidget* m_window;
    QList<QAction*> m_actions;
    Worker m_worker;
};

} // namespace pegelwerk
