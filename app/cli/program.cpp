#include "cli/program.h"

#include "cli/arguments.h"
#include "cli/console.h"
#include "model/text.h"

#include <QGuiApplication>
#include <QLocale>

#include <clocale>

namespace pegelwerk::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

/// Without a `language`, texts follow the system's language and numbers its notation.
void speak(const QString& language)
{
    // Qt has just given the C library the user's notation, in which other libraries would misread numbers.
    std::setlocale(LC_NUMERIC, "C");
    if (language == "de" || language == "en") {
        QLocale::setDefault(QLocale(language));
        installTranslations(language);
    } else {
        installTranslations(QLocale::system().uiLanguages().value(0).startsWith("de") ? "de" : "en");
    }
}

void needNoDisplay()
{
    // Elsewhere the native platform is always there, and only it finds the fonts.
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

} // namespace

int runProgram(int argc, char** argv)
{
    int onlyTheName = 1;
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const QString language = languageIn(arguments);
    speak(language);
    try {
        const std::unique_ptr<Command> command = readArguments(arguments);
        if (command && command->paints()) {
            application.reset();
            needNoDisplay();
            application = std::make_unique<QGuiApplication>(onlyTheName, argv);
            speak(language);
        }
        if (command)
            command->run();
        return Done;
    } catch (const UsageError& error) {
        complain(error.what());
        complain(translate("CommandLine", "pegelwerk-cli --help lists the commands, and COMMAND --help its options."));
        return BadInput;
    } catch (const InputError& error) {
        complain(error.what());
        return BadInput;
    } catch (const Cancelled&) {
        complain(translate("CommandLine", "Cancelled. No file was changed."));
    } catch (const std::bad_alloc&) {
        complain(translate("CommandLine", "There is not enough memory. Try a smaller grid or a wider spacing."));
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return Failed;
}

} // namespace pegelwerk::cli
