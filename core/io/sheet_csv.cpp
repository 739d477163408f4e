#include "io/sheet_formats.h"
#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>

#include <map>

namespace pegelwerk::sheets {
namespace {

class Splitter {
public:
    Splitter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    Rows rows(size_t most)
    {
        Rows rows;
        while (m_at < m_text.size() && rows.size() < most) {
            InputSheet::Row row{m_line};
            do
                row.cells.push_back({cell()});
            while (take(m_separator));
            take('\r');
            take('\n');
            ++m_line;
            if (std::ranges::any_of(row.cells, [](const InputSheet::Cell& one) { return !one.text.isEmpty(); }))
                rows.push_back(std::move(row));
        }
        return rows;
    }

    /// The line of a quote that is never closed, or 0.
    [[nodiscard]] int openQuote() const { return m_openQuote; }

private:
    bool take(QChar character)
    {
        const bool isNext = m_at < m_text.size() && m_text[m_at] == character;
        m_at += isNext ? 1 : 0;
        return isNext;
    }

    QString quoted()
    {
        const int line = m_line;
        QString text;
        while (m_at < m_text.size()) {
            if (take('"') && (m_at == m_text.size() || m_text[m_at] != '"'))
                return text.remove('\r');
            m_line += m_text[m_at] == '\n' ? 1 : 0;
            text += m_text[m_at++];
        }
        m_openQuote = line;
        return text;
    }

    QString cell()
    {
        while (take(' ')) {
        }
        QString text = take('"') ? quoted() : QString();
        const qsizetype start = m_at;
        while (m_at < m_text.size() && m_text[m_at] != m_separator && m_text[m_at] != '\n' && m_text[m_at] != '\r')
            ++m_at;
        text = (text += m_text.sliced(start, m_at - start)).trimmed();
        // Both are ways to keep a spreadsheet from taking text for a number or a formula.
        if (text.size() > 2 && text.startsWith("=\"") && text.endsWith('"'))
            return text.sliced(2).chopped(1);
        if (text.size() > 1 && text[0] == '\'' && QStringView(u"=+-@").contains(text[1]))
            return text.sliced(1);
        return text;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
    int m_openQuote = 0;
};

/// The one that yields a known header, and then the one that cuts most lines into the same number of cells.
QChar separatorOf(QStringView text, const SheetOptions& options)
{
    QChar best = ',';
    std::pair<bool, size_t> bestScore{false, 0};
    for (const QChar separator : QStringView(u"\t;|, ")) {
        const Rows rows = Splitter(text, separator).rows(200);
        std::map<size_t, size_t> rowsByWidth;
        std::pair<bool, size_t> score{knownHeader(rows, options).has_value(), 0};
        for (const InputSheet::Row& row : rows)
            if (row.cells.size() > 1)
                score.second = std::max(score.second, ++rowsByWidth[row.cells.size()]);
        // Names have spaces too, so these count only if nothing else parts half of the lines.
        if (separator == ' ' && score.first <= bestScore.first && 2 * bestScore.second >= rows.size())
            break;
        if (score > bestScore)
            std::tie(best, bestScore) = std::pair(separator, score);
    }
    return best;
}

} // namespace

Csv parseCsv(QStringView text, const QString& file, const SheetOptions& options)
{
    if (text.contains(QChar(0)))
        throw InputError(file, {}, translate("Sheet", "The file is neither a text table nor an XLSX workbook."));
    static const QRegularExpression declaration(R"(^"?sep=([^\r\n]))", QRegularExpression::CaseInsensitiveOption);
    const auto declared = declaration.match(text.left(8).toString());
    Csv csv{{}, declared.hasMatch() ? declared.captured(1).at(0) : separatorOf(text, options)};
    Splitter splitter(text, csv.separator);
    csv.rows = splitter.rows(std::numeric_limits<size_t>::max());
    if (splitter.openQuote() > 0)
        throw InputError(file, {},
                         translate("Sheet", "The quote in line %1 is never closed.").arg(splitter.openQuote()));
    if (declared.hasMatch())
        csv.rows.erase(csv.rows.begin());

    // Without a separator for each empty cell, nothing shows which one is missing.
    const std::optional<size_t> header = knownHeader(csv.rows, options);
    for (size_t i = header.value_or(csv.rows.size()); csv.separator == ' ' && i < csv.rows.size(); ++i) {
        const auto widthOf = [](const InputSheet::Row& row) {
            return row.cells.size() - row.cells.back().text.isEmpty();
        };
        if (widthOf(csv.rows[i]) < widthOf(csv.rows[*header]))
            throw InputError(file, {},
                             translate("Sheet", "Line %1 has fewer cells than the header. Separate the cells by "
                                                "semicolons or tabs, so that it shows which are empty.")
                                 .arg(csv.rows[i].line));
    }
    return csv;
}

} // namespace pegelwerk::sheets
