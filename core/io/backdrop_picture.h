#pragma once

#include "io/backdrop_pixels.h"
#include "io/backdrop_placement.h"

#include <QRect>
#include <QString>

#include <memory>
#include <stop_token>

namespace pegelwerk {

/// An open photo, scan or web map, in its own pixels. Any thread may read it; readers take turns.
class Picture {
public:
    struct Description {
        /// The file or the address, for errors.
        QString source;
        /// "EPSG:25832" or WKT; empty if the file does not say.
        QString crs = {};
        /// Of its pixels, in `crs`; nothing if the file does not say.
        std::optional<Placement> placement = std::nullopt;
        /// The pixels for one unit of ControlPoint::onScan.
        double pixelsPerUnit = 1;
        int pageCount = 1;
        /// What a web map covers, in degrees.
        std::optional<Box> coverage = std::nullopt;
    };

    /// Null if the file is no picture. It never connects to a host. Throws InputError.
    static std::shared_ptr<Picture> open(const QString& file, int page = 1);
    /// Takes over a GDAL dataset.
    Picture(void* dataset, Description description);
    ~Picture();

    [[nodiscard]] const Description& description() const { return m_description; }
    [[nodiscard]] QSize size() const { return m_size; }
    /// The size after halving `level` times, rounded up.
    [[nodiscard]] QSize sizeAt(int level) const;
    /// In its own coordinate system; empty if it has no placement.
    [[nodiscard]] Box bounds() const;

    /// A window within sizeAt(level). The first coarse read of a file without overviews goes through all of it, and
    /// keeps overviews in memory. It is empty if stopped. Throws InputError.
    [[nodiscard]] Pixels read(int level, const QRect& window, const std::stop_token& stop = {}) const;

private:
    class Reader;

    Description m_description;
    QSize m_size;
    std::unique_ptr<Reader> m_reader;
};

} // namespace pegelwerk
