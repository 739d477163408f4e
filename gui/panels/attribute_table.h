#pragma once

#include "model/kind.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace pegelwerk {

class AttributeModel;
class Document;

/// The objects of one kind, a row for each. Its selection is the document's.
/// While it has the keyboard it takes Copy, Paste, Delete and Select All for its cells, ahead of the window's actions.
class AttributeTable : public QWidget {
    Q_OBJECT

public:
    explicit AttributeTable(Document& document, QWidget* parent = nullptr);

    void showKind(Kind kind);

signals:
    /// The user wants to see the selected objects in the plan.
    void zoomRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void countKinds();
    void takeSelection();
    void giveSelection();
    void copy(bool withHeadings);
    void paste();
    void clearCells();
    void showMenu(QPoint at);
    void report(const QStringList& objections);

    Document& m_document;
    AttributeModel* m_model;
    QComboBox* m_kinds;
    QLineEdit* m_filter;
    QLabel* m_count;
    QLabel* m_message;
    QTableView* m_view;
    bool m_isSelecting = false;
};

} // namespace pegelwerk
