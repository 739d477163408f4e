#pragma once

#include "tools/tool.h"

/// The tools that make new objects from more than a shape.
namespace pegelwerk {

/// These three ask for every elevation.
std::unique_ptr<Tool> makeHeightPointTool(Workbench& bench);
std::unique_ptr<Tool> makeContourTool(Workbench& bench);
std::unique_ptr<Tool> makeBreakLineTool(Workbench& bench);

/// A receiver for each storey, before the wall.
std::unique_ptr<Tool> makeFacadeTool(Workbench& bench);
/// Turns a polygon of a backdrop into a building.
std::unique_ptr<Tool> makeTraceTool(Workbench& bench);

} // namespace pegelwerk
