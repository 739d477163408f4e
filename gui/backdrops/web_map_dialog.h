#pragma once

#include "backdrops/background.h"
#include "io/backdrop_web.h"
#include "model/field.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace pegelwerk {

/// Asks for the address of a WMS or WMTS, and for one of its layers. It connects only when told to.
class WebMapDialog : public QDialog {
    Q_OBJECT

public:
    explicit WebMapDialog(QWidget* parent = nullptr);

    /// Of a backdrop that shows the chosen layer.
    [[nodiscard]] Properties properties() const;
    /// Of the chosen layer, in degrees.
    [[nodiscard]] Box coverage() const;

private:
    void fetch();
    void showLayers(const QString& address, const WebCapabilities& capabilities);
    void filter();
    void updateButtons();

    QLineEdit* m_address;
    QPushButton* m_connect;
    QLineEdit* m_filter;
    QTreeWidget* m_layers;
    QLabel* m_message;
    QPushButton* m_accept = nullptr;
    QString m_listedAddress;
    WebCapabilities m_capabilities;
    Background m_background;
};

} // namespace pegelwerk
