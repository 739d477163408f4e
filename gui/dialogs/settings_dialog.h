#pragma once

#include "model/project.h"

#include <QDialog>

class QLabel;
class QTabWidget;

namespace pegelwerk {

class Document;
class FieldRow;

/// Edits the general, calculation, rating and terrain settings. OK applies them to the document as one step.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(Document& document, QWidget* parent = nullptr);

    /// By the key of a SettingsGroup: "", "propagation", "assessment" or "terrain".
    void showGroup(std::string_view key);

    void accept() override;

private:
    struct Row {
        const SettingsGroup* group = nullptr;
        FieldRow* row = nullptr;
    };

    QWidget* makePage(const SettingsGroup& group);
    void restoreDefaults();
    void refresh();

    Document& m_document;
    /// The settings as typed so far, and the project's file.
    Project m_draft;
    std::vector<Row> m_rows;
    QTabWidget* m_tabs;
    QLabel* m_problems;
};

} // namespace pegelwerk
