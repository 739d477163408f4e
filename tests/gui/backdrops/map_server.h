#pragma once

#include "samples.h"

#include <QBuffer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QUrlQuery>

#include <atomic>
#include <future>

namespace pegelwerk::test {

/// A WMS at /wms and a WMTS at /wmts, on loopback. Their maps are the four quarters around the site.
class MapServer {
public:
    explicit MapServer(const QString& wmsVersion = "1.3.0") : m_version(wmsVersion)
    {
        std::promise<void> isListening;
        m_thread.reset(QThread::create([&] {
            QTcpServer server;
            server.listen(QHostAddress::LocalHost);
            m_port = server.serverPort();
            isListening.set_value();
            while (!QThread::currentThread()->isInterruptionRequested())
                if (server.hasPendingConnections() || server.waitForNewConnection(20))
                    serve(*std::unique_ptr<QTcpSocket>(server.nextPendingConnection()));
        }));
        m_thread->start();
        isListening.get_future().wait();
    }

    ~MapServer()
    {
        m_thread->requestInterruption();
        m_thread->wait();
    }

    [[nodiscard]] QString host() const { return QString("http://127.0.0.1:%1").arg(m_port); }

    std::atomic<int> connections = 0;
    std::atomic<bool> failsMaps = false;

private:
    void serve(QTcpSocket& socket)
    {
        ++connections;
        QByteArray request;
        while (!request.contains("\r\n\r\n") && socket.waitForReadyRead(2000))
            request += socket.readAll();
        const QByteArray body = answer(QUrl::fromEncoded(request.split(' ').value(1)));
        const QByteArray status = !body.isEmpty() ? "200 OK" : failsMaps ? "500 Broken" : "404 Not Found";
        socket.write("HTTP/1.1 " + status +
                     "\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
        while (socket.bytesToWrite() > 0 && socket.waitForBytesWritten(2000)) {
        }
    }

    [[nodiscard]] QByteArray answer(const QUrl& url) const
    {
        QHash<QString, QString> query;
        for (const auto& [key, value] : QUrlQuery(url).queryItems(QUrl::FullyDecoded))
            query[key.toLower()] = value;
        const QStringList path = url.path().split('/', Qt::SkipEmptyParts);
        if (path == QStringList{"page"})
            return "<html><body>Welcome</body></html>";
        if (path == QStringList{"wms"} && query["service"] == "WMS" && query["key"] == "a&b")
            return query["request"] == "GetCapabilities" ? wmsCapabilities() : map(query);
        if (path == QStringList{"wmts"} && query["service"] == "WMTS")
            return wmtsCapabilities();
        if (path.size() == 4 && path[0] == "tiles") {
            constexpr double half = 20037508.3427892;
            const double side = std::ldexp(2 * half, -path[1].toInt());
            const Point low{path[2].toInt() * side - half, half - (path[3].toInt() + 1) * side};
            return png({low, low + Vector{side, side}}, {256, 256}, siteInMercator);
        }
        return {};
    }

    [[nodiscard]] QByteArray map(const QHash<QString, QString>& query) const
    {
        const bool isRecent = m_version == "1.3.0";
        const QString crs = query.value(isRecent ? "crs" : "srs");
        const QStringList n = query["bbox"].split(',');
        const bool isInDegrees = query["layers"] == "höhe & plan" && crs == "EPSG:4326";
        if (n.size() != 4 || !(isInDegrees || (query["layers"] == "photo" && crs == "EPSG:25832")))
            return {};
        const int x = isInDegrees && isRecent ? 1 : 0;
        return png({{n[x].toDouble(), n[1 - x].toDouble()}, {n[2 + x].toDouble(), n[3 - x].toDouble()}},
                   {query["width"].toInt(), query["height"].toInt()}, isInDegrees ? siteInDegrees : siteInUtm);
    }

    [[nodiscard]] QByteArray png(const Box& box, QSize size, Point site) const
    {
        QBuffer buffer;
        if (!failsMaps)
            quarters(size, {(site.x - box.low.x) / box.width() * size.width(),
                            (box.high.y - site.y) / box.height() * size.height()})
                .save(&buffer, "PNG");
        return buffer.data();
    }

    [[nodiscard]] QByteArray wmsCapabilities() const
    {
        const bool isRecent = m_version == "1.3.0";
        const QString box = isRecent ? "<EX_GeographicBoundingBox><westBoundLongitude>8</westBoundLongitude>"
                                       "<eastBoundLongitude>10</eastBoundLongitude><southBoundLatitude>49"
                                       "</southBoundLatitude><northBoundLatitude>51</northBoundLatitude>"
                                       "</EX_GeographicBoundingBox>"
                                     : R"(<LatLonBoundingBox minx="8" miny="49" maxx="10" maxy="51"/>)";
        return QString(R"(<?xml version="1.0" encoding="UTF-8"?><%1 version="%2"><Capability>
            <Request><GetMap><Format>image/png</Format></GetMap></Request>
            <Layer><Title>All</Title><%3>EPSG:4326</%3>%4
              <Layer><Name>photo</Name><Title>Aerial photo</Title><%3>EPSG:25832</%3></Layer>
              <Layer><Name>höhe &amp; plan</Name><Title>Town plan</Title></Layer>
            </Layer></Capability></%1>)")
            .arg(isRecent ? "WMS_Capabilities" : "WMT_MS_Capabilities", m_version, isRecent ? "CRS" : "SRS", box)
            .toUtf8();
    }

    [[nodiscard]] QByteArray wmtsCapabilities() const
    {
        QString matrices;
        for (int zoom = 0; zoom <= 19; ++zoom)
            matrices += QString("<TileMatrix><ows:Identifier>%1</ows:Identifier><ScaleDenominator>%2</ScaleDenominator>"
                                "<TopLeftCorner>-20037508.3427892 20037508.3427892</TopLeftCorner>"
                                "<TileWidth>256</TileWidth><TileHeight>256</TileHeight><MatrixWidth>%3</MatrixWidth>"
                                "<MatrixHeight>%3</MatrixHeight></TileMatrix>")
                            .arg(zoom)
                            .arg(std::ldexp(559082264.0287178, -zoom), 0, 'g', 17)
                            .arg(1 << zoom);
        return QString(R"(<?xml version="1.0"?>
            <Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1"><Contents>
            <Layer><ows:Title>Street map</ows:Title><ows:Identifier>streets</ows:Identifier>
              <ows:WGS84BoundingBox><ows:LowerCorner>8 49</ows:LowerCorner><ows:UpperCorner>10 51</ows:UpperCorner>
              </ows:WGS84BoundingBox>
              <Style isDefault="true"><ows:Identifier>default</ows:Identifier></Style><Format>image/png</Format>
              <TileMatrixSetLink><TileMatrixSet>world</TileMatrixSet></TileMatrixSetLink>
              <ResourceURL format="image/png" resourceType="tile" template="%1/tiles/{TileMatrix}/{TileCol}/{TileRow}"/>
            </Layer>
            <TileMatrixSet><ows:Identifier>world</ows:Identifier>
              <ows:SupportedCRS>urn:ogc:def:crs:EPSG::3857</ows:SupportedCRS>%2</TileMatrixSet>
            </Contents></Capabilities>)")
            .arg(host(), matrices)
            .toUtf8();
    }

    QString m_version;
    quint16 m_port = 0;
    std::unique_ptr<QThread> m_thread;
};

} // namespace pegelwerk::test
