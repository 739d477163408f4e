#pragma once

#include "backdrops/picture_tiles.h"
#include "drawing/view.h"

#include <span>

class QPainter;

namespace pegelwerk {

enum class Patience {
    /// Tiles that are not there are requested, and others of another scale stand in for them.
    PaintWhatIsThere,
    WaitForAll,
};

/// Paints the pictures as one, so that no seam shows between them at any opacity.
void paintPictures(QPainter& painter, const View& view, std::span<const std::shared_ptr<PictureTiles>> pictures,
                   Patience patience, const std::stop_token& stop);

} // namespace pegelwerk
