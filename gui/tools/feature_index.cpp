#include "tools/feature_index.h"

namespace pegelwerk {
namespace {

constexpr Metres finestCell = 128;

Metres cellSize(size_t level)
{
    return std::ldexp(finestCell, 2 * static_cast<int>(level));
}

int cellNumber(Metres coordinate, Metres size)
{
    constexpr double limit = 1e9;
    return static_cast<int>(std::clamp(std::floor(coordinate / size), -limit, limit));
}

quint64 keyOf(int column, int row)
{
    return quint64{static_cast<quint32>(column)} << 32 | static_cast<quint32>(row);
}

} // namespace

void FeatureIndex::reset(std::vector<FeaturePtr> features)
{
    m_coming = std::async(std::launch::async, [all = std::move(features), old = std::move(grids())]() mutable {
        old = {};
        Grids fresh;
        fresh.places.reserve(std::ssize(all));
        for (const FeaturePtr& feature : all)
            fresh.insert(feature);
        return fresh;
    });
}

FeatureIndex::Grids& FeatureIndex::grids() const
{
    if (m_coming.valid())
        m_grids = m_coming.get();
    return m_grids;
}

void FeatureIndex::update(const QString& id, const FeaturePtr& feature)
{
    auto& [levels, places] = grids();
    if (const auto place = places.constFind(id); place != places.cend()) {
        auto& cells = levels[place->level];
        const auto cell = cells.find(place->cell);
        std::erase_if(cell->second, [&](const Item& item) { return item.feature->id == id; });
        if (cell->second.empty())
            cells.erase(cell);
        places.erase(place);
    }
    if (feature)
        grids().insert(feature);
}

void FeatureIndex::Grids::insert(const FeaturePtr& feature)
{
    const Box bounds = feature->geometry.bounds();
    if (bounds.isEmpty() || !std::isfinite(bounds.width() + bounds.height()))
        return;
    size_t level = 0;
    while (level + 1 < levels.size() && cellSize(level) < std::max(bounds.width(), bounds.height()))
        ++level;
    const Metres size = cellSize(level);
    const quint64 cell = keyOf(cellNumber(bounds.centre().x, size), cellNumber(bounds.centre().y, size));
    levels[level][cell].push_back({bounds, feature});
    places.insert(feature->id, {level, cell});
}

std::vector<FeaturePtr> FeatureIndex::touching(const Box& box) const
{
    const auto& levels = grids().levels;
    std::vector<FeaturePtr> found;
    const auto collect = [&](const std::vector<Item>& items) {
        for (const Item& item : items)
            if (item.bounds.overlaps(box))
                found.push_back(item.feature);
    };
    for (size_t level = 0; level < levels.size() && !box.isEmpty(); ++level) {
        const auto& cells = levels[level];
        const Metres size = cellSize(level);
        const Box centres = box.grown(size / 2);
        if ((centres.width() / size + 1) * (centres.height() / size + 1) > static_cast<double>(cells.size())) {
            for (const auto& cell : cells)
                collect(cell.second);
            continue;
        }
        for (int column = cellNumber(centres.low.x, size); column <= cellNumber(centres.high.x, size); ++column)
            for (int row = cellNumber(centres.low.y, size); row <= cellNumber(centres.high.y, size); ++row)
                if (const auto cell = cells.find(keyOf(column, row)); cell != cells.end())
                    collect(cell->second);
    }
    return found;
}

} // namespace pegelwerk
