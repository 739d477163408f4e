#pragma once

#include "import/import.h"
#include "import/records.h"

namespace pegelwerk {

/// A family of formats. importFile() asks those of readers() in turn, with GDAL initialised and offline.
class Reader {
public:
    virtual ~Reader() = default;

    /// By the name and the start of the file, and by the kind if the request has one.
    [[nodiscard]] virtual bool recognises(const ImportRequest& request) const = 0;
    /// It leaves `crsProposals` to the caller.
    [[nodiscard]] virtual FileSummary inspect(const ImportRequest& request, const std::stop_token& stop) const = 0;
    [[nodiscard]] virtual ImportResult read(const ImportRequest& request, const Project& project,
                                            const std::stop_token& stop) const = 0;
};

/// A reader that only has to deliver the records of one file. Further tiles, coordinates, repairs, clipping, mapping,
/// heights and ids are then done alike for all.
class RecordReader : public Reader {
public:
    [[nodiscard]] FileSummary inspect(const ImportRequest& request, const std::stop_token& stop) const override;
    [[nodiscard]] ImportResult read(const ImportRequest& request, const Project& project,
                                    const std::stop_token& stop) const override;

    /// Of `request.file`. Throws InputError.
    [[nodiscard]] virtual RecordFile records(const ImportRequest& request, const std::stop_token& stop) const = 0;
};

/// The particular formats come first, and the reader of any vector file last.
std::span<const Reader* const> readers();

} // namespace pegelwerk
