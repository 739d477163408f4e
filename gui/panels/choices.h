#pragma once

#include "model/project.h"
#include "model/source_fields.h"

namespace pegelwerk {

/// False where the object's shape makes the choice an error, as for a level for each metre of a point.
inline bool suits(const Field& field, const Choice& choice, const Feature& feature)
{
    if (&field != &fields::per)
        return true;
    const std::string_view key = choice.key;
    const Shape shape = feature.geometry.shape;
    return (key != "metre" || shape == Shape::Line) && (key != "square_metre" || shape == Shape::Polygon);
}

} // namespace pegelwerk
