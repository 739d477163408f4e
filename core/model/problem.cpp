#include "model/problem.h"

#include "model/text.h"

#include <QDir>

namespace pegelwerk {
namespace {

std::string describe(const QString& file, const std::vector<Problem>& problems)
{
    constexpr size_t mostLines = 20;
    const QString prefix = file.isEmpty() ? QString() : QDir::toNativeSeparators(file) + ": ";
    QStringList lines;
    for (size_t i = 0; i < std::min(problems.size(), mostLines); ++i)
        lines << prefix + problems[i].text();
    if (problems.size() > mostLines)
        lines << translate("Problem", "Further problems: %1").arg(problems.size() - mostLines);
    return lines.join('\n').toStdString();
}

} // namespace

QString Problem::text() const
{
    return id.isEmpty() ? message : translate("Problem", "Object \"%1\": %2").arg(id, message);
}

InputError::InputError(const QString& file, std::vector<Problem> problems)
    : std::runtime_error(describe(file, problems)), m_problems(std::move(problems))
{
}

InputError::InputError(const QString& file, const QString& id, const QString& message)
    : InputError(file, {{Severity::Error, id, message}})
{
}

OutputError::OutputError(const QString& file, const QString& cause)
    : std::runtime_error(
          translate("Problem", "%1 cannot be written: %2").arg(QDir::toNativeSeparators(file), cause).toStdString())
{
}

void throwErrors(const QString& file, const std::vector<Problem>& problems)
{
    std::vector<Problem> errors = problems;
    std::erase_if(errors, [](const Problem& problem) { return problem.severity != Severity::Error; });
    if (!errors.empty())
        throw InputError(file, std::move(errors));
}

} // namespace pegelwerk
