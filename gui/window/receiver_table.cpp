#include "window/receiver_table.h"

#include "window/calculation.h"
#include "window/receiver_model.h"

#include <QAction>
#include <QHeaderView>
#include <QSortFilterProxyModel>

namespace pegelwerk {

ReceiverTable::ReceiverTable(Document& document, Calculation& calculation, QWidget* parent) : ResultView(parent)
{
    auto* results = new ReceiverModel(document, this);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(results);
    sorted->setSortRole(ReceiverModel::SortRole);
    setModel(sorted);
    header()->setSortIndicator(-1, Qt::DescendingOrder);
    header()->setSortIndicatorClearable(true);
    header()->setStretchLastSection(false);
    setSortingEnabled(true);

    const auto follow = [this, results, &calculation] {
        const auto& receivers = calculation.receivers();
        setHeaderHidden(!receivers || receivers->receivers.empty());
        results->setResults(receivers, calculation.areReceiversStale());
        setEmptyText(receivers ? tr("Draw a receiver to see its levels and limits here.")
                               : tr("The receivers' levels are shown here once they are calculated."));
    };
    follow();
    connect(&calculation, &Calculation::receiversChanged, this, follow);
    connect(sorted, &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        // Room for the longest verdict and for the names of sources, which come later.
        setColumnWidth(ReceiverModel::Name, std::max(columnWidth(ReceiverModel::Name), 140));
        setColumnWidth(ReceiverModel::Verdict, 17 * fontMetrics().averageCharWidth());
    });
    const auto choose = [this](const QModelIndex& index) {
        emit objectChosen(index.data(ReceiverModel::IdRole).toString());
    };
    connect(this, &QTreeView::clicked, this, choose);
    connect(this, &QTreeView::activated, this, choose);
    addAction(tr("&Paths and Terms…"), this, [this] {
        const QModelIndex row = currentIndex().parent().isValid() ? currentIndex().parent() : currentIndex();
        if (row.isValid())
            emit recordRequested(row.data(ReceiverModel::IdRole).toString());
    });
}

} // namespace pegelwerk
