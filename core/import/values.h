#pragma once

#include "import/records.h"

namespace pegelwerk {

/// An object in the making, with what is to be noted under its id.
struct Draft {
    Feature feature;
    QStringList repairs = {};
    QStringList defaults = {};
    bool hasDefaultHeight = false;
};

/// Gives the objects of one layer their values and heights, by a mapping.
class LayerValues {
public:
    /// The layer, the request and the project must outlive it. Throws InputError if the mapping does not fit the kind.
    LayerValues(const RecordLayer& layer, const LayerSummary& summary, Kind kind, Mapping mapping,
                const ImportRequest& request, const Project& project);

    /// All but the height. Returns why the record is of no use, or else nothing.
    QString setValues(const FileRecord& record, Draft& draft) const;
    /// Also decides what becomes of the third coordinates. Returns as setValues(). Throws ImportQuestion.
    QString setHeight(const FileRecord& record, Draft& draft);
    [[nodiscard]] QString idOf(const FileRecord& record) const;

    /// On the heights that have been set.
    [[nodiscard]] QStringList warnings() const;

private:
    struct Slot {
        const Field* field = nullptr;
        qsizetype column = -1;
        std::map<QString, QString> replacements = {};
        std::optional<Value> constant = std::nullopt;
    };

    bool takeColumns(const FileRecord& record, Draft& draft, QString& objection);
    bool takeZ(const Geometry& shape, Draft& draft, QString& objection);
    bool takeHeight(Metres height, Draft& draft, QString& objection);
    void takeElevation(Metres elevation, Draft& draft);
    QString setTerrain(const FileRecord& record, Draft& draft) const;
    [[nodiscard]] ImportQuestion zQuestion(const Geometry& shape) const;

    const LayerSummary& m_summary;
    const ImportRequest& m_request;
    const Project& m_project;
    Kind m_kind;
    bool m_keepsOwnValues;
    HeightRule m_rule;
    std::vector<Slot> m_slots;
    const Field* m_height;
    qsizetype m_idColumn;
    qsizetype m_heightColumn;
    qsizetype m_elevationColumn;
    qsizetype m_storeysColumn;

    size_t m_heightCount = 0;
    size_t m_toweringCount = 0;
    size_t m_elevationCount = 0;
    size_t m_storeysCount = 0;
    bool m_hasUnusedZ = false;
};

} // namespace pegelwerk
