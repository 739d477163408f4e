#pragma once

#include "model/problem.h"

#include <QLabel>

namespace pegelwerk {

/// A colour for text that can be read on a light and on a dark window. Without a severity it is a quiet grey.
QColor noteColour(const QPalette& palette, std::optional<Severity> severity = std::nullopt);
/// The colour in which the charts draw values.
QColor chartColour(const QPalette& palette);

/// Plain text that wraps, never widens its window, and takes no room while it is empty.
class Note : public QLabel {
public:
    explicit Note(QWidget* parent);

    void say(const QString& text, std::optional<Severity> severity = std::nullopt);
    void say(const std::vector<Problem>& problems);

protected:
    void changeEvent(QEvent* event) override;

private:
    void tint();

    std::optional<Severity> m_severity;
};

/// Shows the help of the field in `form` that has the keyboard, which is its accessible description.
class HelpLine : public Note {
public:
    explicit HelpLine(QWidget* form);
};

} // namespace pegelwerk
