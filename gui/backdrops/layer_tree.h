#pragma once

#include "model/kind.h"

#include <QDockWidget>

#include <memory>

namespace pegelwerk {

class BackdropImporter;
class BackdropLayer;
class Document;

/// The dock that lists the kinds of object, the noise map and the backdrops. What it sets for a backdrop is an edit
/// of the document. What it sets for a kind or the noise map belongs to the view, and is only signalled.
class LayerTree : public QDockWidget {
    Q_OBJECT

public:
    LayerTree(Document& document, BackdropLayer& layer, BackdropImporter& importer, QWidget* parent = nullptr);
    ~LayerTree() override;

    /// Every kind is visible and unlocked again when another project is opened.
    [[nodiscard]] bool isKindVisible(Kind kind) const;
    [[nodiscard]] bool isKindLocked(Kind kind) const;
    [[nodiscard]] bool isMapVisible() const;
    /// From 0 to 1; 0.7 at first.
    [[nodiscard]] double mapOpacity() const;

    /// Each emits its signal if it changes anything.
    void setKindVisible(Kind kind, bool isVisible);
    void setKindLocked(Kind kind, bool isLocked);
    void setMapVisible(bool isVisible);
    void setMapOpacity(double opacity);

signals:
    void kindVisibilityChanged(pegelwerk::Kind kind, bool isVisible);
    void kindLockChanged(pegelwerk::Kind kind, bool isLocked);
    void mapVisibilityChanged(bool isVisible);
    void mapOpacityChanged(double opacity);
    /// The box is never empty, but may be a single point.
    void zoomRequested(const pegelwerk::Box& box);

private:
    class Implementation;
    std::unique_ptr<Implementation> m_implementation;
};

} // namespace pegelwerk
