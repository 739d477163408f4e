#pragma once

#include "model/project.h"

#include <QByteArray>

namespace pegelwerk {

/// The version of the format that this program writes.
inline constexpr int projectFormat = 1;

/// Reads the form of a project; whether its values make sense is for validate() to say, so that a project with
/// mistakes can be opened and mended. Throws InputError.
Project readProject(const QString& file);

/// As readProject(), from the bytes of `file`.
Project parseProject(const QByteArray& bytes, const QString& file = {});

/// UTF-8 with one feature a line. Equal projects give equal bytes.
QByteArray serialise(const Project& project);

/// Saves atomically. Paths in the project are written as they are. Throws OutputError.
void writeProject(const Project& project, const QString& file);

/// The project as it is when kept in `file`: its relative paths lead to the same files from there.
Project movedTo(Project project, const QString& file);

} // namespace pegelwerk
