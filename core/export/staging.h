#pragma once

#include <QDir>
#include <QTemporaryDir>

namespace pegelwerk {

/// A place inside a folder where files are made, to replace those of the same names all together or not at all.
class Staging {
public:
    /// Creates the folder if need be. Throws OutputError.
    explicit Staging(const QString& folder);

    [[nodiscard]] QString path() const;
    [[nodiscard]] QString filePath(const QString& name) const;
    /// Where the file will be.
    [[nodiscard]] QString targetOf(const QString& name) const;

    /// An earlier file of this name would be at odds with the new ones, as an old index is. It goes with the commit.
    void outdate(const QString& name) { m_outdated << name; }

    /// The earlier files that a commit would replace or remove.
    [[nodiscard]] QStringList replacedFiles() const;

    /// Moves the files into the folder, and gives their absolute paths. Nothing changes if one of them would replace
    /// one of the `protectedFiles`, or if a move fails. Throws OutputError.
    QStringList commit(const QStringList& protectedFiles = {});

private:
    [[nodiscard]] QStringList newNames() const;

    QString m_folder;
    QTemporaryDir m_place;
    QStringList m_outdated;
};

/// Throws OutputError if the file is a folder, is write-protected or is one of the `protectedFiles`.
void checkReplaceable(const QString& file, const QStringList& protectedFiles);

} // namespace pegelwerk
