#pragma once

#include "model/project.h"

#include <QHash>

namespace pegelwerk {

class Document;

/// From one storey's windows to the next, and from the ground to the first.
inline constexpr Metres storeyHeight = 2.8;

/// Hands out ids such as "building-7" that the document does not have, each once.
class IdSource {
public:
    explicit IdSource(const Document& document) : m_document(document) {}

    QString next(Kind kind);

private:
    const Document& m_document;
    QHash<QString, int> m_lastNumbers;
};

/// An object with the proposals of its fields, and what else its kind requires, as far as the project has it.
Feature newObject(const Project& project, QString id, Kind kind, Geometry geometry);

/// Null if the project has no object of that kind.
const Feature* nearestOfKind(const Project& project, Kind kind, const Geometry& geometry);

} // namespace pegelwerk
