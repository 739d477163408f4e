#include "io/ascii_grid.h"

#include "model/problem.h"
#include "model/text.h"

#include <QStringList>

#include <charconv>
#include <map>

namespace pegelwerk {
namespace {

class Words {
public:
    Words(std::string_view text, const QString& file) : m_text(text), m_file(file) { advance(); }

    /// Empty at the end.
    [[nodiscard]] std::string_view current() const { return m_text.substr(m_start, m_end - m_start); }

    void advance()
    {
        const auto isSpace = [this](size_t i) { return static_cast<unsigned char>(m_text[i]) <= ' '; };
        for (m_start = m_end; m_start < m_text.size() && isSpace(m_start);)
            ++m_start;
        for (m_end = m_start; m_end < m_text.size() && !isSpace(m_end);)
            ++m_end;
    }

    /// NaN for the words with which programs mark a gap.
    double takeNumber()
    {
        std::string word(current().substr(current().starts_with('+') ? 1 : 0));
        std::ranges::replace(word, ',', '.');
        double number = noData;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
        if ((error != std::errc() || end != word.data() + word.size()) && word != "*" && word != "null")
            throw InputError(m_file, {},
                             translate("RasterFile", "Line %1 holds \"%2\", which is not a number.")
                                 .arg(std::ranges::count(m_text.substr(0, m_start), '\n') + 1)
                                 .arg(toQString(current().substr(0, 40))));
        advance();
        return number;
    }

private:
    std::string_view m_text;
    const QString& m_file;
    size_t m_start = 0;
    size_t m_end = 0;
};

using Header = std::map<QString, double>;

Header readHeader(Words& words)
{
    const QStringList keys{"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                           "yllcenter", "cellsize", "dx",        "dy",        "nodata_value"};
    Header header;
    for (QString key; keys.contains(key = toQString(words.current().substr(0, 20)).toLower());) {
        words.advance();
        header[key] = words.takeNumber();
    }
    return header;
}

RasterLayout layoutOf(const Header& header, const QString& file)
{
    const auto refusal = [&file](const char* key) {
        return InputError(file, {},
                          translate("RasterFile", "The header of the ASCII grid lacks a valid \"%1\".").arg(key));
    };
    const auto value = [&](const char* key, double above) {
        const auto found = header.find(key);
        if (found == header.end() || !(found->second > above && found->second < 1e8))
            throw refusal(key);
        return found->second;
    };
    const auto count = [&](const char* key) {
        const double number = value(key, 0);
        return number == std::floor(number) ? static_cast<int>(number) : throw refusal(key);
    };
    const auto edge = [&](const char* corner, const char* centre, Metres cell) {
        return header.contains(centre) ? value(centre, -1e8) - cell / 2 : value(corner, -1e8);
    };
    RasterLayout layout;
    layout.columns = count("ncols");
    layout.rows = count("nrows");
    layout.cellWidth = value(header.contains("dx") ? "dx" : "cellsize", 0);
    layout.cellHeight = value(header.contains("dy") ? "dy" : "cellsize", 0);
    layout.northWest = {edge("xllcorner", "xllcenter", layout.cellWidth),
                        edge("yllcorner", "yllcenter", layout.cellHeight) + layout.rows * layout.cellHeight};
    return layout;
}

} // namespace

std::optional<Raster> parseAsciiGrid(std::string_view text, const QString& file)
{
    Words words(text, file);
    const Header header = readHeader(words);
    if (header.empty())
        return std::nullopt;
    Raster raster{layoutOf(header, file), {}};
    const double gap = header.contains("nodata_value") ? header.at("nodata_value") : -9999;
    raster.values.reserve(std::min(raster.layout.cellCount(), text.size() / 2));
    while (!words.current().empty()) {
        constexpr double largest = std::numeric_limits<float>::max();
        const double number = words.takeNumber();
        // Header and cells may give the gap's value with different numbers of digits.
        const bool isGap = std::abs(number - gap) <= 1e-6 * std::abs(gap);
        raster.values.push_back(isGap ? noData : static_cast<float>(std::clamp(number, -largest, largest)));
    }
    if (raster.values.size() != raster.layout.cellCount())
        throw InputError(file, {},
                         translate("RasterFile", "The ASCII grid has %1 values, but its header announces %2 × %3.")
                             .arg(raster.values.size())
                             .arg(raster.layout.columns)
                             .arg(raster.layout.rows));
    return raster;
}

} // namespace pegelwerk
