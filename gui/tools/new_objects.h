#pragma once

#include "model/project.h"

#include <QHash>
#include <QSet>

namespace pegelwerk {

class Document;

/// From one storey's windows to the next, and from the ground to the first.
inline constexpr Metres storeyHeight = 2.8;

/// Hands out ids such as "building-7" that the document does not have, each once.
/// It skips those whose default name another object bears.
class IdSource {
public:
    explicit IdSource(const Document& document) : m_document(document) {}

    QString next(Kind kind);

private:
    const Document& m_document;
    QHash<QString, int> m_lastNumbers;
    std::optional<QSet<QString>> m_names;
};

/// An object with the proposals of its fields, and what else its kind requires, as far as the project has it.
Feature newObject(const Project& project, QString id, Kind kind, Geometry geometry);

/// Gives a copy or a piece of an object its id. A default name follows it, and any other stays.
void renumber(Feature& feature, QString id);

/// Null if the project has no object of that kind.
const Feature* nearestOfKind(const Project& project, Kind kind, const Geometry& geometry);

} // namespace pegelwerk
