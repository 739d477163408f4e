#pragma once

#include "panels/field_row.h"

namespace pegelwerk {

class ChoiceInput;
class PolarChart;

/// A polar chart and a table of angles, for all bands or for one at a time.
class DirectivityRow : public FieldRow {
public:
    DirectivityRow(const Field& field, const FieldContext& context, QWidget* parent);

private:
    /// Nothing for all bands.
    [[nodiscard]] std::optional<Band> band() const;
    [[nodiscard]] std::optional<Value> read() const;
    [[nodiscard]] Directivity withAnotherAngle() const;
    void present() override;

    ChoiceInput* m_switch;
    QWidget* m_details = nullptr;
    PolarChart* m_chart = nullptr;
    ChoiceInput* m_bands = nullptr;
    CellTable* m_table = nullptr;
};

} // namespace pegelwerk
