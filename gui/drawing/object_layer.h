#pragma once

#include "drawing/layer.h"
#include "model/project.h"

#include <set>

namespace pegelwerk {

/// The site's objects in their symbols, with labels.
class ObjectLayer : public Layer {
    Q_OBJECT

public:
    explicit ObjectLayer(QObject* parent = nullptr);

    /// Quick for any number: they are sorted and measured by the first painting that needs them.
    void setObjects(std::vector<FeaturePtr> objects);
    void setHiddenKinds(std::set<Kind> kinds);
    void setLabelsShown(bool areShown);

    [[nodiscard]] Painting painting() const override;

private:
    struct Objects;

    std::shared_ptr<Objects> m_objects;
    std::set<Kind> m_hiddenKinds;
    bool m_areLabelsShown = true;
};

} // namespace pegelwerk
