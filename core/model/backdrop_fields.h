#pragma once

#include "model/field.h"

/// The fields of a picture, a vector file or a web map that is only shown.
namespace pegelwerk::fields {

inline constexpr FieldOf<QString> backdropFile{{
    .key = "file",
    .type = FieldType::File,
    .label = QT_TRANSLATE_NOOP("Field", "File"),
}};

inline constexpr FieldOf<QString> backdropCrs{{
    .key = "crs",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Coordinate system of the file"),
    .help = QT_TRANSLATE_NOOP("Field", "In place of the one that the file names: \"EPSG:25832\", or \"local\" to "
                                       "take its coordinates as they stand."),
}};

inline constexpr FieldOf<QString> backdropFileLayer{{
    .key = "file_layer",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Layer of the file"),
    .help = QT_TRANSLATE_NOOP("Field", "Shows only this layer of a vector file, such as AX_Flurstueck."),
}};

inline constexpr FieldOf<double> backdropPage{{
    .key = "page",
    .type = FieldType::Integer,
    .label = QT_TRANSLATE_NOOP("Field", "Page of the PDF"),
    .minimum = 1,
    .maximum = 100000,
    .defaultNumber = 1,
}};

inline constexpr FieldOf<NumberList> controlPoints{{
    .key = "control_points",
    .type = FieldType::Numbers,
    .label = QT_TRANSLATE_NOOP("Field", "Control points"),
    .help = QT_TRANSLATE_NOOP("Field", "Four numbers for each: right and down on the scan, then easting and northing."),
    .minimum = -1e8,
    .maximum = 1e8,
}};

inline constexpr Choice fitChoices[]{
    {"similarity", QT_TRANSLATE_NOOP("Field", "move, turn and scale")},
    {"affine", QT_TRANSLATE_NOOP("Field", "also stretch and shear")},
};
inline constexpr FieldOf<QString> controlFit{{
    .key = "fit",
    .type = FieldType::Choice,
    .label = QT_TRANSLATE_NOOP("Field", "Fit to the control points"),
    .defaultText = "similarity",
    .choices = fitChoices,
}};

inline constexpr Choice serviceChoices[]{
    {"wms", QT_TRANSLATE_NOOP("Field", "WMS")},
    {"wmts", QT_TRANSLATE_NOOP("Field", "WMTS")},
};
inline constexpr FieldOf<QString> webService{{
    .key = "service",
    .type = FieldType::Choice,
    .label = QT_TRANSLATE_NOOP("Field", "Web map service"),
    .defaultText = "wms",
    .choices = serviceChoices,
}};

inline constexpr FieldOf<QString> webAddress{{
    .key = "url",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Address of the service"),
}};

inline constexpr FieldOf<QString> webLayer{{
    .key = "layer",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Layer of the service"),
}};

inline constexpr FieldOf<QString> mosaic{{
    .key = "mosaic",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Mosaic"),
    .help = QT_TRANSLATE_NOOP("Field", "Tiles with the same name here form one layer."),
}};

inline constexpr FieldOf<double> backdropOrder{{
    .key = "order",
    .type = FieldType::Integer,
    .label = QT_TRANSLATE_NOOP("Field", "Order"),
    .help = QT_TRANSLATE_NOOP("Field", "A backdrop with a higher number covers one with a lower."),
    .minimum = -1e6,
    .maximum = 1e6,
    .defaultNumber = 0,
}};

inline constexpr FieldOf<QString> lineColour{{
    .key = "colour",
    .type = FieldType::Text,
    .label = QT_TRANSLATE_NOOP("Field", "Line colour"),
    .help = QT_TRANSLATE_NOOP("Field", "For a vector file, as #rrggbb."),
    .defaultText = "#00b4d8",
}};

inline constexpr FieldOf<double> opacity{{
    .key = "opacity",
    .label = QT_TRANSLATE_NOOP("Field", "Opacity"),
    .minimum = 0,
    .maximum = 1,
    .defaultNumber = 1,
}};

inline constexpr FieldOf<bool> visible{{
    .key = "visible",
    .type = FieldType::Flag,
    .label = QT_TRANSLATE_NOOP("Field", "Visible"),
    .defaultNumber = 1,
}};

inline constexpr FieldOf<bool> backdropLocked{{
    .key = "locked",
    .type = FieldType::Flag,
    .label = QT_TRANSLATE_NOOP("Field", "Locked"),
    .help = QT_TRANSLATE_NOOP("Field", "The layer tree neither places a locked backdrop anew nor removes it."),
    .defaultNumber = 0,
}};

} // namespace pegelwerk::fields
