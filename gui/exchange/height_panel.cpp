#include "exchange/height_panel.h"

#include "backdrops/plain_text.h"
#include "exchange/widgets.h"
#include "io/table.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QRadioButton>

namespace pegelwerk {

HeightPanel::HeightPanel()
    : m_form(new QFormLayout(this)), m_column(narrowCombo("height-column")),
      m_elevation(narrowCombo("elevation-column")), m_zPart(new QWidget), m_readings(plainLabel(m_zPart)),
      m_z(new QButtonGroup(this)), m_storeys(narrowCombo("storeys-column")),
      m_storeyHeight(metresBox("storey-height", 0.5, 20)), m_default(metresBox("default-height", 0, 1000)),
      m_defaultCount(plainLabel(this))
{
    m_readings->setObjectName("z-readings");
    m_defaultCount->setObjectName("default-count");
    auto* answers = new QVBoxLayout(m_zPart);
    answers->setContentsMargins({});
    answers->setSpacing(2);
    answers->addWidget(m_readings);
    const auto addAnswer = [&](ZMeaning meaning, const char* name, const QString& text) {
        auto* button = new QRadioButton(text);
        button->setObjectName(name);
        m_z->addButton(button, static_cast<int>(meaning));
        answers->addWidget(button);
    };
    addAnswer(ZMeaning::Elevation, "z-elevation", tr("Z is an elevation above sea level"));
    addAnswer(ZMeaning::Height, "z-height", tr("Z is a height above the ground"));
    addAnswer(ZMeaning::Ignored, "z-ignored", tr("Do not use Z"));

    m_form->addRow(tr("Height above the ground:"), m_column);
    m_form->addRow(tr("Elevation:"), m_elevation);
    m_form->addRow(m_zPart);
    m_form->addRow(tr("Number of storeys:"), m_storeys);
    m_form->addRow(tr("Height of a storey:"), m_storeyHeight);
    m_form->addRow(tr("Default height:"), m_default);
    m_form->addRow(m_defaultCount);

    for (QComboBox* combo : {m_column, m_elevation, m_storeys})
        connect(combo, &QComboBox::currentIndexChanged, this, &HeightPanel::edited);
    for (QDoubleSpinBox* box : {m_storeyHeight, m_default})
        connect(box, &QDoubleSpinBox::valueChanged, this, &HeightPanel::edited);
    connect(m_z, &QButtonGroup::idClicked, this, &HeightPanel::edited);
}

bool HeightPanel::concerns(Kind kind)
{
    return kind == Kind::Terrain || kind == Kind::Road || findField(describe(kind).fields, "height");
}

void HeightPanel::present(const LayerSummary& layer, Kind kind, const HeightRule& rule)
{
    const QSignalBlocker silence(this);
    const Field* height = findField(describe(kind).fields, "height");
    m_hasHeight = height != nullptr;
    fillWithColumns(*m_column, layer.columns, rule.column);
    fillWithColumns(*m_elevation, layer.columns, rule.elevationColumn);
    fillWithColumns(*m_storeys, layer.columns, rule.storeysColumn);
    m_storeyHeight->setValue(rule.storeyHeight);
    m_default->setValue(rule.fallback.value_or(height ? height->proposal.value_or(0) : 0));
    m_z->setExclusive(false);
    for (QAbstractButton* button : m_z->buttons())
        button->setChecked(m_z->id(button) == static_cast<int>(rule.z));
    m_z->setExclusive(true);
    m_readings->setText(
        tr("Z runs from %1 to %2 m in the file.").arg(fixedText(layer.lowestZ, 1), fixedText(layer.highestZ, 1)));
    m_defaultCount->clear();

    const bool hasStoreys = kind == Kind::Building || !rule.storeysColumn.isEmpty();
    m_form->setRowVisible(m_column, m_hasHeight || !rule.column.isEmpty());
    m_form->setRowVisible(m_zPart, layer.hasZ);
    for (QAbstractButton* button : m_z->buttons())
        button->setVisible(kind != Kind::Terrain);
    m_form->setRowVisible(m_storeys, hasStoreys);
    m_form->setRowVisible(m_storeyHeight, hasStoreys);
    m_form->setRowVisible(m_default, m_hasHeight);
}

void HeightPanel::showReadings(const QString& text)
{
    m_readings->setText(text);
}

void HeightPanel::showDefaultCount(size_t count)
{
    m_defaultCount->setText(m_hasHeight ? tr("Objects that take the default height: %1").arg(count) : QString());
}

HeightRule HeightPanel::rule() const
{
    return {.column = m_column->currentData().toString(),
            .elevationColumn = m_elevation->currentData().toString(),
            .z = m_z->checkedId() < 0 ? ZMeaning::Unknown : static_cast<ZMeaning>(m_z->checkedId()),
            .storeysColumn = m_storeys->currentData().toString(),
            .storeyHeight = m_storeyHeight->value(),
            .fallback = m_hasHeight ? std::optional(m_default->value()) : std::nullopt};
}

} // namespace pegelwerk
