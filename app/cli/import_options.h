#pragma once

#include "cli/command.h"
#include "import/request.h"

namespace pegelwerk::cli {

/// The options of `import` that make up the request.
class ImportOptions {
public:
    QString file;

    void declare(Options& options);
    /// It looks into the file if the proposed mapping must be changed, or `needsMapping`.
    /// Throws UsageError and InputError.
    [[nodiscard]] ImportRequest request(const Project& project, bool needsMapping) const;

private:
    [[nodiscard]] Mapping startingMapping(ImportRequest& request, const Project& project) const;
    void amend(Mapping& mapping) const;
    [[nodiscard]] Polygon clipArea(const Project& project) const;

    QString m_kind, m_crs, m_axes, m_unit, m_encoding, m_clip, m_where, m_tolerance, m_mapping;
    QString m_heightField, m_elevationField, m_storeysField, m_storeyHeight, m_defaultHeight, m_z;
    QStringList m_tiles, m_layers, m_columns, m_constants;
    bool m_replaces = false;
};

} // namespace pegelwerk::cli
