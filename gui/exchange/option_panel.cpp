#include "exchange/option_panel.h"

#include "exchange/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace pegelwerk {
namespace {

constexpr Metres usualTolerance = 0.1;

} // namespace

OptionPanel::OptionPanel()
    : m_form(new QFormLayout(this)), m_unit(narrowCombo("unit")), m_encoding(narrowCombo("encoding")),
      m_axes(narrowCombo("axes")), m_filterColumn(narrowCombo("filter-column")), m_filterValues(new QLineEdit),
      m_tolerance(metresBox("tolerance", 0, 10)), m_replaces(new QCheckBox(tr("Replace objects with the same id")))
{
    for (QComboBox* combo : {m_unit, m_encoding, m_axes})
        combo->addItem(tr("As the file says"));
    m_unit->addItem(tr("Metres"), 1.0);
    m_unit->addItem(tr("Centimetres"), 0.01);
    m_unit->addItem(tr("Millimetres"), 0.001);
    m_unit->addItem(tr("Feet"), 0.3048);
    m_unit->addItem(tr("Inches"), 0.0254);
    for (const QString name : {"UTF-8", "CP1252", "ISO-8859-1", "CP850", "CP437"})
        m_encoding->addItem(name, name);
    m_axes->addItem(tr("Easting first"), false);
    m_axes->addItem(tr("Northing first"), true);
    m_filterValues->setObjectName("filter-values");
    m_filterValues->setPlaceholderText(tr("values, separated by semicolons"));
    m_tolerance->setSingleStep(0.05);
    m_tolerance->setToolTip(tr("The most by which thinned terrain may depart from the file's. 0 keeps every point."));
    m_replaces->setObjectName("replaces");

    m_form->addRow(tr("Terrain height error:"), m_tolerance);
    m_form->addRow(tr("Only where the column:"), m_filterColumn);
    m_form->addRow(tr("has one of:"), m_filterValues);
    m_form->addRow(tr("Unit of the drawing:"), m_unit);
    m_form->addRow(tr("Order of the axes:"), m_axes);
    m_form->addRow(tr("Code page:"), m_encoding);
    m_form->addRow(m_replaces);
    reset();

    for (QComboBox* combo : {m_unit, m_encoding, m_axes, m_filterColumn})
        connect(combo, &QComboBox::currentIndexChanged, this, &OptionPanel::edited);
    connect(m_filterValues, &QLineEdit::textChanged, this, &OptionPanel::edited);
    connect(m_tolerance, &QDoubleSpinBox::valueChanged, this, &OptionPanel::edited);
    connect(m_replaces, &QCheckBox::toggled, this, &OptionPanel::edited);
}

void OptionPanel::reset()
{
    const QSignalBlocker silence(this);
    for (QComboBox* combo : {m_unit, m_encoding, m_axes})
        combo->setCurrentIndex(0);
    fillWithColumns(*m_filterColumn, {}, {});
    m_filterValues->clear();
    m_tolerance->setValue(usualTolerance);
    m_replaces->setChecked(false);
    m_form->setRowVisible(m_tolerance, false);
}

void OptionPanel::present(const LayerSummary& layer, std::optional<Kind> kind)
{
    fillWithColumns(*m_filterColumn, layer.columns, m_filterColumn->currentData().toString());
    m_form->setRowVisible(m_tolerance, kind == Kind::Terrain);
}

void OptionPanel::fillIn(ImportRequest& request) const
{
    if (m_unit->currentIndex() > 0)
        request.unit = m_unit->currentData().toDouble();
    if (m_axes->currentIndex() > 0)
        request.swapsAxes = m_axes->currentData().toBool();
    request.encoding = m_encoding->currentData().toString();
    if (m_filterColumn->currentIndex() > 0) {
        request.filter = {m_filterColumn->currentData().toString(), m_filterValues->text().split(';')};
        for (QString& value : request.filter->values)
            value = value.trimmed();
    }
    request.terrainTolerance = m_tolerance->value();
    request.replacesSameIds = m_replaces->isChecked();
}

} // namespace pegelwerk
