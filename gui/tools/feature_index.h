#pragma once

#include "model/project.h"

#include <QHash>

#include <array>
#include <unordered_map>

namespace pegelwerk {

/// Finds objects by place. Each lies in the cell of its centre, in the finest of several grids whose cells are as
/// large as it is, so one can be added or removed without touching the others.
class FeatureIndex {
public:
    void reset(const std::vector<FeaturePtr>& features);
    /// Replaces the object with that id; null removes it.
    void update(const QString& id, const FeaturePtr& feature);

    /// The objects whose bounds touch the box, in no particular order.
    [[nodiscard]] std::vector<FeaturePtr> touching(const Box& box) const;

private:
    struct Item {
        Box bounds;
        FeaturePtr feature;
    };
    struct Place {
        size_t level = 0;
        quint64 cell = 0;
    };

    void insert(const FeaturePtr& feature);

    std::array<std::unordered_map<quint64, std::vector<Item>>, 12> m_levels;
    QHash<QString, Place> m_places;
};

} // namespace pegelwerk
