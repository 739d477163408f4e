#include "canvas/canvas.h"
#include "support/support.h"

#include <QPainter>
#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>
#include <QTimer>

using namespace pegelwerk;

namespace {

constexpr Point site{414000, 5612000};

/// A square of 20 m around the site. While it is held, each painting waits for a permit or for being stopped.
class SquareLayer : public Layer {
public:
    struct Gate {
        std::atomic<bool> isHeld = false;
        QSemaphore permits;
        std::atomic<int> started = 0;
        std::atomic<int> stopped = 0;
        std::atomic<QThread*> thread = nullptr;
        std::atomic<int> deviceWidth = 0;
    };

    explicit SquareLayer(QColor colour) : m_colour(colour) {}

    void setColour(QColor colour)
    {
        m_colour = colour;
        emit changed();
    }

    [[nodiscard]] Painting painting() const override
    {
        return [colour = m_colour, own = gate](QPainter& painter, const View& view, const std::stop_token& stop) {
            own->thread = QThread::currentThread();
            own->deviceWidth = painter.device()->width();
            ++own->started;
            while (own->isHeld && !own->permits.tryAcquire(1, 2))
                if (stop.stop_requested()) {
                    ++own->stopped;
                    return;
                }
            if (!colour.isValid())
                throw std::runtime_error("no colour");
            painter.fillRect(QRectF(view.toPixel(site + Vector{-10, 10}), view.toPixel(site + Vector{10, -10})),
                             colour);
        };
    }

    std::shared_ptr<Gate> gate = std::make_shared<Gate>();

private:
    QColor m_colour;
};

} // namespace

class CanvasTest : public QObject {
    Q_OBJECT

    std::unique_ptr<SquareLayer> m_layer;
    std::unique_ptr<Canvas> m_canvas;

