#pragma once

#include "io/backdrop_vectors.h"
#include "io/backdrop_warp.h"
#include "model/project.h"

#include <QStringList>

namespace pegelwerk {

/// The value of a backdrop's `crs` for coordinates that are the project's as they stand.
inline constexpr const char* localCrs = "local";

/// What a file holds, in its own coordinates: a picture or else vectors.
struct BackdropFile {
    std::shared_ptr<const Picture> picture;
    Vectors vectors;
    /// Empty if the file names none, or one in which its coordinates cannot be meant.
    QString crs;
    /// What the file names in the second case.
    QString contradictedCrs;
    /// Empty for a picture that does not say where it lies.
    Box bounds;
};

/// It never connects to a host, and writes nothing. Throws InputError.
BackdropFile readBackdropFile(const QString& file, int page = 1, const std::stop_token& stop = {},
                              const QString& layer = {});

/// The likely cause, as a sentence, for a file that no reader takes.
QString whyUnreadable(const QString& file);

/// Whether the file only accompanies another, as a .dbf or a world file does.
bool isSideFile(const QString& file);

/// The host that opening the backdrop would contact: that of a web map, or the server in a path such as
/// //server/share, unless the project itself lies there. Empty if there is none.
QString hostOf(const Feature& backdrop, const Project& project);

/// A backdrop in the project's coordinates: a picture or else shapes.
struct OpenBackdrop {
    enum class State { Ready, Missing, NeedsCrs };

    State state = State::Ready;
    std::shared_ptr<const PlacedPicture> picture = nullptr;
    std::vector<Geometry> shapes = {};
    Box bounds = {};
    /// Translated sentences on what is left out or may lie wrong.
    QStringList warnings = {};
};

/// It connects to hostOf() without asking. Of `project` it needs only the file and the settings. Throws InputError.
OpenBackdrop openBackdrop(const Feature& backdrop, const Project& project, const std::stop_token& stop = {});

} // namespace pegelwerk
