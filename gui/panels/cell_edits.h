#pragma once

#include "document/document.h"
#include "panels/spreadsheet.h"

namespace pegelwerk {

/// What a table shows for a stored value; empty for an absent one.
QString cellText(const Feature& feature, const Field& field);
/// The label with its unit.
QString headingOf(const Field& field);

/// Texts for the cells of objects of one kind, which are applied all together or not at all.
class CellEdits {
public:
    explicit CellEdits(const Document& document) : m_document(document) {}

    /// An empty text removes the value. A text that the cell shows already, or a length or area, changes nothing.
    void set(const QString& id, const Field& field, const QString& text);

    /// Pastes into `rows` and `columns`, beginning with the first of each. A first line of headings names the columns
    /// instead, and a column of ids names the rows.
    void paste(Cells block, Kind kind, const QStringList& rows, Fields columns);

    /// A sentence for each bad cell, which names it.
    [[nodiscard]] const QStringList& objections() const { return m_objections; }
    [[nodiscard]] Edit takeEdit(const QString& text);

private:
    const Document& m_document;
    std::vector<Feature> m_edited;
    QHash<QString, size_t> m_indexById;
    /// Objects that were given a height or an elevation.
    QSet<QString> m_raised;
    QStringList m_objections;
};

} // namespace pegelwerk
