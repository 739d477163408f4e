#pragma once

#include "tools/tool.h"

namespace pegelwerk {

struct ToolDescription {
    /// The action's object name; its icon is "tool-NAME".
    const char* name = "";
    /// Untranslated, in the context "Tools".
    const char* label = "";
    const char* shortcut = "";
    std::function<std::unique_ptr<Tool>(Workbench&)> make;
};

/// Tools that share a button.
struct ToolGroup {
    /// Untranslated, in the context "Tools".
    const char* title = "";
    std::vector<ToolDescription> tools;
};

/// The first is the one to start with.
const std::vector<ToolGroup>& toolList();

} // namespace pegelwerk
