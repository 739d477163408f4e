#pragma once

#include "import/import.h"
#include "io/files.h"
#include "support/support.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace pegelwerk::test {

/// A folder for the files that a test makes.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    [[nodiscard]] QString write(const QString& name, const QByteArray& bytes) const
    {
        writeFile(path(name), bytes);
        return path(name);
    }
    [[nodiscard]] QStringList names() const { return QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden); }
    /// An empty project that is kept here.
    [[nodiscard]] Project project(const QString& crs = {}) const
    {
        Project result;
        result.file = path("site.pegel");
        result.settings.crs = crs;
        return result;
    }

private:
    QTemporaryDir m_folder;
};

/// Why the import is refused; empty if it is not.
inline QString refusalOf(const ImportRequest& request, const Project& project = {})
{
    try {
        std::ignore = importFile(request, project);
        return {};
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
}

/// Throws if there is none.
inline const Feature& objectIn(const ImportResult& result, const QString& id)
{
    for (const FeaturePtr& feature : result.features)
        if (feature->id == id)
            return *feature;
    throw std::runtime_error("No object " + id.toStdString());
}

} // namespace pegelwerk::test

/// Fails unless the text holds the words.
#define QVERIFY_SAYS(text, words)                                                                                      \
    do {                                                                                                               \
        const QString saidText = (text);                                                                               \
        QVERIFY2(saidText.contains(words), qPrintable("It says: " + saidText));                                        \
    } while (false)
