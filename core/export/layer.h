#pragma once

#include "io/table.h"
#include "model/geometry.h"

#include <QStringList>

namespace pegelwerk {

/// Shapes of one type with their attributes, on the way to a file of any format.
struct ExportLayer {
    enum class Type { Text, Number, Integer, Flag };

    struct Column {
        /// The same in every language.
        QString name;
        Type type = Type::Text;
    };

    struct Row {
        Geometry geometry;
        /// One for each column. A flag is 0 or 1, and a number is finite.
        Table::Row cells;
        /// The name in a drawing or a list; may be empty.
        QString label = {};
        /// 0xRRGGBB, for drawings.
        std::uint32_t colour = 0x505050;
    };

    QString name;
    Shape shape = Shape::None;
    bool hasElevations = false;
    std::vector<Column> columns = {};
    std::vector<Row> rows = {};
    /// Whether a drawing fills the polygons.
    bool isFilled = false;
    /// Whether a viewer shows it at first. Maps would hide one another.
    bool isShown = true;
    /// A QGIS style; may be empty.
    QByteArray style = {};
};

/// What an export has done.
struct Written {
    /// Absolute.
    QStringList files;
    /// Translated sentences on what the format could not hold.
    QStringList warnings;
};

/// "#rrggbb".
inline QString colourText(std::uint32_t colour)
{
    return QString("#%1").arg(colour & 0xffffff, 6, 16, QChar('0'));
}

/// Without the control characters that XML cannot hold.
inline QString xmlText(QString text)
{
    return text.removeIf(
        [](QChar c) { return c.unicode() >= 0xfffe || (c.unicode() < 0x20 && c != '\n' && c != '\t'); });
}

} // namespace pegelwerk
