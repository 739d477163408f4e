#pragma once

#include "canvas/canvas_input.h"
#include "tools/edits.h"
#include "tools/picker.h"
#include "tools/selection_layer.h"

#include <QPointer>

namespace pegelwerk {

class Canvas;
class Entry;

/// A number that a tool needs from the user.
struct Question {
    QString label;
    double minimum = 0;
    double maximum = 0;
    std::optional<double> proposal = std::nullopt;
    bool isWhole = false;
};

/// All that the tools work with.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench(Document& document, Canvas& canvas);
    ~Workbench() override;

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] Canvas& canvas() const { return m_canvas; }
    [[nodiscard]] Entry& entry() const;
    [[nodiscard]] Picker& picker() { return m_picker; }
    [[nodiscard]] Layer& selectionLayer() { return m_selectionLayer; }

    /// The selected objects that are neither hidden nor locked.
    [[nodiscard]] const std::vector<FeaturePtr>& editable() const { return m_editable; }
    /// To be called when the picker's kinds have changed.
    void refreshKinds();

    [[nodiscard]] Metres pixels(double count) const;
    [[nodiscard]] std::vector<FeaturePtr> objectsAt(Point at, bool withHollow = false) const;
    /// Null if there is none.
    [[nodiscard]] FeaturePtr objectAt(Point at) const;
    /// Snapped unless that is off or Ctrl is held; otherwise rounded to a millimetre.
    [[nodiscard]] Snap snap(const Pointer& pointer, const SnapFilter& filter = {}) const;
    /// Shift inverts the option.
    [[nodiscard]] bool wantsRightAngles(const Pointer& pointer) const;
    void setSnapping(bool isOn) { m_isSnapping = isOn; }
    void setRightAngles(bool areOn) { m_areRightAnglesOn = areOn; }

    /// Applies the edit unless it would make an object invalid, and tells its notes. Returns whether it was applied.
    bool commit(Outcome outcome);
    void ask(const Question& question, Point where, std::function<void(double)> answered,
             std::function<void()> cancelled = {});
    void askElevation(Point where, std::function<void(Elevation)> answered, std::function<void()> cancelled = {},
                      std::optional<Elevation> present = std::nullopt);

signals:
    void notice(const QString& text);
    void editableChanged();
    /// The project was changed by something other than a tool, such as Undo.
    void disturbed();
    void propertiesRequested();
    /// A tool that serves for one step only has done it.
    void toolFinished();

private:
    void refreshSelection();

    Document& m_document;
    Canvas& m_canvas;
    QPointer<Entry> m_entry;
    Picker m_picker;
    SelectionLayer m_selectionLayer;
    std::vector<FeaturePtr> m_editable;
    bool m_isSnapping = true;
    bool m_areRightAnglesOn = false;
    bool m_isCommitting = false;
};

} // namespace pegelwerk
