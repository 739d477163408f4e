#pragma once

#include "window/result_view.h"

namespace pegelwerk {

class Calculation;
class Document;

/// The receivers' levels, limits and verdicts. A receiver unfolds into the shares of its sources.
class ReceiverTable : public ResultView {
    Q_OBJECT

public:
    ReceiverTable(Document& document, Calculation& calculation, QWidget* parent = nullptr);

signals:
    void objectChosen(const QString& id);
    void recordRequested(const QString& receiver);
};

} // namespace pegelwerk
