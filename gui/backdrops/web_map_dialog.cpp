#include "backdrops/web_map_dialog.h"

#include "backdrops/plain_text.h"
#include "model/backdrop_fields.h"
#include "model/site_fields.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QUrl>

namespace pegelwerk {

WebMapDialog::WebMapDialog(QWidget* parent)
    : QDialog(parent), m_address(new QLineEdit(this)), m_connect(new QPushButton(tr("&List Layers"), this)),
      m_filter(new QLineEdit(this)), m_layers(new QTreeWidget(this)), m_message(plainLabel(this))
{
    setWindowTitle(tr("Add Web Map"));
    auto* label = new QLabel(tr("&Address of the WMS or WMTS:"), this);
    label->setBuddy(m_address);
    m_address->setObjectName("address");
    m_address->setPlaceholderText("https://");
    m_filter->setPlaceholderText(tr("Search the layers"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_layers->setHeaderLabels({tr("Layer"), tr("Name in the service")});
    m_layers->setRootIsDecorated(false);
    m_layers->setUniformRowHeights(true);
    m_layers->setColumnWidth(0, 360);
    m_message->setObjectName("message");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    m_accept = buttons->button(QDialogButtonBox::Ok);

    auto* row = new QHBoxLayout;
    row->addWidget(m_address, 1);
    row->addWidget(m_connect);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(label);
    layout->addLayout(row);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_filter, m_layers, m_message, buttons})
        layout->addWidget(widget);
    resize(620, 460);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_connect, &QPushButton::clicked, this, &WebMapDialog::fetch);
    connect(m_filter, &QLineEdit::textChanged, this, &WebMapDialog::filter);
    connect(m_layers, &QTreeWidget::itemSelectionChanged, this, &WebMapDialog::updateButtons);
    connect(m_layers, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(m_address, &QLineEdit::textChanged, this, [this] {
        m_background.cancel();
        m_layers->clear();
        m_message->clear();
        updateButtons();
    });
    updateButtons();
}

Properties WebMapDialog::properties() const
{
    Properties properties;
    if (const QTreeWidgetItem* item = m_layers->currentItem())
        properties.set(fields::name, item->text(0))
            .set(fields::webService, m_capabilities.service == WebService::Wms ? "wms" : "wmts")
            .set(fields::webAddress, m_listedAddress)
            .set(fields::webLayer, item->text(1));
    return properties;
}

Box WebMapDialog::coverage() const
{
    const int row = m_layers->currentIndex().row();
    return row < 0 ? Box{} : m_capabilities.layers[row].coverage;
}

void WebMapDialog::fetch()
{
    const QString address = m_address->text().trimmed();
    m_layers->clear();
    m_message->setText(tr("Asking %1 …").arg(hostOf(address)));
    m_background.cancel();
    m_background.run(Lane::Network, [this, address](const std::stop_token&) -> Background::Call {
        try {
            return [this, address, found = fetchCapabilities(address)] { showLayers(address, found); };
        } catch (const std::exception& error) {
            return [this, message = QString::fromUtf8(error.what())] { m_message->setText(message); };
        }
    });
}

void WebMapDialog::showLayers(const QString& address, const WebCapabilities& capabilities)
{
    m_listedAddress = address;
    m_capabilities = capabilities;
    for (const WebLayer& layer : capabilities.layers)
        new QTreeWidgetItem(m_layers, {layer.title.isEmpty() ? layer.name : layer.title, layer.name});
    m_message->setText(QUrl(address).userInfo().isEmpty()
                           ? tr("The address is saved in the project, with any key that it contains.")
                           : tr("The address is saved in the project, with its user name and password."));
    m_filter->clear();
    m_layers->setCurrentItem(m_layers->topLevelItem(0));
    m_layers->setFocus();
    updateButtons();
}

void WebMapDialog::filter()
{
    for (int row = 0; row < m_layers->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_layers->topLevelItem(row);
        item->setHidden(!(item->text(0) + ' ' + item->text(1)).contains(m_filter->text(), Qt::CaseInsensitive));
    }
    updateButtons();
}

void WebMapDialog::updateButtons()
{
    const bool hasLayer = m_layers->currentItem() && !m_layers->currentItem()->isHidden();
    m_connect->setEnabled(!m_address->text().trimmed().isEmpty());
    m_filter->setEnabled(m_layers->topLevelItemCount() > 0);
    m_accept->setEnabled(hasLayer);
    (hasLayer ? m_accept : m_connect)->setDefault(true);
}

} // namespace pegelwerk
