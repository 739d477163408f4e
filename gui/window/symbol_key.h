#pragma once

#include "drawing/legend.h"

#include <QWidget>

namespace pegelwerk {

class Document;

/// What the symbols in the plan mean.
class SymbolKey : public QWidget {
public:
    explicit SymbolKey(Document& document, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Legend m_legend{.hasLevels = false};
};

} // namespace pegelwerk
