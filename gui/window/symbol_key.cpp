#include "window/symbol_key.h"

#include "document/document.h"

#include <QPainter>

namespace pegelwerk {
namespace {

constexpr int margin = 8;

} // namespace

SymbolKey::SymbolKey(Document& document, QWidget* parent) : QWidget(parent)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    const auto follow = [this, &document] {
        m_legend.symbols = symbolsIn(document.project());
        setMinimumSize(m_legend.size(font()).toSize() + QSize(2 * margin, 2 * margin));
        update();
    };
    connect(&document, &Document::projectReset, this, follow);
    connect(&document, &Document::changed, this, follow);
}

void SymbolKey::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    m_legend.paint(painter, QPointF(margin, margin));
}

} // namespace pegelwerk
