#pragma once

#include <QString>

#include <stdexcept>
#include <vector>

namespace pegelwerk {

enum class Severity { Warning, Error };

/// Something wrong with a project. An error stops the calculation; a warning goes with its results.
struct Problem {
    Severity severity = Severity::Error;
    /// The id of the object; empty if the problem lies in the settings or the file.
    QString id;
    /// A translated sentence that gives the cause.
    QString message;

    /// The object and the cause.
    [[nodiscard]] QString text() const;
    bool operator==(const Problem&) const = default;
};

/// Input that cannot be used. what() has a line for each problem, with the file, the object and the cause.
class InputError : public std::runtime_error {
public:
    InputError(const QString& file, std::vector<Problem> problems);
    InputError(const QString& file, const QString& id, const QString& message);

    [[nodiscard]] const std::vector<Problem>& problems() const { return m_problems; }

private:
    std::vector<Problem> m_problems;
};

/// A file that could not be written. what() names it and the cause.
class OutputError : public std::runtime_error {
public:
    OutputError(const QString& file, const QString& cause);
};

/// Throws an InputError with the errors among `problems`, if there are any.
void throwErrors(const QString& file, const std::vector<Problem>& problems);

} // namespace pegelwerk
