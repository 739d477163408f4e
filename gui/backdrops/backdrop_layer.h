#pragma once

#include "drawing/layer.h"
#include "model/geometry.h"

#include <memory>

namespace pegelwerk {

class Document;

struct BackdropStatus {
    enum class State {
        Loading,
        Ready,
        /// The file is not where the project says.
        Missing,
        /// The file names no coordinate system, and the project gives it none.
        NeedsCrs,
        /// It lies on `host`, which the user has not allowed.
        NeedsConsent,
        Failed,
    };

    State state = State::Loading;
    /// A translated sentence. A backdrop that is ready has one if parts of it could not be read.
    QString message = {};
    /// Empty for a file on this computer.
    QString host = {};
    bool isVector = false;
    /// In the project's coordinates; empty unless it is ready.
    Box bounds = {};
};

/// Shows the backdrops of a document. Files are opened and read on threads of its own.
class BackdropLayer : public Layer {
    Q_OBJECT

public:
    explicit BackdropLayer(Document& document, QObject* parent = nullptr);
    ~BackdropLayer() override;

    /// Never waits for a file or a server: it paints what has been read, and changed() follows when there is more.
    [[nodiscard]] Painting painting() const override;
    /// Waits for every pixel of the backdrops that are ready, as a print must.
    [[nodiscard]] Painting completePainting() const;

    /// The points, lines and polygons of the visible vector backdrops whose bounds meet `box`, the topmost backdrop
    /// first. They have no elevations.
    [[nodiscard]] std::vector<Geometry> vectorsIn(const Box& box) const;

    [[nodiscard]] BackdropStatus status(const QString& id) const;
    /// Empty until it is ready.
    [[nodiscard]] Box bounds(const QString& id) const { return status(id).bounds; }
    /// Of all visible files. Web maps, which cover whole countries, count only if there is nothing else.
    [[nodiscard]] Box bounds() const;
    /// Whether a backdrop is still being opened.
    [[nodiscard]] bool isLoading() const;

    /// Lets backdrops connect to the host until another project is opened, or for good.
    void allowHost(const QString& host, bool isForGood = false);
    void forbidHost(const QString& host);
    /// Opens the backdrop again, as after its file has changed.
    void reload(const QString& id);

signals:
    void statusChanged(const QString& id);

private:
    class Implementation;
    std::unique_ptr<Implementation> m_implementation;
};

} // namespace pegelwerk
