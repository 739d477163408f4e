#pragma once

#include "panels/arrangement.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace pegelwerk {

class Document;

/// The objects of one kind. An edit leaves the rows where they are; they are arranged anew when objects come or go.
class AttributeModel : public QAbstractTableModel {
    Q_OBJECT

public:
    AttributeModel(Document& document, QObject* parent);

    [[nodiscard]] const Arrangement& arrangement() const { return m_arrangement; }
    /// In a large project the rows follow later, from a worker.
    void setArrangement(const Arrangement& arrangement);
    [[nodiscard]] bool isArranging() const { return m_isArranging; }
    [[nodiscard]] const QStringList& ids() const { return m_ids; }
    [[nodiscard]] const Fields& fields() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// Also when the rows have stayed the same.
    void arranged();
    /// After each typed cell; empty if it was taken.
    void objected(const QStringList& objections);

private:
    void rearrange();
    void take(QStringList ids);

    Document& m_document;
    Arrangement m_arrangement;
    QStringList m_ids;
    bool m_isArranging = false;
    /// Whether the worker's result will be out of date.
    bool m_isOvertaken = false;
};

/// Offers a list for choices, zones and flags, and a line of text for the rest.
class AttributeDelegate : public QStyledItemDelegate {
public:
    AttributeDelegate(const Document& document, QObject* parent) : QStyledItemDelegate(parent), m_document(document) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const Document& m_document;
};

} // namespace pegelwerk
