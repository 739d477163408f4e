#pragma once

#include "tools/tool.h"

/// The tools that change nothing in the project.
namespace pegelwerk {

/// Only prompts: the canvas does the panning.
std::unique_ptr<Tool> makePanTool(Workbench& bench);
std::unique_ptr<Tool> makeZoomTool(Workbench& bench);
std::unique_ptr<Tool> makeMeasureTool(Workbench& bench);
/// Calls `done` from the event loop after the tool is destroyed, with the point if one was picked.
std::unique_ptr<Tool> makePickTool(Workbench& bench, QString prompt, std::function<void(std::optional<Point>)> done);

} // namespace pegelwerk
