#pragma once

#include "calculation/site.h"

/// What every result says about how it came about.
namespace pegelwerk {

/// "Pegelwerk 1.2.3".
QString programName();

/// The values of a group of settings that the calculation of `site` uses: its own, and the defaults of the others.
Properties settingsUsed(const Site& site, const SettingsGroup& group);

/// For people: the program with its version, then the settings, each group on lines of its own.
QString provenanceText(const Site& site, const RunOptions& options);

} // namespace pegelwerk