    QColor colourAt(int x, int y)
    {
        return m_canvas->grab().toImage().pixelColor(QPoint(x, y) * m_canvas->devicePixelRatioF());
    }
    QColor background() { return m_canvas->palette().base().color(); }
    bool settle()
    {
        return QTest::qWaitFor([this] { return !m_canvas->isBusy(); }, 30000);
    }
    void drag(Qt::MouseButton button, QPoint from, QPoint to)
    {
        QTest::mousePress(m_canvas.get(), button, {}, from);
        QTest::mouseMove(m_canvas.get(), to);
        QTest::mouseRelease(m_canvas.get(), button, {}, to);
    }

private slots:
    void init()
    {
        m_layer = std::make_unique<SquareLayer>(Qt::red);
        m_canvas = std::make_unique<Canvas>();
        m_canvas->resize(400, 300);
        m_canvas->setView(site, 1);
        m_canvas->setLayers({m_layer.get()});
        m_canvas->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_canvas.get()));
        QVERIFY(settle());
    }

    void layersArePaintedOnWorkersAndStackedInOrder()
    {
        QCOMPARE(colourAt(200, 150), Qt::red);
        QVERIFY(m_layer->gate->thread != QThread::currentThread());
        const int paintings = m_layer->gate->started;
        {
            SquareLayer upper(Qt::blue);
            m_canvas->setLayers({m_layer.get(), &upper});
            QVERIFY(settle());
            QCOMPARE(colourAt(200, 150), Qt::blue);
        }
        QCOMPARE(colourAt(200, 150), Qt::red);
        QCOMPARE(m_layer->gate->started.load(), paintings);
    }

    void picturesHaveThePixelsOfTheScreen()
    {
        QCOMPARE(m_layer->gate->deviceWidth.load(), qRound(400 * m_canvas->devicePixelRatioF()));
        QCOMPARE(colourAt(209, 159), Qt::red);
        QCOMPARE(colourAt(210, 160), background());
    }

    void panningMovesTheLastPictureAtOnce()
    {
        m_layer->gate->isHeld = true;
        drag(Qt::MiddleButton, {100, 100}, {150, 130});
        QCOMPARE(m_canvas->view().centre, (site + Vector{-50, 30}));
        QCOMPARE(colourAt(250, 180), Qt::red);
        QCOMPARE(colourAt(200, 150), background());
        QVERIFY(m_canvas->isBusy());
    }

    void theWheelZoomsAtThePointer()
    {
        m_layer->gate->isHeld = true;
        const QPointF pixel(190, 150);
        QWheelEvent wheel(pixel, pixel, {}, {0, 600}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(m_canvas.get(), &wheel);
        QVERIFY(m_canvas->view().metresPerPixel < 0.5);
        QCOMPARE_NEAR(distance(m_canvas->view().toPlan(pixel), site + Vector{-10, 0}), 0, 1e-6);
        QCOMPARE(colourAt(187, 150), background());
        QCOMPARE(colourAt(230, 150), Qt::red);
    }

    void keysPanAndZoom()
    {
        QTest::keyClick(m_canvas.get(), Qt::Key_Right);
        QTest::keyClick(m_canvas.get(), Qt::Key_Up);
        QVERIFY(m_canvas->view().centre.x > site.x && m_canvas->view().centre.y > site.y);
        QTest::keyClick(m_canvas.get(), Qt::Key_Plus);
        QCOMPARE(m_canvas->view().metresPerPixel, 0.5);
        QTest::keyClick(m_canvas.get(), Qt::Key_Minus);
        QCOMPARE(m_canvas->view().metresPerPixel, 1.0);
    }

    void aPaintingOfAnEarlierViewIsStopped()
    {
        const int before = m_layer->gate->started;
        m_layer->gate->isHeld = true;
        m_canvas->panBy({10, 0});
        QTRY_COMPARE(m_layer->gate->started.load(), before + 1);
        m_canvas->panBy({10, 0});
        QTRY_COMPARE(m_layer->gate->stopped.load(), 1);
        m_layer->gate->isHeld = false;
        QVERIFY(settle());
        QCOMPARE(colourAt(228, 150), Qt::red);
    }

    void aLayerThatKeepsChangingStillGetsFinishedPictures()
    {
        m_layer->gate->isHeld = true;
        QTimer changes;
        connect(&changes, &QTimer::timeout, this, [this] { m_layer->setColour(Qt::green); });
        changes.start(1);
        QTimer permits;
        connect(&permits, &QTimer::timeout, this, [this] { m_layer->gate->permits.release(); });
        permits.start(50);
        QTRY_COMPARE(colourAt(200, 150), Qt::green);
    }

    void aFailedPaintingIsReportedOnce()
    {
        const QSignalSpy failures(m_canvas.get(), &Canvas::paintingFailed);
        m_layer->setColour({});
        QVERIFY(settle());
        QCOMPARE(failures.size(), 1);
        QCOMPARE(failures[0][0].toString(), "no colour");
        QCOMPARE(colourAt(200, 150), background());
    }

    void aBoxIsFittedToTheSizeAtWhichTheCanvasIsShown()
    {
        Canvas canvas;
        canvas.zoomTo({{0, 0}, {100, 10}});
        canvas.resize(1000, 300);
        canvas.show();
        QCOMPARE(canvas.view().centre, (Point{50, 5}));
        QCOMPARE_NEAR(canvas.view().bounds().width(), 110, 1e-9);
    }

    void overlaysStayInPlaceAndThePointerIsAnnounced()
    {
        m_canvas->addOverlay([](QPainter& painter, const View&) { painter.fillRect(0, 0, 5, 5, Qt::black); });
        Point last;
        connect(m_canvas.get(), &Canvas::pointerMoved, this, [&](Point at) { last = at; });
        QMouseEvent move(QEvent::MouseMove, QPointF(210, 140), QPointF(), Qt::NoButton, {}, {});
        QApplication::sendEvent(m_canvas.get(), &move);
        QCOMPARE(last, (site + Vector{10, 10}));
        m_canvas->panBy({30, 0});
        QCOMPARE(last, (site + Vector{-20, 10}));
        QCOMPARE(colourAt(2, 2), Qt::black);
        QVERIFY(!m_canvas->acceptDrops());
        m_canvas.reset();
    }
};

QTEST_MAIN(CanvasTest)
#include "canvas_test.moc"
