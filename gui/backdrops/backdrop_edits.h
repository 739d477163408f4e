#pragma once

#include "backdrops/import_batch.h"
#include "document/document.h"

namespace pegelwerk {

class BackdropLayer;

/// An edit that adds backdrops, with their ids.
struct Addition {
    Edit edit;
    QStringList ids;
};

/// Vector files go to the top, and pictures above the other pictures. The batch must be settled.
Addition additionOf(const ImportBatch& batch, const Document& document, const BackdropLayer& layer);

/// A scan goes above the other pictures, and a web map to the bottom.
Addition additionOf(Properties backdrop, const Document& document, const BackdropLayer& layer);

/// Points the backdrop to `file`, and every other missing one to a file of its name in that folder.
Edit relocationOf(const QString& id, const QString& file, const Document& document, const BackdropLayer& layer);

} // namespace pegelwerk
