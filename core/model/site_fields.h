#pragma once

#include "model/field.h"

/// The fields of what stands and lies on a site.
namespace pegelwerk::fields {

inline constexpr FieldOf<QString> name{{
    .key = "name",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Name"),
    .help = QT_TRANSLATE_NOOP("Field", "Shown in place of the id."),
}};

inline constexpr FieldOf<double> buildingHeight{{
    .key = "height",
    .label = QT_TRANSLATE_NOOP("Field", "Height"),
    .help = QT_TRANSLATE_NOOP("Field", "Of the flat roof, above the lowest terrain at the corners."),
    .unit = "m",
    .minimum = 0,
    .maximum = 1000,
    .proposal = 8,
}};

inline constexpr FieldOf<double> top{{
    .key = "top",
    .label = QT_TRANSLATE_NOOP("Field", "Roof elevation"),
    .help = QT_TRANSLATE_NOOP("Field", "Absolute, in place of the height."),
    .unit = "m",
    .minimum = -500,
    .maximum = 9000,
}};

inline constexpr Choice buildingUseChoices[]{
    {"main", QT_TRANSLATE_NOOP("Field", "main building")},
    {"outbuilding", QT_TRANSLATE_NOOP("Field", "outbuilding")},
};
inline constexpr FieldOf<QString> buildingUse{{
    .key = "use",
    .type = FieldType::Choice,
    .label = QT_TRANSLATE_NOOP("Field", "Use"),
    .help = QT_TRANSLATE_NOOP("Field", "Garages, sheds and barns are outbuildings. Both screen and reflect alike."),
    .choices = buildingUseChoices,
}};

inline constexpr FieldOf<NumberOrBands> absorption{{
    .key = "absorption",
    .type = FieldType::NumberOrBands,
    .label = QT_TRANSLATE_NOOP("Field", "Absorption"),
    .help = QT_TRANSLATE_NOOP(
        "Field", "0 reflects everything and 1 nothing. Without it the method takes its value for a facade."),
    .minimum = 0,
    .maximum = 1,
}};

inline constexpr FieldOf<double> barrierHeight{{
    .key = "height",
    .label = QT_TRANSLATE_NOOP("Field", "Height"),
    .help = QT_TRANSLATE_NOOP("Field", "Of the top, which follows the terrain."),
    .unit = "m",
    .minimum = 0,
    .maximum = 1000,
    .proposal = 3,
}};

inline constexpr FieldOf<double> bermHeight{{
    .key = "height",
    .label = QT_TRANSLATE_NOOP("Field", "Height"),
    .help = QT_TRANSLATE_NOOP("Field", "Of the crest, above the terrain."),
    .unit = "m",
    .minimum = 0.01,
    .maximum = 100,
    .proposal = 3,
    .isRequired = true,
}};

inline constexpr FieldOf<double> crestWidth{{
    .key = "crest_width",
    .label = QT_TRANSLATE_NOOP("Field", "Crest width"),
    .unit = "m",
    .minimum = 0,
    .maximum = 100,
    .defaultNumber = 1,
}};

inline constexpr FieldOf<double> bermSlope{{
    .key = "slope",
    .label = QT_TRANSLATE_NOOP("Field", "Slope"),
    .help = QT_TRANSLATE_NOOP("Field", "Metres across for each metre up."),
    .minimum = 0.1,
    .maximum = 20,
    .defaultNumber = 1.5,
}};

inline constexpr FieldOf<double> groundFactor{{
    .key = "g",
    .label = QT_TRANSLATE_NOOP("Field", "Ground factor"),
    .help = QT_TRANSLATE_NOOP("Field", "0 is hard (paving, water) and 1 is porous (grass, fields)."),
    .minimum = 0,
    .maximum = 1,
    .proposal = 1,
    .isRequired = true,
}};

inline constexpr FieldOf<double> coverHeight{{
    .key = "height",
    .label = QT_TRANSLATE_NOOP("Field", "Height"),
    .help = QT_TRANSLATE_NOOP("Field", "Sound that passes above it is not attenuated."),
    .unit = "m",
    .minimum = 0,
    .maximum = 200,
    .proposal = 10,
    .isRequired = true,
}};

inline constexpr FieldOf<double> density{{
    .key = "density",
    .label = QT_TRANSLATE_NOOP("Field", "Built-over share"),
    .help = QT_TRANSLATE_NOOP("Field", "The area of the houses over the whole area."),
    .minimum = 0,
    .maximum = 1,
    .proposal = 0.25,
    .isRequired = true,
}};

inline constexpr FieldOf<double> frontage{{
    .key = "frontage",
    .label = QT_TRANSLATE_NOOP("Field", "Frontage"),
    .help =
        QT_TRANSLATE_NOOP("Field", "For a row of houses along a road: the share of its length that facades take up."),
    .unit = "%",
    .minimum = 0,
    .maximum = 90,
    .defaultNumber = 0,
}};

inline constexpr FieldOf<double> receiverHeight{{
    .key = "height",
    .label = QT_TRANSLATE_NOOP("Field", "Height"),
    .help = QT_TRANSLATE_NOOP("Field", "Above the terrain."),
    .unit = "m",
    .minimum = 0,
    .maximum = 1000,
    .proposal = 2.8,
}};

inline constexpr FieldOf<QString> receiverZone{{
    .key = "zone",
    .type = FieldType::Zone,
    .label = QT_TRANSLATE_NOOP("Field", "Zone"),
    .help = QT_TRANSLATE_NOOP("Field", "Without it, the zone in which the receiver lies."),
}};

inline constexpr FieldOf<QString> windowIn{{
    .key = "building",
    .type = FieldType::Reference,
    .label = QT_TRANSLATE_NOOP("Field", "Window in"),
    .help = QT_TRANSLATE_NOOP("Field", "The nearest wall of this building does not reflect to the receiver."),
    .refersTo = "building",
}};

inline constexpr FieldOf<QString> zone{{
    .key = "zone",
    .type = FieldType::Zone,
    .label = QT_TRANSLATE_NOOP("Field", "Zone"),
    .isRequired = true,
}};

inline constexpr Choice buildingLineChoices[]{
    {"limit", QT_TRANSLATE_NOOP("Field", "may not be crossed")},
    {"mandatory", QT_TRANSLATE_NOOP("Field", "must be built on")},
};
inline constexpr FieldOf<QString> buildingLineRule{{
    .key = "rule",
    .type = FieldType::Choice,
    .label = QT_TRANSLATE_NOOP("Field", "Rule"),
    .defaultText = "limit",
    .choices = buildingLineChoices,
}};

inline constexpr FieldOf<double> spacing{{
    .key = "spacing",
    .label = QT_TRANSLATE_NOOP("Field", "Spacing"),
    .help = QT_TRANSLATE_NOOP("Field", "The width of a cell."),
    .unit = "m",
    .minimum = 0.1,
    .maximum = 1000,
    .proposal = 2,
    .isRequired = true,
}};

inline constexpr FieldOf<NumberList> heights{{
    .key = "heights",
    .type = FieldType::Numbers,
    .label = QT_TRANSLATE_NOOP("Field", "Heights"),
    .help = QT_TRANSLATE_NOOP("Field", "Above the terrain; each gets its own maps."),
    .unit = "m",
    .minimum = 0,
    .maximum = 1000,
    .isRequired = true,
}};

inline constexpr FieldOf<QString> setbackGrid{{
    .key = "grid",
    .type = FieldType::Reference,
    .label = QT_TRANSLATE_NOOP("Field", "Grid"),
    .help = QT_TRANSLATE_NOOP("Field", "The area that lies behind this line."),
    .isRequired = true,
    .refersTo = "grid",
}};

} // namespace pegelwerk::fields
