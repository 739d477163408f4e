#pragma once

#include "panels/field_row.h"

namespace pegelwerk {

class BandChart;
class ChoiceInput;

/// A spectrum, or a number that may be given by band: a chart and a table, in octaves or thirds.
class BandRow : public FieldRow {
public:
    BandRow(const Field& field, const FieldContext& context, QWidget* parent);

private:
    /// In the order of the list.
    enum class Resolution { NoBands, Octaves, Thirds };

    [[nodiscard]] bool isSpectrum() const { return field().type == FieldType::Spectrum; }
    [[nodiscard]] BandValues values() const;
    [[nodiscard]] const double* singleNumber() const;
    [[nodiscard]] std::span<const Band> bands() const;
    [[nodiscard]] std::optional<Value> wrapped(const BandValues& values) const;
    [[nodiscard]] BandValues read() const;
    void choose(Resolution resolution);
    void present() override;

    /// It is the user's choice while the values do not tell.
    Resolution m_resolution = Resolution::NoBands;
    bool m_wasInThirds = false;
    LineInput* m_single = nullptr;
    ChoiceInput* m_list;
    BandChart* m_chart = nullptr;
    CellTable* m_table = nullptr;
    Note* m_sum = nullptr;
};

} // namespace pegelwerk
