#pragma once

#include "import/result.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace pegelwerk {

class Canvas;
class ObjectLayer;

/// What an import would do: its objects on a map over the pale site, and all that it repairs or skips.
class ImportPreview : public QWidget {
    Q_OBJECT

public:
    ImportPreview();

    void showSite(const Project& project);
    void showClip(const Polygon& area);
    /// The last result stays on the map, since the user may be choosing an area on it.
    void showBusy();
    /// A question, or why there is no result.
    void showObstacle(const QString& text);
    void showResult(std::shared_ptr<const ImportResult> result);

    /// What the map shows.
    [[nodiscard]] Box shownArea() const;

private:
    void say(const QString& text, bool isObstacle);
    void listNotes(const QStringList& warnings);
    void reveal(const QString& id);
    void paintOverlay(QPainter& painter) const;

    ObjectLayer* m_site;
    ObjectLayer* m_objects;
    Canvas* m_canvas;
    QLabel* m_state;
    QTreeWidget* m_notes;
    Polygon m_clip;
    Box m_lastBounds;
    std::shared_ptr<const ImportResult> m_result;
};

} // namespace pegelwerk
