#pragma once

#include "model/project.h"

#include <QHash>
#include <QObject>
#include <QSet>
#include <QUndoStack>

namespace pegelwerk {

/// A change to the project that is undone in one step.
struct Edit {
    /// For the Undo menu: "Move building".
    QString text = {};
    /// Each replaces the object with its id, or is added at the end.
    std::vector<Feature> put = {};
    QStringList remove = {};
    std::optional<Settings> settings = std::nullopt;
    /// Edits in a row with the same key, if it is not empty, become one step: the moves of a slider.
    QString mergeKey = {};
};

/// What an edit, or its undoing, did.
struct Change {
    QStringList added;
    QStringList changed;
    QStringList removed;
    bool hasSettings = false;
};

/// The open project, its history and the selection. Everything that changes the project goes through apply().
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] const Project& project() const { return m_project; }
    /// Null if there is none.
    [[nodiscard]] FeaturePtr find(const QString& id) const { return m_byId.value(id); }
    /// An id such as "building-7" that is neither in the project nor in `alsoTaken`.
    [[nodiscard]] QString freeId(const QString& stem, const QSet<QString>& alsoTaken = {}) const;

    /// Opens another project, with an empty history.
    void reset(Project project);
    /// The project is kept in `file` from now on. Its relative paths, also those in the history, lead to the same
    /// files.
    void moveTo(const QString& file);
    /// An edit that changes nothing leaves no step.
    void apply(Edit edit);
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    [[nodiscard]] const QSet<QString>& selection() const { return m_selection; }
    /// In the order of the project.
    [[nodiscard]] std::vector<FeaturePtr> selectedFeatures() const;
    void select(QSet<QString> ids);

signals:
    void projectReset();
    void changed(const pegelwerk::Change& change);
    void selectionChanged();

private:
    class Command;

    Project m_project;
    QHash<QString, FeaturePtr> m_byId;
    QSet<QString> m_selection;
    QUndoStack m_undoStack;
};

} // namespace pegelwerk
