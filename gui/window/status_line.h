#pragma once

#include "model/plane.h"

#include <QStatusBar>
#include <QTimer>

#include <optional>

class QLabel;
class QProgressBar;
class QToolButton;

namespace pegelwerk {

class Calculation;
class Document;
class PlanView;

/// What the tool wants next, the progress, the level and place under the pointer, and the coordinate system.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Document& document, Calculation& calculation, PlanView& plan, QWidget* parent = nullptr);

    /// In place of the prompt, for some seconds.
    void say(const QString& text);

signals:
    void crsRequested();

private:
    void showPrompt(const QString& text);
    void showPointer();
    void showProgress();

    Calculation& m_calculation;
    PlanView& m_plan;
    std::optional<Point> m_pointer;
    QLabel* m_prompt;
    QProgressBar* m_progress;
    QLabel* m_level;
    QLabel* m_place;
    QToolButton* m_crs;
    QTimer m_progressTimer;
};

} // namespace pegelwerk
