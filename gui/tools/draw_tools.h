#pragma once

#include "tools/tool.h"

/// The tools that make new objects. Each stays in use for the next one, and selects what it made.
namespace pegelwerk {

/// A point, a line or an outline.
std::unique_ptr<Tool> makeDrawTool(Workbench& bench, Kind kind, Shape shape);
/// By one side and the width.
std::unique_ptr<Tool> makeRectangleTool(Workbench& bench, Kind kind);
/// Along the axes, by two corners.
std::unique_ptr<Tool> makeBoxTool(Workbench& bench, Kind kind);
std::unique_ptr<Tool> makeCircleTool(Workbench& bench, Kind kind);
/// Cuts a hole into a building, or else into the smallest area that holds it.
std::unique_ptr<Tool> makeCourtyardTool(Workbench& bench);

/// Adds a new object with its proposals, and returns whether it was valid.
bool addObject(Workbench& bench, Kind kind, Geometry geometry);

} // namespace pegelwerk
