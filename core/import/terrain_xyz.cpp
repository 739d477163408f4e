#include "import/table_columns.h"
#include "import/terrain_tile.h"
#include "model/site_fields.h"
#include "model/text.h"

#include <QIODevice>

#include <charconv>

namespace pegelwerk::tiles {
namespace {

using Words = std::vector<std::string_view>;

std::string_view trimmed(std::string_view word)
{
    const auto isPadding = [](char c) { return static_cast<unsigned char>(c) <= ' ' || c == '"'; };
    while (!word.empty() && isPadding(word.front()))
        word.remove_prefix(1);
    while (!word.empty() && isPadding(word.back()))
        word.remove_suffix(1);
    return word;
}

/// A space as the separator stands for any run of spaces and tabs.
void split(std::string_view line, char separator, Words& words)
{
    words.clear();
    size_t start = 0;
    bool isQuoted = false;
    for (size_t i = 0; i <= line.size(); ++i) {
        const char c = i < line.size() ? line[i] : separator;
        isQuoted = i < line.size() && isQuoted != (c == '"');
        if (isQuoted || (c != separator && !(separator == ' ' && c == '\t')))
            continue;
        if (const std::string_view word = trimmed(line.substr(start, i - start)); separator != ' ' || !word.empty())
            words.push_back(word);
        start = i + 1;
    }
    while (!words.empty() && words.back().empty())
        words.pop_back();
}

/// With a decimal point or comma.
std::optional<double> numberOf(std::string_view word)
{
    std::array<char, 40> digits{};
    size_t count = 0;
    if (word.starts_with("−")) {
        digits[count++] = '-';
        word.remove_prefix(3);
    }
    if (word.size() >= digits.size())
        return std::nullopt;
    // Apostrophes are the Swiss thousands separator.
    for (const char c : word.substr(word.starts_with('+') ? 1 : 0))
        if (c != '\'')
            digits[count++] = c == ',' ? '.' : c;
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + count, number);
    return error == std::errc() && end == digits.data() + count ? std::optional(number) : std::nullopt;
}

class Lines {
public:
    explicit Lines(Tile& tile) : m_tile(tile) {}

    void read(std::string_view line)
    {
        ++m_number;
        if (line.starts_with("\xEF\xBB\xBF"))
            line.remove_prefix(3);
        if (const std::string_view bare = trimmed(line); bare.empty() || (m_separator != 0 && bare.starts_with('#')))
            return;
        if (m_separator == 0 && !start(line)) {
            m_titles.emplace_back(line);
            return;
        }
        split(line, m_separator, m_words);
        // Tiles that were joined into one file repeat their header.
        if (m_words.empty() || (!numberAt(m_x) && std::ranges::count(m_titles, line) > 0))
            return;
        const std::optional<double> x = numberAt(m_x);
        const std::optional<double> y = numberAt(m_y);
        const std::optional<double> z = numberAt(m_z);
        const bool lacksZ =
            m_separator != ' ' && (m_z >= m_words.size() ? line.ends_with(m_separator) : m_words[m_z].empty());
        const bool hasMoved = (m_separator == ' ' || m_separator == ',') && m_words.size() > m_width && !m_isNamed;
        if (!x || !y || !(z || lacksZ) || !(std::abs(*x) + std::abs(*y) < 1e9) || hasMoved)
            throw InputError(m_tile.file, {},
                             translate("TerrainImport", "Line %1 does not hold easting, northing and elevation as the "
                                                        "others do, in plain numbers: \"%2\"")
                                 .arg(QString::number(m_number), toQString(trimmed(line).substr(0, 60))));
        if (!z || std::isnan(*z))
            return;
        if (*z < fields::top.minimum || *z > fields::top.maximum) {
            if (!isGapMark(*z))
                checkElevation(*z, {*x, *y}, m_tile.file);
            ++m_marks;
            return;
        }
        m_tile.spots.push_back({{*x, *y}, *z});
    }

    [[nodiscard]] size_t marks() const { return m_marks; }

private:
    [[nodiscard]] std::optional<double> numberAt(size_t column) const
    {
        return column < m_words.size() ? numberOf(m_words[column]) : std::nullopt;
    }

