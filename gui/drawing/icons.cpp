#include "drawing/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace pegelwerk {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    explicit TintedIconEngine(QString file) : m_file(std::move(file)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIconEngine(m_file); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const auto role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
        const QString tint = QGuiApplication::palette().color(QPalette::Active, role).name();
        const QString key = QString("%1 %2 %3x%4 %5").arg(m_file, tint).arg(size.width()).arg(size.height()).arg(mode);
        QPixmap picture;
        if (size.isEmpty() || QPixmapCache::find(key, &picture))
            return picture;

        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        if (QFile file(m_file); file.open(QIODevice::ReadOnly)) {
            QSvgRenderer renderer(file.readAll().replace("currentColor", tint.toLatin1()));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            QPainter painter(&picture);
            renderer.render(&painter);
            if (mode == QIcon::Disabled) {
                painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
                painter.fillRect(picture.rect(), QColor(0, 0, 0, 90));
            }
        }
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString m_file;
};

} // namespace

QIcon icon(const QString& name)
{
    const QString file = ":/icons/" + name + ".svg";
    return QFile::exists(file) ? QIcon(new TintedIconEngine(file)) : QIcon();
}

} // namespace pegelwerk
