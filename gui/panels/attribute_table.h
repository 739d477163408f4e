#pragma once

#include "model/kind.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace pegelwerk {

class AttributeModel;
class CellEdits;
class Document;
class Note;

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
    /// The rows and columns in which cells are selected, each in ascending order.
    struct Block {
        std::vector<int> rows;
        Fields columns;
    };

    void setUpView();
    void connectDocument();
    void countKinds();
    void showCount();
    void applyFilter();
    void sortBy(int column);
    void followSelection();
    /// Makes the view's selection that of the document.
    void takeSelection();
    void giveSelection();
    [[nodiscard]] Block selectedBlock() const;
    void copy(bool withHeadings);
    void paste();
    void fillSelection(const QString& text, const QString& stepName);
    void apply(CellEdits& edits, const QString& stepName);
    void showMenu(QPoint at);
    void report(const QStringList& objections);

    Document& m_document;
    AttributeModel* m_model;
    QComboBox* m_kinds;
    QComboBox* m_filterField;
    QLineEdit* m_filter;
    QLabel* m_count;
    Note* m_message;
    QTableView* m_view;
    std::map<Kind, int> m_counts;
    bool m_isSelecting = false;
    bool m_hasFittedColumns = false;
};

} // namespace pegelwerk
