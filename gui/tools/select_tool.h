#pragma once

#include "tools/tool.h"

namespace pegelwerk {

/// Selects by click and box, drags the selection, and adds, drags and deletes its vertices.
std::unique_ptr<Tool> makeSelectTool(Workbench& bench);

} // namespace pegelwerk
