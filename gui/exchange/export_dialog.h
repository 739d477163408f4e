#pragma once

#include "backdrops/background.h"
#include "export/export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace pegelwerk {

/// The results that belong to the project as it is. Each part may be empty.
struct FinalResults {
    std::shared_ptr<const Site> site = {};
    RunOptions options = {};
    std::span<const ReceiverResult> receivers = {};
    std::span<const GridMaps> grids = {};
    /// Keep the spans alive.
    std::vector<std::shared_ptr<const void>> owners = {};
};

/// Asks what to write in which format, and writes it off the window's thread. It closes when that has worked.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Project project, FinalResults results, QWidget* parent);

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    void accept() override;
    void reject() override;

signals:
    void written(const pegelwerk::Written& written);

private:
    /// Nothing for the maps as rasters.
    [[nodiscard]] std::optional<ExportFormat> format() const;
    [[nodiscard]] QString target() const;
    void takeFormat();
    void follow();
    void chooseTarget();
    void write(bool mayReplace);
    void askToReplace(const QStringList& files);
    void end(const QString& message);

    Project m_project;
    FinalResults m_results;
    QWidget* m_controls;
    QComboBox* m_format;
    QLabel* m_about;
    QCheckBox* m_model;
    QCheckBox* m_receivers;
    QCheckBox* m_contours;
    QLineEdit* m_target;
    QLabel* m_state;
    QPushButton* m_export = nullptr;
    /// What the file dialog has already asked about.
    QString m_confirmed;
    bool m_isBusy = false;
    Background m_background;
};

} // namespace pegelwerk