    /// Whether the data begin with this line; it then settles how they are written.
    bool start(std::string_view line)
    {
        if (trimmed(line).starts_with('#'))
            return false;
        for (const char separator : {';', '|', '\t', ' ', ','}) {
            // In "1, 2, 3" the commas part the numbers.
            if (separator == ' ' && line.find(", ") != std::string_view::npos)
                continue;
            split(line, separator, m_words);
            const auto numbers = std::ranges::count_if(m_words, [](auto word) { return numberOf(word).has_value(); });
            const bool isLast = separator == ',' || (separator != ' ' && m_words.size() >= 3);
            if (numbers >= 3 || (numbers == 2 && m_words.size() <= 3 && numberAt(0) && numberAt(1))) {
                m_separator = separator;
                m_width = m_words.size();
                chooseColumns();
                return true;
            }
            if (isLast)
                break;
        }
        return false;
    }

    bool chooseByNames(const std::string& title)
    {
        Words names;
        split(std::string_view(title).substr(title.starts_with('#') ? 1 : 0), m_separator, names);
        QStringList columns;
        for (const std::string_view name : names)
            if (m_separator != ' ' || !(name.starts_with('[') || name.starts_with('(')))
                columns << QString::fromUtf8(name.data(), std::ssize(name)).replace(QChar::ReplacementCharacter, u'ö');
        const PlaceColumns place = placeColumnsOf(columns);
        const qsizetype z = place.z >= 0 ? place.z : indexOfName(columns, {"gelaendehoehe", "h", "hoehe", "height"});
        if (place.x < 0 || place.y < 0 || z < 0)
            return false;
        if (m_separator == ',' && m_width > names.size())
            return false;
        if (const QString unit = unitInName(columns[z]); QStringList{"ft", "feet", "cm", "mm", "dm"}.contains(unit))
            throw InputError(m_tile.file, {},
                             translate("TerrainImport", "The elevations are in \"%1\", not in metres.").arg(unit));
        std::tie(m_x, m_y, m_z) = std::tuple(place.x, place.y, z);
        if (place.isInDegrees)
            m_tile.crs = longitudeLatitude;
        m_width = names.size();
        m_isNamed = m_separator != ',';
        return true;
    }

    void chooseColumns()
    {
        if (std::any_of(m_titles.rbegin(), m_titles.rend(),
                        [this](const auto& title) { return chooseByNames(title); }) ||
            m_width <= 3)
            return;
        // A point's number may come before, and codes behind.
        const auto isCoordinate = [this](size_t column) { return std::abs(numberAt(column).value_or(0)) > 10000; };
        for (m_x = std::min<size_t>(m_width - 3, 1); !(isCoordinate(m_x) && isCoordinate(m_x + 1)); --m_x)
            if (m_x == 0)
                throw InputError(m_tile.file, {},
                                 translate("TerrainImport", "Line %1 has %2 columns, and it is not clear which are "
                                                            "meant. Put a header above them that names X, Y and Z.")
                                     .arg(m_number)
                                     .arg(m_width));
        m_y = m_x + 1;
        m_z = m_x + 2;
    }

