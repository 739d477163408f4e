#pragma once

#include "import/summary.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace pegelwerk {

/// What an import seldom needs to be told.
class OptionPanel : public QWidget {
    Q_OBJECT

public:
    OptionPanel();

    /// Forgets what was said about another file.
    void reset();
    void present(const LayerSummary& layer, std::optional<Kind> kind);
    void fillIn(ImportRequest& request) const;

signals:
    void edited();

private:
    QFormLayout* m_form;
    QComboBox* m_unit;
    QComboBox* m_encoding;
    QComboBox* m_axes;
    QComboBox* m_filterColumn;
    QLineEdit* m_filterValues;
    QDoubleSpinBox* m_tolerance;
    QCheckBox* m_replaces;
};

} // namespace pegelwerk
