#pragma once

#include "panels/terrain_cache.h"

#include <QScrollArea>

namespace pegelwerk {

class ObjectForm;

/// Edits the selected objects. It scrolls by itself, and fits a dock 320 px wide.
class PropertyPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertyPanel(Document& document, TerrainBuilder terrainBuilder = buildTerrain, QWidget* parent = nullptr);

    /// Gives the keyboard to the field with that key, such as "height"; without one, to the first field.
    void focusField(const QString& key = {});

    [[nodiscard]] QSize sizeHint() const override;

private:
    void showSelection();

    Document& m_document;
    TerrainCache m_terrain;
    ObjectForm* m_form = nullptr;
    bool m_isUnfolded = false;
};

} // namespace pegelwerk
