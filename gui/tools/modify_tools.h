#pragma once

#include "tools/tool.h"

/// The tools that change objects. They work on the selection; without one, their first click selects.
namespace pegelwerk {

std::unique_ptr<Tool> makeMoveTool(Workbench& bench);
std::unique_ptr<Tool> makeRotateTool(Workbench& bench);
std::unique_ptr<Tool> makeOffsetTool(Workbench& bench);
std::unique_ptr<Tool> makeSplitTool(Workbench& bench);
/// Places copies once. `isSameSystem` says whether their coordinates mean the same place in this project.
std::unique_ptr<Tool> makePasteTool(Workbench& bench, std::vector<FeaturePtr> objects, bool isSameSystem);

/// Sketches where the objects would go; of very many, only the first and the box around all.
void paintMoved(QPainter& painter, const View& view, const std::vector<FeaturePtr>& objects, const Motion& motion);

} // namespace pegelwerk
