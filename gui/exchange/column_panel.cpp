#include "exchange/column_panel.h"

#include "backdrops/plain_text.h"
#include "exchange/widgets.h"
#include "model/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>
#include <QToolButton>

namespace pegelwerk {
namespace {

void setOrErase(std::map<std::string, QString>& map, const std::string& key, const QString& value)
{
    if (value.isEmpty())
        map.erase(key);
    else
        map[key] = value;
}

/// What a field takes, and what it is for.
QString helpOn(const Field& field)
{
    QStringList lines;
    if (*field.help)
        lines << fieldText(field.help);
    for (const Choice& choice : field.choices)
        lines << toQString(choice.key) + ": " + fieldText(choice.label);
    return lines.join('\n');
}

QString textAt(const QTableWidget& table, int row, int column)
{
    const QTableWidgetItem* item = table.item(row, column);
    return item ? item->text().trimmed() : QString();
}

} // namespace

ColumnPanel::ColumnPanel()
{
    (new QVBoxLayout(this))->setContentsMargins({});
}

void ColumnPanel::present(const LayerSummary& layer, Kind kind, Mapping mapping)
{
    m_columns = layer.columns;
    m_mapping = std::move(mapping);
    delete m_rows;
    m_rows = new QWidget(this);
    auto* grid = new QGridLayout(m_rows);
    grid->setVerticalSpacing(3);
    grid->addWidget(new QLabel(tr("From the column")), 0, 1);
    grid->addWidget(new QLabel(tr("Otherwise")), 0, 2);
    grid->setColumnMinimumWidth(0, fontMetrics().height() * 10);
    grid->setColumnStretch(1, 1);

    QComboBox* id = narrowCombo("column-id");
    fillWithColumns(*id, m_columns, m_mapping.idColumn);
    id->setAccessibleName(tr("Id"));
    grid->addWidget(new QLabel(tr("Id")), 1, 0);
    grid->addWidget(id, 1, 1);
    connect(id, &QComboBox::currentIndexChanged, this, [this, id] {
        m_mapping.idColumn = id->currentData().toString();
        emit edited();
    });
    for (const Field* field : describe(kind).fields)
        if (field->key != "height" && field->key != "top")
            addRow(*grid, *field);
    grid->setRowStretch(grid->rowCount(), 1);
    layout()->addWidget(m_rows);

    // New widgets would come last for the Tab key, after the dialog's buttons.
    QWidget* before = this;
    setFocusPolicy(Qt::TabFocus);
    for (QWidget* widget : m_rows->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (widget->focusPolicy() != Qt::NoFocus)
            setTabOrder(std::exchange(before, widget), widget);
    setFocusPolicy(Qt::NoFocus);
}

void ColumnPanel::addRow(QGridLayout& grid, const Field& field)
{
    const std::string key(field.key);
    const QString title = fieldText(field.label) + (*field.unit ? QString(" [%1]").arg(field.unit) : QString());
    QLabel* label = plainLabel(m_rows, title);
    label->setToolTip(helpOn(field));

    const auto valueIn = [&key](const std::map<std::string, QString>& map) {
        return map.contains(key) ? map.at(key) : QString();
    };
    QComboBox* column = narrowCombo("column-" + toQString(key));
    fillWithColumns(*column, m_columns, valueIn(m_mapping.columns));
    column->setAccessibleName(title);
    auto* constant = new QLineEdit(valueIn(m_mapping.constants));
    constant->setObjectName("constant-" + toQString(key));
    constant->setAccessibleName(title + ", " + tr("Otherwise"));
    constant->setToolTip(helpOn(field));
    constant->setMaximumWidth(80);
    if (field.isRequired)
        constant->setPlaceholderText(tr("needed"));
    auto* values = new QToolButton;
    values->setObjectName("values-" + toQString(key));
    values->setText("…");
    values->setToolTip(tr("Translate the column's values"));
    values->setAccessibleName(values->toolTip());
    values->setEnabled(column->currentIndex() > 0);

    const int row = grid.rowCount();
    int place = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{label, column, constant, values})
        grid.addWidget(widget, row, place++);
    connect(column, &QComboBox::currentIndexChanged, this, [this, key, column, values] {
        setOrErase(m_mapping.columns, key, column->currentData().toString());
        values->setEnabled(column->currentIndex() > 0);
        emit edited();
    });
    connect(constant, &QLineEdit::textChanged, this, [this, key](const QString& text) {
        setOrErase(m_mapping.constants, key, text.trimmed());
        emit edited();
    });
    connect(values, &QToolButton::clicked, this, [this, &field] { editReplacements(field); });
}

void ColumnPanel::editReplacements(const Field& field)
{
    const std::string key(field.key);
    std::map<QString, QString> pairs;
    if (const auto known = m_mapping.replacements.find(key); known != m_mapping.replacements.end())
        pairs = known->second;
    for (const ColumnSummary& column : m_columns)
        if (column.name.compare(m_mapping.columns.at(key), Qt::CaseInsensitive) == 0)
            for (const QString& sample : column.samples)
                pairs.try_emplace(sample);

    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Translate the column's values"));
    auto* table = new QTableWidget(static_cast<int>(pairs.size()) + 1, 2);
    table->setHorizontalHeaderLabels({tr("In the file"), fieldText(field.label)});
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->setTabKeyNavigation(false);
    int row = 0;
    for (const auto& [cell, text] : pairs) {
        table->setItem(row, 0, new QTableWidgetItem(cell));
        table->setItem(row++, 1, new QTableWidgetItem(text));
    }
    table->setCurrentCell(0, 1);
    connect(table, &QTableWidget::cellChanged, table, [table](int changed) {
        if (changed == table->rowCount() - 1)
            table->insertRow(table->rowCount());
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* box = new QVBoxLayout(dialog);
    box->addWidget(table);
    box->addWidget(plainLabel(dialog, helpOn(field)));
    box->addWidget(buttons);
    connect(dialog, &QDialog::accepted, this, [this, table, key] {
        // It ends an edit that is still open.
        table->setCurrentCell(-1, -1);
        m_mapping.replacements.erase(key);
        for (int i = 0; i < table->rowCount(); ++i)
            if (!textAt(*table, i, 0).isEmpty() && !textAt(*table, i, 1).isEmpty())
                m_mapping.replacements[key][textAt(*table, i, 0)] = textAt(*table, i, 1);
        emit edited();
    });
    dialog->resize(480, 400);
    dialog->open();
}

} // namespace pegelwerk
