#include "io/backdrop_web.h"

#include "io/backdrop_dataset.h"
#include "io/crs_catalogue.h"
#include "io/files.h"
#include "io/reprojection.h"
#include "model/problem.h"
#include "model/text.h"

#include <QUrl>
#include <QUrlQuery>

#include <cpl_http.h>
#include <cpl_minixml.h>

#include <array>

namespace pegelwerk {
namespace {

constexpr Box earth{{-180, -90}, {180, 90}};

/// What GDAL's drivers for both services are told. It leaves out their cache, which they would put into the current
/// folder, and their leave to accept any certificate.
QString connectionXml()
{
    return QString("<Timeout>20</Timeout><MaxConnections>4</MaxConnections><UserAgent>Pegelwerk/%1</UserAgent>")
        .arg(programVersion());
}

/// The address without what belongs to a single request. Keys and map names stay.
QUrl baseOf(const QString& address)
{
    static const QStringList ofRequest{"service", "request",     "version",       "layers", "styles",
                                       "bbox",    "width",       "height",        "srs",    "crs",
                                       "format",  "transparent", "acceptversions"};
    QUrl url(address.trimmed());
    auto items = QUrlQuery(url).queryItems(QUrl::FullyEncoded);
    items.removeIf([](const auto& item) { return ofRequest.contains(item.first, Qt::CaseInsensitive); });
    QUrlQuery query;
    query.setQueryItems(items);
    url.setQuery(query);
    url.setFragment({});
    return url;
}

QString capabilitiesUrl(const QString& address, WebService service)
{
    const QUrl base = baseOf(address);
    const QString text = base.toString(QUrl::FullyEncoded);
    if (base.path().endsWith(".xml", Qt::CaseInsensitive))
        return text;
    return text + (base.hasQuery() ? '&' : '?') +
           (service == WebService::Wms ? "SERVICE=WMS&REQUEST=GetCapabilities"
                                       : "SERVICE=WMTS&REQUEST=GetCapabilities&VERSION=1.0.0");
}

std::vector<const CPLXMLNode*> childrenOf(const CPLXMLNode* parent, const char* name)
{
    std::vector<const CPLXMLNode*> children;
    for (const CPLXMLNode* node = parent ? parent->psChild : nullptr; node; node = node->psNext)
        if (node->eType == CXT_Element && qstrcmp(node->pszValue, name) == 0)
            children.push_back(node);
    return children;
}

QString textOf(const CPLXMLNode* node, const char* path = "")
{
    return QString::fromUtf8(CPLGetXMLValue(node, path, "")).simplified();
}

Box boxOf(const CPLXMLNode* node, const std::array<const char*, 4>& paths)
{
    const auto number = [&](size_t i) { return textOf(node, paths[i]).toDouble(); };
    const Box box{{number(0), number(1)}, {number(2), number(3)}};
    return box.width() > 0 && box.height() > 0 ? box : earth;
}

/// A layer inherits the systems and the coverage of its parent.
void addWmsLayers(const CPLXMLNode* parent, const WebLayer& inherited, std::vector<WebLayer>& layers)
{
    for (const CPLXMLNode* node : childrenOf(parent, "Layer")) {
        WebLayer layer{{}, textOf(node, "Title"), inherited.systems, inherited.coverage};
        for (const CPLXMLNode* name : childrenOf(node, "Name"))
            layer.name = textOf(name);
        for (const char* key : {"CRS", "SRS"})
            for (const CPLXMLNode* system : childrenOf(node, key))
                layer.systems << textOf(system).toUpper().split(' ');
        for (const CPLXMLNode* box : childrenOf(node, "LatLonBoundingBox"))
            layer.coverage = boxOf(box, {"minx", "miny", "maxx", "maxy"});
        for (const CPLXMLNode* box : childrenOf(node, "EX_GeographicBoundingBox"))
            layer.coverage =
                boxOf(box, {"westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude"});
        if (!layer.name.isEmpty())
            layers.push_back(layer);
        addWmsLayers(node, layer, layers);
    }
}

std::optional<WebCapabilities> parseCapabilities(const std::string& text, const QString& url)
{
    const CPLXMLTreeCloser tree(CPLParseXMLString(text.c_str()));
    if (!tree)
        return std::nullopt;
    CPLStripXMLNamespace(tree.get(), nullptr, TRUE);
    for (const char* name : {"=WMS_Capabilities", "=WMT_MS_Capabilities"})
        if (const CPLXMLNode* root = CPLGetXMLNode(tree.get(), name)) {
            WebCapabilities found{WebService::Wms, url, textOf(root, "version")};
            for (const CPLXMLNode* format : childrenOf(CPLGetXMLNode(root, "Capability.Request.GetMap"), "Format"))
                found.formats << textOf(format);
            addWmsLayers(CPLGetXMLNode(root, "Capability"), {}, found.layers);
            return found;
        }
    const CPLXMLNode* contents = CPLGetXMLNode(tree.get(), "=Capabilities.Contents");
    if (!contents)
        return std::nullopt;
    WebCapabilities found{WebService::Wmts, url};
    for (const CPLXMLNode* node : childrenOf(contents, "Layer")) {
        WebLayer layer{textOf(node, "Identifier"), textOf(node, "Title")};
        for (const CPLXMLNode* link : childrenOf(node, "TileMatrixSetLink"))
            layer.systems << textOf(link, "TileMatrixSet");
        for (const char* corner : {"WGS84BoundingBox.LowerCorner", "WGS84BoundingBox.UpperCorner"})
            if (const QStringList numbers = textOf(node, corner).split(' '); numbers.size() == 2)
                layer.coverage.add(Point{numbers[0].toDouble(), numbers[1].toDouble()});
        found.layers.push_back(std::move(layer));
    }
    for (const CPLXMLNode* set : childrenOf(contents, "TileMatrixSet"))
        found.systemOfTileSet[textOf(set, "Identifier")] = textOf(set, "SupportedCRS");
    return found;
}

/// The project's own system, so that lettering stays sharp; else a common one; else any that is known.
QString bestOf(const QStringList& offered, const QString& projectCrs)
{
    for (const int epsg : {epsgOf(projectCrs), 3857, 4326})
        for (const QString& system : offered)
            if (system.endsWith(QString(":%1").arg(epsg)) || system.endsWith(QString("/%1").arg(epsg)))
                return system;
    const auto known = std::ranges::find_if(offered, [](const QString& system) { return !!gdal::crsNamed(system); });
    return known == offered.end() ? QString() : *known;
}

/// Empty if the layer has no system that can be used.
QString wmsXml(const WebCapabilities& service, const WebLayer& layer, const QString& address, const QString& projectCrs)
{
    const QString system = bestOf(layer.systems, projectCrs);
    const gdal::Crs crs = gdal::crsNamed(system);
    const Box box = crs ? usablePartIn(system, layer.coverage) : Box{};
    if (!(box.width() > 0))
        return {};
    // Corners and pixels at powers of two, like those of the tiles that are painted, need no resampling.
    const double cell = std::ldexp(2.0, std::ilogb(std::max(box.width(), box.height())));
    const Point low{std::floor(box.low.x / cell) * cell, std::floor(box.low.y / cell) * cell};
    const bool isGeographic = OSRIsGeographic(crs.get());
    const int power = std::clamp(std::ilogb(2 * cell) + (isGeographic ? 21 : 5), 10, 30);

    const bool isRecent = !service.version.startsWith("1.1") && !service.version.startsWith("1.0");
    const bool isNorthingFirst = isRecent && system != "CRS:84" &&
                                 (OSREPSGTreatsAsLatLong(crs.get()) || OSREPSGTreatsAsNorthingEasting(crs.get()));
    const bool hasPng = service.formats.contains("image/png") || !service.formats.contains("image/jpeg");
    const auto element = [](const char* name, const QString& text) {
        return QString("<%1>%2</%1>").arg(name, text.toHtmlEscaped());
    };
    const auto number = [&](const char* name, double value) { return element(name, QString::number(value, 'g', 17)); };
    return "<GDAL_WMS><Service name=\"WMS\">" + element("Version", isRecent ? "1.3.0" : "1.1.1") +
           element("ServerUrl", baseOf(address).toString(QUrl::FullyEncoded)) +
           element("Layers", QString::fromLatin1(QUrl::toPercentEncoding(layer.name, ":"))) +
           element(isRecent ? "CRS" : "SRS", system) + element("ImageFormat", hasPng ? "image/png" : "image/jpeg") +
           element("Transparent", hasPng ? "TRUE" : "FALSE") + element("BBoxOrder", isNorthingFirst ? "yxYX" : "xyXY") +
           "</Service><DataWindow>" + number("UpperLeftX", low.x) + number("UpperLeftY", low.y + 2 * cell) +
           number("LowerRightX", low.x + 2 * cell) + number("LowerRightY", low.y) + number("SizeX", 1 << power) +
           number("SizeY", 1 << power) + "</DataWindow>" + element("Projection", system) +
           number("BandsCount", hasPng ? 4 : 3) + number("BlockSizeX", 1024) + number("BlockSizeY", 1024) +
           number("OverviewCount", power - 8) + connectionXml() + "</GDAL_WMS>";
}

QString wmtsXml(const WebCapabilities& service, const WebLayer& layer, const QString& projectCrs)
{
    QStringList systems;
    for (const QString& set : layer.systems)
        systems << service.systemOfTileSet.value(set);
    const qsizetype best = systems.indexOf(bestOf(systems, projectCrs));
    if (best < 0)
        return {};
    return QString("<GDAL_WMTS><GetCapabilitiesUrl>%1</GetCapabilitiesUrl><Layer>%2</Layer>"
                   "<TileMatrixSet>%3</TileMatrixSet><ZeroBlockHttpCodes>204,404</ZeroBlockHttpCodes>%4</GDAL_WMTS>")
        .arg(service.url.toHtmlEscaped(), layer.name.toHtmlEscaped(), layer.systems[best].toHtmlEscaped(),
             connectionXml());
}

} // namespace

QString hostOf(const QString& address)
{
    const QUrl url(address.trimmed());
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https"))
        return {};
    return url.toString(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment |
                        QUrl::FullyEncoded);
}

WebCapabilities fetchCapabilities(const QString& address, std::optional<WebService> service)
{
    if (hostOf(address).isEmpty())
        throw InputError(address, {}, translate("Backdrop", "The address must start with http:// or https://."));
    gdal::initialise();
    QString cause = translate("Backdrop", "Neither a WMS nor a WMTS answers at this address.");
    for (const WebService tried : {WebService::Wms, WebService::Wmts}) {
        if (service && tried != service)
            continue;
        const QString url = capabilitiesUrl(address, tried);
        constexpr const char* options[]{"CONNECTTIMEOUT=10", "TIMEOUT=30", "MAX_FILE_SIZE=100000000", nullptr};
        const std::unique_ptr<CPLHTTPResult, void (*)(CPLHTTPResult*)> answer(
            CPLHTTPFetch(qUtf8Printable(url), options), CPLHTTPDestroyResult);
        if (!answer || answer->nStatus != 0)
            throw InputError(address, {},
                             translate("Backdrop", "The server cannot be reached: %1").arg(gdal::lastError()));
        if (answer->pszErrBuf) {
            cause = translate("Backdrop", "The server refuses the request: %1").arg(answer->pszErrBuf);
            continue;
        }
        const QByteArray bytes(reinterpret_cast<const char*>(answer->pabyData), answer->nDataLen);
        if (std::optional<WebCapabilities> found = parseCapabilities(decodeText(bytes, address), url)) {
            if (found->layers.empty())
                throw InputError(address, {}, translate("Backdrop", "The service offers no layers."));
            return std::move(*found);
        }
    }
    throw InputError(address, {}, cause);
}

std::shared_ptr<Picture> openWebMap(const QString& address, WebService service, const QString& layer,
                                    const QString& projectCrs)
{
    WebCapabilities capabilities = fetchCapabilities(address, service);
    const auto found = std::ranges::find(capabilities.layers, layer, &WebLayer::name);
    if (found == capabilities.layers.end())
        throw InputError(address, {}, translate("Backdrop", "The service has no layer \"%1\".").arg(layer));
    if (found->coverage.isEmpty())
        found->coverage = earth;
    const QString xml = capabilities.service == WebService::Wms ? wmsXml(capabilities, *found, address, projectCrs)
                                                                : wmtsXml(capabilities, *found, projectCrs);
    if (xml.isEmpty())
        throw InputError(address, {},
                         translate("Backdrop", "The layer \"%1\" comes in no known coordinate system.").arg(layer));

    constexpr const char* drivers[]{"WMS", "WMTS", nullptr};
    gdal::Dataset dataset(GDALOpenEx(qUtf8Printable(xml), GDAL_OF_RASTER, drivers, nullptr, nullptr));
    std::array<double, 6> t{};
    if (!dataset || GDALGetRasterCount(dataset.get()) == 0 || GDALGetGeoTransform(dataset.get(), t.data()) != CE_None)
        throw InputError(address, {},
                         translate("Backdrop", "The layer \"%1\" cannot be opened: %2").arg(layer, gdal::lastError()));
    Picture::Description description{.source = address,
                                     .crs = gdal::nameOf(GDALGetSpatialRef(dataset.get())),
                                     .placement = Placement{{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}},
                                     .coverage = found->coverage};
    return std::make_shared<Picture>(dataset.release(), std::move(description));
}

} // namespace pegelwerk
