#pragma once

#include "import/result.h"

#include <QHash>
#include <QSet>

namespace pegelwerk {

/// Hands out ids that neither the project nor an earlier object of the import has.
class FreshIds {
public:
    explicit FreshIds(const Project& project, bool replacesSameIds = false);

    /// `wanted` if it is free, else that with a number after it. An empty one becomes "building-7".
    QString take(const QString& wanted, Kind kind);

    /// Makes references follow the objects that got another id, and skips the objects whose references lead nowhere.
    void mendReferences(ImportResult& result) const;

private:
    QHash<QString, Kind> m_ofProject;
    bool m_replacesSameIds;
    QHash<QString, Kind> m_given;
    QHash<QString, int> m_lastNumber;
    /// What the first object of each kind that wanted an id got.
    std::map<std::pair<Kind, QString>, QString> m_renamed;
};

} // namespace pegelwerk
