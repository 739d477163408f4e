#pragma once

#include "backdrops/pick_point.h"

#include <QObject>
#include <QStringList>

#include <memory>

class QWidget;

namespace pegelwerk {

class BackdropLayer;
class Document;

/// Adds backdrops to a document and mends them. It reads files off the window's thread, and asks its questions and
/// reports bad files in dialogs of its own. Every function returns at once.
class BackdropImporter : public QObject {
    Q_OBJECT

public:
    /// `window` owns the importer and its dialogs.
    BackdropImporter(Document& document, BackdropLayer& layer, QWidget* window);
    ~BackdropImporter() override;

    /// Without it, control points can only be typed.
    void setPickPoint(PickPoint pickPoint);

    /// Adds dropped or chosen files in one step; side files such as .dbf and .tfw are passed over. A project with
    /// neither a coordinate system nor objects gets that of the first file. A picture that does not say where it lies
    /// is placed by control points.
    void addFiles(const QStringList& files);
    /// Asks for the files first.
    void chooseFiles();
    /// Asks for the file if none is given.
    void addScannedPlan(const QString& file = {});
    void addWebMap();

    /// Asks where a missing file is now. Other missing files that lie in the same folder are found with it.
    void locate(const QString& id, const QString& file = {});
    /// Asks for the coordinate system of the backdrop's file.
    void assignCrs(const QString& id);
    void editControlPoints(const QString& id);
    /// Asks whether the backdrop's host may be contacted.
    void askConsent(const QString& id);

    /// Whether files are being read, or wait for an answer.
    [[nodiscard]] bool isBusy() const;

signals:
    /// `bounds` is in the project's coordinates, and empty for a web map in a project that has a site already.
    void added(const QStringList& ids, const pegelwerk::Box& bounds);
    /// A sentence for the status bar, such as which coordinate system the project has taken.
    void notice(const QString& text);
    void busyChanged(bool isBusy);

private:
    class Implementation;
    std::unique_ptr<Implementation> m_implementation;
};

} // namespace pegelwerk
