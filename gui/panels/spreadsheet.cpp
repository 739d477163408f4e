#include "panels/spreadsheet.h"

#include <QKeyEvent>

namespace pegelwerk {
namespace {

/// Apostrophes in front are passed over, so that a text which has its own comes back whole.
bool looksLikeFormula(QStringView text)
{
    for (const QChar letter : text)
        if (!letter.isSpace() && letter != '\'')
            return QStringView(u"=+-@").contains(letter);
    return false;
}

bool endsCell(const QString& text, qsizetype at)
{
    return at >= text.size() || text[at] == '\t' || text[at] == '\n';
}

/// The place of the quote that closes a cell which opens with one at `start`; -1 if the cell is not quoted.
qsizetype closingQuote(const QString& text, qsizetype start)
{
    if (start >= text.size() || text[start] != '"')
        return -1;
    qsizetype at = text.indexOf('"', start + 1);
    while (at >= 0 && at + 1 < text.size() && text[at + 1] == '"')
        at = text.indexOf('"', at + 2);
    return at >= 0 && endsCell(text, at + 1) ? at : -1;
}

} // namespace

QString clipboardText(const Cells& cells)
{
    const auto isSpecial = [](QChar letter) { return QStringView(u"\t\r\n\"").contains(letter); };
    QString text;
    for (const QStringList& row : cells)
        for (qsizetype i = 0; i < row.size(); ++i) {
            text += std::ranges::any_of(row[i], isSpecial) ? '"' + QString(row[i]).replace('"', "\"\"") + '"' : row[i];
            text += i + 1 < row.size() ? '\t' : '\n';
        }
    return text;
}

Cells cellsFrom(const QString& clipboard)
{
    const QString text = QString(clipboard).replace("\r\n", "\n").replace('\r', '\n');
    Cells cells;
    QStringList row;
    for (qsizetype start = 0; start < text.size() || !row.isEmpty();) {
        qsizetype end = closingQuote(text, start) + 1;
        if (end > 0) {
            row << text.mid(start + 1, end - start - 2).replace("\"\"", "\"");
        } else {
            for (end = start; !endsCell(text, end);)
                ++end;
            row << text.mid(start, end - start);
        }
        if (end >= text.size() || text[end] == '\n')
            cells << std::exchange(row, {});
        start = end + 1;
    }
    return cells;
}

QString guarded(const QString& text)
{
    return looksLikeFormula(text) ? '\'' + text : text;
}

QString unguarded(const QString& cell)
{
    return cell.startsWith('\'') && looksLikeFormula(cell) ? cell.mid(1) : cell;
}

bool isTableKey(const QKeyEvent& key)
{
    const bool isPlain = !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier));
    const bool isTyping = isPlain && !key.text().isEmpty() && key.text()[0].isPrint();
    const bool isMoving = isPlain && key.key() >= Qt::Key_Home && key.key() <= Qt::Key_PageDown;
    return isTyping || isMoving || key.matches(QKeySequence::Copy) || key.matches(QKeySequence::Cut) ||
           key.matches(QKeySequence::Paste) || key.matches(QKeySequence::SelectAll) || key.key() == Qt::Key_Delete ||
           key.key() == Qt::Key_Backspace || key.key() == Qt::Key_F2;
}

} // namespace pegelwerk
