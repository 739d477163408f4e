#pragma once

#include "io/backdrop_picture.h"

#include <QMap>
#include <QStringList>

/// Web maps. Whatever takes an address here, other than hostOf(), connects to it: ask the user first.
namespace pegelwerk {

enum class WebService { Wms, Wmts };

struct WebLayer {
    QString name;
    QString title;
    /// The coordinate systems of a WMS, or the tile matrix sets of a WMTS.
    QStringList systems = {};
    /// In degrees east and north; empty if the service does not say.
    Box coverage = {};
};

struct WebCapabilities {
    WebService service = WebService::Wms;
    /// Where they were found.
    QString url;
    QString version = {};
    /// The MIME types of a WMS's pictures.
    QStringList formats = {};
    std::vector<WebLayer> layers = {};
    QMap<QString, QString> systemOfTileSet = {};
};

/// What the user consents to: "https://maps.example.org" or "http://localhost:8080". Empty unless the address is one of
/// HTTP or HTTPS.
QString hostOf(const QString& address);

/// Asks for a WMS, and then for a WMTS, unless `service` says which it is. Throws InputError.
WebCapabilities fetchCapabilities(const QString& address, std::optional<WebService> service = std::nullopt);

/// Opens the layer in the project's coordinate system if the service offers that. Throws InputError.
std::shared_ptr<Picture> openWebMap(const QString& address, WebService service, const QString& layer,
                                    const QString& projectCrs);

} // namespace pegelwerk
