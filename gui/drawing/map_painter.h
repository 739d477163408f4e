#pragma once

#include "drawing/view.h"
#include "model/raster.h"

#include <QImage>

#include <stop_token>

namespace pegelwerk {

/// The value of the cell in which `p` lies; NaN if there is none.
float cellValueAt(const Raster& levels, Point p);

/// A transparent picture of the view, in device pixels.
QImage emptyPicture(const View& view);

/// Colours those pixels of `picture` that lie in a cell with a level, and leaves the others.
/// A smooth map interpolates between the centres of cells, so each centre keeps the colour of its own level.
void colourLevels(QImage& picture, const View& view, const Raster& levels, bool isSmooth,
                  const std::stop_token& stop = {});

} // namespace pegelwerk
