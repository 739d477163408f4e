#pragma once

#include "model/project.h"

#include <QHash>

#include <array>
#include <future>
#include <unordered_map>

namespace pegelwerk {

/// Finds objects by place. Each lies in the cell of its centre, in the finest of several grids whose cells are as
/// large as it is, so one can be added or removed without touching the others.
class FeatureIndex {
public:
    /// Returns at once: they are sorted in on another thread, which the next use waits for.
    void reset(std::vector<FeaturePtr> features);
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
    struct Grids {
        std::array<std::unordered_map<quint64, std::vector<Item>>, 12> levels;
        QHash<QString, Place> places;

        void insert(const FeaturePtr& feature);
    };

    [[nodiscard]] Grids& grids() const;

    mutable Grids m_grids;
    mutable std::future<Grids> m_coming;
};

} // namespace pegelwerk
