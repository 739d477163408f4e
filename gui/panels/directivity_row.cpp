#include "panels/directivity_row.h"

#include "model/text.h"
#include "panels/cell_table.h"
#include "panels/charts.h"
#include "panels/inputs.h"

#include <QBoxLayout>
#include <QToolButton>

namespace pegelwerk {
namespace {

bool hasThirds(const Directivity& table)
{
    return std::ranges::any_of(table, [](const auto& entry) {
        const auto* bands = std::get_if<BandValues>(&entry.second);
        return bands && isInThirds(*bands);
    });
}

/// Every other band keeps the value that held in it.
BandValues withBand(const NumberOrBands& before, std::span<const Band> bands, Band band, Decibel index)
{
    BandValues values;
    for (const Band each : bands)
        values[each] = each == band ? index : valueIn(before, each);
    return values;
}

} // namespace

DirectivityRow::DirectivityRow(const Field& field, const FieldContext& context, QWidget* parent)
    : FieldRow(field, context, parent), m_switch(new ChoiceInput(this))
{
    m_switch->addItems({translate("Properties", "none"), translate("Properties", "by angle")});
    m_switch->setPlaceholderText(mixedText());
    addBeside(m_switch);

    m_details = new QWidget(body()->parentWidget());
    body()->addWidget(m_details);
    m_chart = new PolarChart(m_details);
    m_bands = new ChoiceInput(m_details);
    m_bands->setObjectName("bands");
    m_bands->setAccessibleName(translate("Properties", "Band"));
    auto* add = smallButton(translate("Properties", "Add"), "add", m_details);
    auto* remove = smallButton(translate("Properties", "Remove"), "remove", m_details);
    m_table =
        new CellTable({translate("Properties", "Angle to the axis"), field.unit}, CellTable::Rows::Free, m_details);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_bands, 1);
    buttons->addWidget(add);
    buttons->addWidget(remove);
    auto* layout = new QVBoxLayout(m_details);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_chart);
    layout->addLayout(buttons);
    layout->addWidget(m_table);

    submitOnEdit(m_table, [this] { return read(); });
    connect(m_bands, &QComboBox::activated, this, &FieldRow::revert);
    connect(remove, &QToolButton::clicked, m_table, &CellTable::blankRows);
    connect(add, &QToolButton::clicked, this, [this] { submit([this] { return withAnotherAngle(); }); });
    connect(m_switch, &QComboBox::activated, this, [this](int index) {
        const Value uniform = Directivity{{0.0, 0.0}, {90.0, 0.0}, {180.0, 0.0}};
        submit([&] { return index == 0 ? std::nullopt : std::optional(state().value.value_or(uniform)); });
    });
}

std::optional<Band> DirectivityRow::band() const
{
    return m_bands->currentIndex() > 0 ? std::optional(Band(m_bands->currentData().toInt())) : std::nullopt;
}

std::optional<Value> DirectivityRow::read() const
{
    const Directivity before = stored<Directivity>() ? *stored<Directivity>() : Directivity();
    const std::vector<std::pair<double, NumberOrBands>> rows(before.begin(), before.end());
    Directivity table;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        if (m_table->isBlank(row))
            continue;
        const bool isNew = row >= std::ssize(rows);
        NumberOrBands index = isNew ? NumberOrBands(0.0) : rows[row].second;
        if (isNew || m_table->isEdited(row, 1)) {
            const Decibel typed = readNumber(m_table->text(row, 1), field().unit);
            if (band() && !isNew)
                index = withBand(index, hasThirds(before) ? Band::thirds() : Band::octaves(), *band(), typed);
            else
                index = typed;
        }
        if (!table.emplace(readNumber(m_table->text(row, 0), "°"), index).second)
            throw Refusal{translate("Values", "\"%1\" is given twice.").arg(m_table->text(row, 0))};
    }
    return table.empty() ? std::nullopt : std::optional<Value>(table);
}

/// Halves the widest gap between the angles, without changing the curve.
Directivity DirectivityRow::withAnotherAngle() const
{
    Directivity table = *stored<Directivity>();
    double angle = table.contains(0) ? 180 : 0;
    if (table.contains(0) && table.contains(180)) {
        double widest = 0;
        for (auto to = std::next(table.begin()); to != table.end(); ++to)
            if (const double gap = to->first - std::prev(to)->first; gap > widest) {
                widest = gap;
                angle = to->first - gap / 2;
            }
    }
    if (table.empty())
        return {{angle, 0.0}};
    BandValues values;
    for (const Band each : hasThirds(table) ? Band::thirds() : Band::octaves())
        values[each] = directivityAt(table, angle, each);
    const Decibel first = values.begin()->second;
    const bool isUniform = std::ranges::all_of(values, [&](const auto& entry) { return entry.second == first; });
    table[angle] = isUniform ? NumberOrBands(first) : NumberOrBands(values);
    return table;
}

void DirectivityRow::present()
{
    const auto* table = stored<Directivity>();
    m_switch->setCurrentIndex(state().isMixed ? -1 : table ? 1 : 0);
    m_details->setVisible(table != nullptr);
    if (!table)
        return;

    const QVariant chosen = m_bands->currentData();
    m_bands->clear();
    m_bands->addItem(translate("Properties", "all bands"), -1);
    for (const Band each : hasThirds(*table) ? Band::thirds() : Band::octaves())
        m_bands->addItem(bandText(each) + " Hz", each.index());
    m_bands->setCurrentIndex(std::max(0, m_bands->findData(chosen)));

    Cells cells;
    for (const auto& [angle, index] : *table) {
        const bool isOneNumber =
            std::holds_alternative<double>(index) || (band() && index != NumberOrBands(BandValues()));
        cells << QStringList{decimalText(angle) + "°", isOneNumber
                                                           ? decimalText(valueIn(index, band().value_or(Band())))
                                                           : translate("Properties", "by band")};
    }
    m_table->present(cells);
    m_chart->present(*table, band().value_or(Band::at500Hz()));
}

} // namespace pegelwerk
