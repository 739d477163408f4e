#pragma once

#include "backdrops/background.h"
#include "import/import.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QTabWidget;

namespace pegelwerk {

class ColumnPanel;
class Document;
class HeightPanel;
class ImportPreview;
class OptionPanel;

/// Imports any file. After each change it reads the file again off the window's thread, and only the result that the
/// preview shows can be accepted. That is one step in the document's history.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `planView` is the part of the site that the window shows, offered as an area to clip to.
    ImportDialog(Document& document, const Box& planView, QWidget* parent);

    /// The first file, and further tiles of the same data. Side files are passed over.
    void setFiles(QStringList files);
    void chooseFiles();
    /// Whether the preview does not yet show what the controls say.
    [[nodiscard]] bool isBusy() const { return m_isBusy; }

    void accept() override;
    void reject() override;

signals:
    void imported(const pegelwerk::Box& bounds, size_t count);

private:
    /// Where an attempt ended that gave no result.
    struct Obstacle {
        QString text;
        std::optional<ImportQuestion::Topic> topic = std::nullopt;
    };

    void makeForm(QFormLayout& form, const Box& planView);
    [[nodiscard]] QLayout* makeButtons();

    [[nodiscard]] std::optional<Kind> kind() const;
    [[nodiscard]] QStringList checkedLayers() const;
    [[nodiscard]] Mapping mapping() const;
    [[nodiscard]] ImportRequest request() const;
    /// The part of the request on which the summary depends.
    [[nodiscard]] ImportRequest inspection() const;

    void refresh();
    void start();
    /// `work` runs on a worker, and what it returns on the window's thread.
    void attempt(std::function<Background::Call(const std::stop_token&)> work);
    void takeSummary(FileSummary summary);
    void takeObstacle(const Obstacle& obstacle);

    void offerKinds();
    void offerLayers();
    void offerSystems();
    void offerMapping(const std::optional<Mapping>& given = std::nullopt);
    void takeCrsChoice();
    void takeAreaChoice();
    void loadMapping();
    void saveMapping();

    Document& m_document;
    QFormLayout* m_form = nullptr;
    QPushButton* m_file = nullptr;
    QLabel* m_format = nullptr;
    QComboBox* m_kind = nullptr;
    QListWidget* m_layers = nullptr;
    QComboBox* m_crs = nullptr;
    QComboBox* m_area = nullptr;
    QTabWidget* m_tabs;
    HeightPanel* m_heights;
    ColumnPanel* m_columns;
    OptionPanel* m_options;
    ImportPreview* m_preview;
    QPushButton* m_load = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_import = nullptr;

    QStringList m_files;
    /// For each entry of `m_area`.
    std::vector<Polygon> m_areas;
    FileSummary m_summary;
    /// What `m_summary` answers.
    std::optional<ImportRequest> m_inspected;
    std::optional<ImportQuestion::Topic> m_lastTopic;
    bool m_isNewFile = false;
    /// Until then each layer is left to its own proposal.
    bool m_isMappingEdited = false;
    bool m_areLayersEdited = false;
    std::shared_ptr<const ImportResult> m_result;
    bool m_isBusy = false;
    /// Lets typing pass.
    QTimer m_pause;
    Background m_background;
};

} // namespace pegelwerk
