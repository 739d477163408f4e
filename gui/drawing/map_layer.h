#pragma once

#include "drawing/layer.h"
#include "model/raster.h"

#include <memory>

namespace pegelwerk {

/// The noise map in 5 dB colours.
class MapLayer : public Layer {
    Q_OBJECT

public:
    struct Sheet {
        std::shared_ptr<const Raster> levels;
        /// Levels that the project may no longer have are veiled with stripes.
        bool isStale = false;
    };

    using Layer::Layer;

    /// From the bottom to the top. A sheet hides those below wherever it has a level.
    void setSheets(std::vector<Sheet> sheets);
    void setOpacity(double opacity);
    [[nodiscard]] double opacity() const { return m_opacity; }
    /// Whether classes have smooth edges or those of the cells.
    void setSmooth(bool isSmooth);

    [[nodiscard]] Painting painting() const override;

private:
    std::vector<Sheet> m_sheets;
    double m_opacity = 1;
    bool m_isSmooth = true;
};

} // namespace pegelwerk
