#pragma once

#include "cli/command.h"

#include <QStringList>

namespace pegelwerk::cli {

/// A command line that makes no sense. what() is translated.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// The value of --language, or empty. It is needed before the rest is read, since help and errors depend on it.
QString languageIn(const QStringList& arguments);

/// The command that the arguments after the program's name ask for, with its options set. Null if they ask for help
/// or the version, which is then printed. Throws UsageError.
std::unique_ptr<Command> readArguments(const QStringList& arguments);

} // namespace pegelwerk::cli
