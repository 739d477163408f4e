#pragma once

#include "model/project.h"
#include "model/raster.h"

#include <QImage>

namespace pegelwerk {

/// A noise map with the site's objects, a legend and a scale bar. Needs a QGuiApplication for its fonts; the
/// "offscreen" platform will do.
QImage mapPicture(const Project& project, const Raster& levels, const QString& title);

} // namespace pegelwerk
