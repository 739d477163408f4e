#include "exchange/widgets.h"

#include "io/table.h"
#include "model/text.h"

#include <QAbstractItemView>
#include <QWheelEvent>

namespace pegelwerk {
namespace {

template <typename Widget>
class Unwheeled : public Widget {
public:
    Unwheeled() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (this->hasFocus())
            Widget::wheelEvent(event);
        else
            event->ignore();
    }
};

class Combo : public Unwheeled<QComboBox> {
public:
    void showPopup() override
    {
        view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 30, 600));
        QComboBox::showPopup();
    }
};

class MetresBox : public Unwheeled<QDoubleSpinBox> {
protected:
    QValidator::State validate(QString& text, int& position) const override
    {
        text.replace(',', locale().decimalPoint()).replace('.', locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
};

QString samplesOf(const ColumnSummary& column)
{
    QStringList samples = column.samples.mid(0, 3);
    for (QString& sample : samples) {
        bool isNumber = false;
        // Not 6.449999999999999.
        if (const double number = sample.toDouble(&isNumber); isNumber && sample.contains('.'))
            sample = QString::number(number, 'g', 10);
    }
    return printable(samples.join("; ")).left(40);
}

} // namespace

QComboBox* narrowCombo(const QString& name)
{
    auto* combo = new Combo;
    combo->setObjectName(name);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(8);
    combo->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    combo->setMaxVisibleItems(20);
    return combo;
}

void fillWithColumns(QComboBox& combo, std::span<const ColumnSummary> columns, const QString& chosen)
{
    const QSignalBlocker silence(combo);
    combo.clear();
    combo.addItem(translate("ImportColumns", "(no column)"), QString());
    for (const ColumnSummary& column : columns) {
        const QString samples = samplesOf(column);
        combo.addItem(samples.isEmpty() ? column.name : column.name + "  (" + samples + ')', column.name);
        if (column.name.compare(chosen, Qt::CaseInsensitive) == 0)
            combo.setCurrentIndex(combo.count() - 1);
    }
    if (combo.currentIndex() == 0 && !chosen.isEmpty()) {
        combo.addItem(translate("ImportColumns", "%1 (not in the file)").arg(chosen), chosen);
        combo.setCurrentIndex(combo.count() - 1);
    }
}

Polygon rectangleOf(const Box& box)
{
    return {{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}};
}

QDoubleSpinBox* metresBox(const QString& name, Metres least, Metres most)
{
    auto* box = new MetresBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setSuffix(" m");
    return box;
}

} // namespace pegelwerk
