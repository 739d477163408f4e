#pragma once

#include "calculation/site.h"

#include <QStringList>

#include <functional>

namespace pegelwerk::cli {

/// Where a command says what it takes. Help texts are translated, and targets must live as long as the command.
/// It keeps CLI11, which is slow to compile, inside one file.
class Options {
public:
    virtual ~Options() = default;

    /// A required argument without a name before it, such as "PROJECT".
    virtual void argument(const char* name, QString& target, const QString& help) = 0;
    virtual void flag(const char* name, bool& target, const QString& help) = 0;
    /// `placeholder` stands for the value in the help: "--out DIR".
    virtual void text(const char* name, const char* placeholder, QString& target, const QString& help) = 0;
    /// An option that may be given several times.
    virtual void texts(const char* name, const char* placeholder, QStringList& target, const QString& help) = 0;
    virtual void number(const char* name, std::int64_t least, std::int64_t most, std::function<void(std::int64_t)> take,
                        const QString& help) = 0;
    /// For an option that has been declared.
    virtual void require(const char* name) = 0;

    void project(QString& file);
    void json(bool& isWanted);
    void threads(int& count);
    /// --threads and --reference.
    void calculation(RunOptions& target);
};

class Command {
public:
    virtual ~Command() = default;

    virtual void declare(Options& options) = 0;
    /// Whether run() needs Qt Gui, which takes time to start. Asked when the options are read.
    [[nodiscard]] virtual bool paints() const { return false; }
    /// Throws InputError, OutputError and Cancelled.
    virtual void run() = 0;
};

} // namespace pegelwerk::cli
