#pragma once

#include "model/project.h"

#include <QSet>
#include <QWidget>

class QBoxLayout;
class QLabel;
class QToolButton;

namespace pegelwerk {

class Document;
class FieldRow;
class Note;
class TerrainCache;
struct FieldState;

/// The fields that some objects have in common. It keeps to these objects, whatever is selected later.
class ObjectForm : public QWidget {
    Q_OBJECT

public:
    /// For the objects that are selected now; there must be some.
    ObjectForm(Document& document, TerrainCache& terrain, bool isUnfolded);

    [[nodiscard]] bool edits(const QSet<QString>& ids) const;
    /// Shows the objects as they are now.
    void refresh();
    /// Nothing that is typed reaches the document any more.
    void detach() { m_ids.clear(); }
    void focusField(const QString& key);

signals:
    /// The user has opened or closed the seldom used fields.
    void foldToggled(bool isUnfolded);

private:
    [[nodiscard]] Fields commonFields() const;
    [[nodiscard]] FieldState stateOf(const Field& field) const;
    [[nodiscard]] QString noteOn(const Field& field) const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString measures() const;
    void addRow(const Field& field, QBoxLayout* layout);
    void store(const Field& field, const std::optional<Value>& value);
    void showHeights();
    void showObjections();
    void unfold(bool isOpen);

    Document& m_document;
    TerrainCache& m_terrain;
    QStringList m_ids;
    /// Those of them that exist, as of the last refresh.
    std::vector<FeaturePtr> m_features;
    /// One of each, in the order of the objects.
    std::vector<Kind> m_kinds;
    std::vector<FieldRow*> m_rows;
    QLabel* m_title;
    Note* m_measures;
    Note* m_problems;
    Note* m_heights = nullptr;
    QToolButton* m_foldButton = nullptr;
    QWidget* m_folded = nullptr;
};

} // namespace pegelwerk
