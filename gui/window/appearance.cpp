#include "window/appearance.h"

#include "model/text.h"

#include <QApplication>
#include <QStyle>
#include <QToolTip>

namespace pegelwerk {
namespace {

struct Colours {
    QRgb window, base, alternateBase, button, text, faintText, highlight, link;
};

constexpr Colours light{0xf1f2f4, 0xffffff, 0xf5f6f8, 0xf4f5f7, 0x1d2025, 0x777d86, 0x1f6fc4, 0x1660b0};
constexpr Colours dark{0x2e3136, 0x202226, 0x282b30, 0x3b3f46, 0xe6e8eb, 0x9197a0, 0x2f78c8, 0x7ab8f5};

} // namespace

void applyTheme(bool isDark)
{
    // The native styles ignore palettes in places.
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("Fusion");
    const Colours& colours = isDark ? dark : light;
    QPalette palette{QColor(colours.button), QColor(colours.window)};
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faintText);
    }
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::AlternateBase, colours.alternateBase);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::PlaceholderText, colours.faintText);
    palette.setColor(QPalette::Highlight, colours.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.link);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

void applyLanguage(const QString& language)
{
    // The system's notation stays if it goes with the language: the Swiss write a decimal point.
    const QLocale wanted(language);
    QLocale::setDefault(QLocale::system().language() == wanted.language() ? QLocale::system() : wanted);
    installTranslations(language);
}

} // namespace pegelwerk
