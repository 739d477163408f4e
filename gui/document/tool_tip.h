#pragma once

#include <QString>

namespace pegelwerk {

/// A tooltip that shows `text` as it is, wrapped.
inline QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace pegelwerk
