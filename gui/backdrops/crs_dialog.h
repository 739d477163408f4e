#pragma once

#include "backdrops/background.h"

#include <QDialog>

#include <optional>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeView;

namespace pegelwerk {

/// A searchable list of coordinate systems, with "local".
class CrsDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose {
        /// Map projections in metres.
        Project,
        /// Also degrees, feet and Web Mercator.
        File,
    };

    explicit CrsDialog(QWidget* parent = nullptr, Purpose purpose = Purpose::Project);

    /// Plain text above the list.
    void setExplanation(const QString& text);
    /// Selects a system given as in Settings::crs, or "local" if it is empty. At first nothing is selected.
    void setCrs(const QString& crs);
    /// As Settings::crs holds it: "urn:ogc:def:crs:EPSG::25832", or empty for local.
    [[nodiscard]] QString crs() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Model;

    void search(const QString& words);
    void choose(int row);

    Model* m_model;
    QLabel* m_explanation;
    QLineEdit* m_search;
    QTreeView* m_list;
    QLabel* m_area;
    QPushButton* m_accept = nullptr;
    std::optional<QString> m_choice;
    Background m_background;
};

} // namespace pegelwerk
