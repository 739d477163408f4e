#include "calculation/comparison.h"

#include "model/text.h"

#include <random>
#include <unordered_map>

namespace pegelwerk {
namespace {

constexpr size_t mostWorst = 10;

/// The numbers below a count in a seeded order, with memory only for those drawn (Fisher and Yates).
class Shuffle {
public:
    Shuffle(std::uint64_t count, std::uint32_t seed) : m_left(count), m_random(seed) {}

    [[nodiscard]] bool isSpent() const { return m_left == 0; }

    std::uint64_t draw()
    {
        // The standard fixes the generator's numbers, but not what its distributions make of them.
        const std::uint64_t place = m_random() % m_left--;
        const std::uint64_t drawn = at(place);
        m_moved[place] = at(m_left);
        m_moved.erase(m_left);
        return drawn;
    }

private:
    [[nodiscard]] std::uint64_t at(std::uint64_t place) const
    {
        const auto found = m_moved.find(place);
        return found == m_moved.end() ? place : found->second;
    }

    std::uint64_t m_left;
    std::mt19937_64 m_random;
    std::unordered_map<std::uint64_t, std::uint64_t> m_moved;
};

Decibel quantileOf(std::vector<Decibel> values, size_t perCent)
{
    std::ranges::sort(values);
    return values[(values.size() * perCent + 99) / 100 - 1];
}

} // namespace

std::vector<std::vector<Point>> sampleCells(const Site& site, std::span<const GridPlan> plans, const Sample& sample,
                                            const Control& control)
{
    std::uint64_t count = 0;
    for (const GridPlan& plan : plans)
        count += plan.layout.cellCount();
    std::vector<std::vector<Point>> centres(plans.size());
    Shuffle shuffle(count, sample.seed);
    for (size_t found = 0; found < sample.cells && !shuffle.isSpent();) {
        control.throwIfCancelled();
        std::uint64_t cell = shuffle.draw();
        size_t grid = 0;
        for (; cell >= plans[grid].layout.cellCount(); ++grid)
            cell -= plans[grid].layout.cellCount();
        const RasterLayout& layout = plans[grid].layout;
        const Point centre =
            layout.centreOf(static_cast<int>(cell % layout.columns), static_cast<int>(cell / layout.columns));
        if (isCalculated(site, plans[grid], centre)) {
            centres[grid].push_back(centre);
            ++found;
        }
    }
    return centres;
}

Spread spreadOf(std::vector<Difference> differences)
{
    std::erase_if(differences, [](const Difference& one) { return one.fast.isSilent() && one.reference.isSilent(); });
    Spread spread;
    spread.count = differences.size();
    if (differences.empty())
        return spread;

    std::vector<Decibel> values;
    std::vector<Decibel> sizes;
    Decibel sum = 0;
    for (const Difference& difference : differences) {
        const Decibel value = difference.decibels();
        values.push_back(value);
        sizes.push_back(std::abs(value));
        if (std::isfinite(value))
            sum += value;
        else
            ++spread.oneSided;
    }
    if (spread.oneSided < spread.count)
        spread.mean = sum / static_cast<double>(spread.count - spread.oneSided);
    spread.quantile10 = quantileOf(values, 10);
    spread.quantile90 = quantileOf(values, 90);
    spread.absoluteQuantile95 = quantileOf(sizes, 95);
    const auto agreeing = std::ranges::count_if(sizes, [](Decibel size) { return size <= agreement; });
    spread.agreeing = static_cast<double>(agreeing) / static_cast<double>(spread.count);

    std::ranges::stable_sort(differences, std::greater(),
                             [](const Difference& one) { return std::abs(one.decibels()); });
    differences.resize(std::min(differences.size(), mostWorst));
    spread.worst = std::move(differences);
    return spread;
}

Comparison compareWithReference(const Site& site, const Sample& sample, int threads, Control& control)
{
    const std::vector<GridPlan> plans = planGrids(site);
    const std::vector<std::vector<Point>> centres = sampleCells(site, plans, sample, control);
    const size_t indicators = site.scheme().indicators().size();
    Comparison comparison{{0, sample.seed}, {}, {}};
    std::vector<Difference> differences;
    for (size_t grid = 0; grid < plans.size(); ++grid) {
        if (centres[grid].empty())
            continue;
        const GridPlan& plan = plans[grid];
        const auto fast = calculateCells(site, plan, centres[grid], {threads, false}, control);
        const auto reference = calculateCells(site, plan, centres[grid], {threads, true}, control);
        comparison.sample.cells += centres[grid].size();
        for (size_t cell = 0; cell < fast.size(); ++cell)
            for (size_t map = 0; map < fast[cell].size(); ++map)
                differences.push_back({plan.id, centres[grid][cell], plan.heights[map / indicators], map % indicators,
                                       fast[cell][map], reference[cell][map]});
    }
    if (comparison.sample.cells == 0)
        throw InputError(site.project().file, {},
                         translate("Comparison", "The project has no grid with cells that could be compared."));

    for (size_t indicator = 0; indicator < indicators; ++indicator) {
        std::vector<Difference> own = differences;
        std::erase_if(own, [indicator](const Difference& one) { return one.indicator != indicator; });
        comparison.byIndicator.push_back(spreadOf(std::move(own)));
    }
    comparison.overall = spreadOf(std::move(differences));
    return comparison;
}

} // namespace pegelwerk