    Tile& m_tile;
    std::vector<std::string> m_titles;
    Words m_words;
    size_t m_number = 0;
    size_t m_marks = 0;
    /// 0 before the first line of data.
    char m_separator = 0;
    size_t m_width = 0;
    bool m_isNamed = false;
    size_t m_x = 0;
    size_t m_y = 1;
    size_t m_z = 2;
};

/// Evenly spaced values.
struct Axis {
    double first = 0;
    double step = 0;
    double count = 0;
};

/// By the gaps between the values that occur in a sample; it has no count if there are none.
Axis axisOf(const std::vector<Spot>& spots, double Point::*coordinate)
{
    // Whatever the order, a run from the start or an even spread has neighbours in it.
    constexpr size_t sampleSize = 50000;
    std::vector<double> values;
    double low = infinity;
    double high = -infinity;
    const size_t stride = spots.size() / sampleSize + 1;
    for (size_t i = 0; i < spots.size(); ++i) {
        const double value = spots[i].at.*coordinate;
        low = std::min(low, value);
        high = std::max(high, value);
        if (i < sampleSize || i % stride == 0)
            values.push_back(value);
    }
    std::ranges::sort(values);
    double step = infinity;
    for (size_t i = 1; i < values.size(); ++i)
        if (const double gap = values[i] - values[i - 1]; gap > 1e-9 * (high - low))
            step = std::min(step, gap);
    const double steps = std::round((high - low) / step);
    return steps >= 1 ? Axis{low, (high - low) / steps, steps + 1} : Axis{};
}

/// Nothing unless the spots lie on a lattice and fill a quarter of it.
std::optional<Raster> latticeOf(const std::vector<Spot>& spots, size_t& conflicts)
{
    const Axis x = axisOf(spots, &Point::x);
    const Axis y = axisOf(spots, &Point::y);
    const double cells = x.count * y.count;
    if (spots.size() < 100 || cells == 0 || cells > std::min(4.0 * static_cast<double>(spots.size()), 4e8))
        return std::nullopt;
    const double north = y.first + (y.count - 1) * y.step;
    Raster raster{{{x.first - x.step / 2, north + y.step / 2},
                   x.step,
                   y.step,
                   static_cast<int>(x.count),
                   static_cast<int>(y.count)},
                  {}};
    raster.values.assign(raster.layout.cellCount(), noData);
    for (const Spot& spot : spots) {
        const double column = (spot.at.x - x.first) / x.step;
        const double row = (north - spot.at.y) / y.step;
        const auto nearestColumn = static_cast<int>(std::lround(column));
        const auto nearestRow = static_cast<int>(std::lround(row));
        if (std::abs(column - nearestColumn) + std::abs(row - nearestRow) > 0.01)
            return std::nullopt;
        float& value = raster.values[raster.layout.indexOf(nearestColumn, nearestRow)];
        conflicts += std::abs(value - spot.z) > sameElevation ? 1 : 0;
        value = static_cast<float>(spot.z);
    }
    return raster;
}

} // namespace

void readXyz(QIODevice& text, size_t expectedBytes, Tile& tile, const std::stop_token& stop)
{
    // Room that is never written to costs no memory, but moving to a larger list would.
    tile.spots.reserve(std::min<size_t>(expectedBytes / 16, 100'000'000));
    Lines lines(tile);
    QByteArray waiting;
    for (bool isLast = false; !isLast && !stop.stop_requested();) {
        const QByteArray chunk = text.read(1 << 20);
        isLast = chunk.isEmpty();
        waiting += isLast ? "\n\n" : chunk;
        const std::string_view all(waiting.constData(), waiting.size());
        size_t start = 0;
        // The last character waits, since it may be the first half of a Windows line end.
        for (size_t i = 0; i + 1 < all.size(); ++i)
            if (all[i] == '\n' || all[i] == '\r') {
                lines.read(all.substr(start, i - start));
                i += all[i] == '\r' && all[i + 1] == '\n' ? 1 : 0;
                start = i + 1;
            }
        waiting.remove(0, static_cast<qsizetype>(start));
    }

    double lowest = infinity;
    for (const Spot& spot : tile.spots)
        lowest = spot.z == 0 ? lowest : std::min(lowest, spot.z);
    const size_t zeros =
        zeroIsGap(lowest) ? std::erase_if(tile.spots, [](const Spot& spot) { return spot.z == 0; }) : 0;
    if (lines.marks() + zeros > 0)
        tile.warnings << gapMarkWarning(lines.marks() + zeros, tile.file);
    if (tile.spots.empty() && !stop.stop_requested())
        throw InputError(tile.file, {},
                         translate("TerrainImport", "No line holds easting, northing and elevation in plain numbers."));
    size_t conflicts = 0;
    if (std::optional<Raster> raster = latticeOf(tile.spots, conflicts)) {
        std::vector<Spot>().swap(tile.spots);
        tile.hold(std::move(*raster));
        if (conflicts > 0)
            tile.warnings << conflictWarning(conflicts);
    }
}

} // namespace pegelwerk::tiles
