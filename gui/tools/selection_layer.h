#pragma once

#include "drawing/layer.h"
#include "model/project.h"

namespace pegelwerk {

/// Outlines the selected objects. It is a layer because a whole town may be selected.
class SelectionLayer : public Layer {
public:
    void setObjects(std::vector<FeaturePtr> objects);
    [[nodiscard]] Painting painting() const override;

private:
    std::shared_ptr<const std::vector<FeaturePtr>> m_objects;
};

} // namespace pegelwerk
