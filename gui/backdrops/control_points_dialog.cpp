#include "backdrops/control_points_dialog.h"

#include "backdrops/plain_text.h"
#include "backdrops/scan_view.h"
#include "io/backdrop_file.h"
#include "model/backdrop_fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>
#include <QTableWidget>
#include <QTimer>

#include <numbers>

namespace pegelwerk {
namespace {

constexpr int eastingColumn = 2;
constexpr int residualColumn = 4;

QString fixed(double number, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const double factor = std::pow(10, decimals);
    // Adding zero turns −0 into 0.
    return locale.toString(std::round(number * factor) / factor + 0.0, 'f', decimals);
}

/// Takes a decimal comma or point, and spaces or apostrophes between thousands.
std::optional<double> parsed(QString text)
{
    text.removeIf([](QChar letter) { return letter.isSpace() || letter == '\'' || letter == u'’'; });
    bool isNumber = false;
    const double number = text.replace(',', '.').replace(u'−', '-').toDouble(&isNumber);
    return isNumber && std::abs(number) < fields::controlPoints.maximum ? std::optional(number) : std::nullopt;
}

std::optional<ControlPoint> pointOf(const std::array<std::optional<double>, 4>& row)
{
    if (std::ranges::count(row, std::optional<double>()) > 0)
        return std::nullopt;
    return ControlPoint{{*row[0], *row[1]}, {*row[2], *row[3]}};
}

} // namespace

ControlPointsDialog::ControlPointsDialog(const QString& file, const Properties& properties, PickPoint pickPoint,
                                         QWidget* parent)
    : QDialog(parent), m_file(file), m_pickPoint(std::move(pickPoint)), m_scan(new ScanView(this)),
      m_table(new QTableWidget(0, residualColumn + 1, this)), m_pick(new QPushButton(tr("&Pick on the Plan"), this)),
      m_remove(new QPushButton(tr("&Remove Point"), this)), m_fit(new QComboBox(this)), m_page(new QSpinBox(this)),
      m_summary(plainLabel(this))
{
    setWindowTitle(tr("Place %1").arg(QFileInfo(file).fileName()));
    const auto points = controlPointsFrom(properties.get(fields::controlPoints));
    for (const ControlPoint& point : points.value_or(std::vector<ControlPoint>()))
        m_rows.push_back({point.onScan.x, point.onScan.y, point.onPlan.x, point.onPlan.y});
    m_fit->addItems({tr("Move, turn and scale"), tr("Also stretch and shear")});
    m_fit->setCurrentIndex(properties.get(fields::controlFit) == "affine" ? 1 : 0);
    m_page->setRange(1, static_cast<int>(fields::backdropPage.maximum));
    m_page->setValue(static_cast<int>(std::clamp<double>(properties.get(fields::backdropPage), 1, m_page->maximum())));
    layOut();
    connectWidgets();
    openPage();
}

void ControlPointsDialog::layOut()
{
    m_table->setHorizontalHeaderLabels(
        {tr("Scan x"), tr("Scan y"), tr("Easting (m)"), tr("Northing (m)"), tr("Residual (m)")});
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setFixedHeight(6 * m_table->verticalHeader()->defaultSectionSize());
    m_fit->setAccessibleName(tr("Fit"));
    m_fit->setToolTip(tr("Stretching makes up for a distorted scan, but also hides a wrong point."));
    m_page->setPrefix(tr("Page "));
    m_page->setKeyboardTracking(false);
    m_page->setVisible(m_page->value() > 1);
    m_pick->setVisible(m_pickPoint != nullptr);
    m_summary->setObjectName("summary");
    m_summary->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_pick->setAutoDefault(false);
    m_remove->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* side = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_pick, m_remove, m_fit, m_page})
        side->addWidget(widget);
    side->addStretch();
    auto* points = new QHBoxLayout;
    points->addWidget(m_table, 1);
    points->addLayout(side);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_summary, 1);
    foot->addWidget(buttons, 0, Qt::AlignBottom);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(this, tr("Click points on the scan that lie far apart, and give each its coordinates. "
                                          "The wheel zooms; dragging moves the scan or a point.")));
    layout->addWidget(m_scan, 1);
    layout->addLayout(points);
    layout->addLayout(foot);
    resize(900, 650);
}

void ControlPointsDialog::connectWidgets()
{
    connect(m_scan, &ScanView::markAdded, this, [this](Point onScan) {
        m_rows.push_back({onScan.x, onScan.y, std::nullopt, std::nullopt});
        refresh(static_cast<int>(m_rows.size()) - 1);
        m_table->setCurrentCell(m_table->currentRow(), eastingColumn);
        m_table->setFocus();
    });
    connect(m_scan, &ScanView::markMoved, this, [this](int row, Point onScan) {
        m_rows[row][0] = onScan.x;
        m_rows[row][1] = onScan.y;
        refresh(row);
    });
    connect(m_scan, &ScanView::markChosen, this, &ControlPointsDialog::refresh);
    connect(m_scan, &ScanView::failed, m_summary, &QLabel::setText);
    connect(m_table, &QTableWidget::cellChanged, this, &ControlPointsDialog::takeCell);
    connect(m_table, &QTableWidget::currentCellChanged, this, &ControlPointsDialog::refresh);
    connect(m_fit, &QComboBox::currentIndexChanged, this, [this] { refresh(m_table->currentRow()); });
    connect(m_page, &QSpinBox::valueChanged, this, &ControlPointsDialog::openPage);
    connect(m_pick, &QPushButton::clicked, this, &ControlPointsDialog::pick);
    connect(m_remove, &QPushButton::clicked, this, [this] {
        const int row = m_table->currentRow();
        m_rows.erase(m_rows.begin() + row);
        refresh(std::min(row, static_cast<int>(m_rows.size()) - 1));
    });
}

void ControlPointsDialog::openPage()
{
    m_picture = nullptr;
    m_failure.clear();
    refresh(m_table->currentRow());
    m_background.cancel();
    m_background.run(Lane::Files, [this, file = m_file, page = m_page->value()](const std::stop_token& stop) {
        std::shared_ptr<const Picture> picture;
        QString failure = tr("Only a picture or a PDF can be placed by control points.");
        try {
            picture = readBackdropFile(file, page, stop).picture;
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        return Background::Call([this, picture, failure] {
            m_picture = picture;
            m_failure = picture ? QString() : failure;
            if (picture) {
                m_scan->setPicture(picture);
                m_page->setMaximum(picture->description().pageCount);
                m_page->setVisible(m_page->maximum() > 1);
            }
            refresh(m_table->currentRow());
        });
    });
}

void ControlPointsDialog::takeCell(int row, int column)
{
    if (m_isRefreshing)
        return;
    const QString text = m_table->item(row, column)->text();
    const std::optional<double> number = parsed(text);
    if (number)
        m_rows[row][column] = number;
    refresh(m_table->currentRow());
    if (!number && !text.isEmpty())
        m_summary->setText(tr("\"%1\" is not a coordinate. Type it without points between the thousands.").arg(text));
    // On to the northing, once the editor has closed and unless the user has gone elsewhere.
    if (number && column == eastingColumn && !m_rows[row][column + 1])
        QTimer::singleShot(0, this, [this, row] {
            if (m_table->currentRow() == row && m_table->currentColumn() == eastingColumn)
                m_table->setCurrentCell(row, eastingColumn + 1);
        });
}

void ControlPointsDialog::pick()
{
    const int row = m_table->currentRow();
    const QRect place = geometry();
    hide();
    m_pickPoint(tr("Click where point %1 of the scan lies on the plan. Escape cancels.").arg(row + 1),
                [self = QPointer(this), row, place](std::optional<Point> onPlan) {
                    if (!self)
                        return;
                    if (onPlan && row < std::ssize(self->m_rows)) {
                        self->m_rows[row][2] = std::round(onPlan->x * 1000) / 1000;
                        self->m_rows[row][3] = std::round(onPlan->y * 1000) / 1000;
                    }
                    self->refresh(row);
                    self->setGeometry(place);
                    self->show();
                    self->activateWindow();
                });
}

void ControlPointsDialog::refresh(int currentRow)
{
    if (m_isRefreshing)
        return;
    const QScopedValueRollback guard(m_isRefreshing, true);
    const std::optional<Placement> fitted = placement();
    std::vector<Point> marks;
    m_table->setRowCount(static_cast<int>(m_rows.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        marks.push_back({*m_rows[row][0], *m_rows[row][1]});
        const std::optional<ControlPoint> point = pointOf(m_rows[row]);
        const auto residual = point && fitted ? std::optional(residualOf(*point, *fitted)) : std::nullopt;
        for (int column = 0; column <= residualColumn; ++column) {
            if (!m_table->item(row, column))
                m_table->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem* item = m_table->item(row, column);
            const std::optional<double> number = column == residualColumn ? residual : m_rows[row][column];
            item->setText(number ? fixed(*number, 2) : QString());
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (column == residualColumn)
                item->setFlags(item->flags() & ~Qt::ItemIsEditable);
        }
    }
    if (currentRow != m_table->currentRow())
        m_table->setCurrentCell(currentRow, eastingColumn);
    m_scan->setMarks(std::move(marks), currentRow);
    m_pick->setEnabled(currentRow >= 0);
    m_remove->setEnabled(currentRow >= 0);
    m_accept->setEnabled(m_picture && fitted && completePoints().size() == m_rows.size());
    m_summary->setText(summary());
}

std::vector<ControlPoint> ControlPointsDialog::completePoints() const
{
    std::vector<ControlPoint> points;
    for (const Row& row : m_rows)
        if (const std::optional<ControlPoint> point = pointOf(row))
            points.push_back(*point);
    return points;
}

std::optional<Placement> ControlPointsDialog::placement() const
{
    return fitPlacement(completePoints(), m_fit->currentIndex() == 0 ? Fit::Similarity : Fit::Affine);
}

QString ControlPointsDialog::summary() const
{
    if (!m_picture)
        return m_failure.isEmpty() ? tr("Reading the file …") : m_failure;
    const auto incomplete = std::ranges::find_if(m_rows, [](const Row& row) { return !pointOf(row); });
    if (incomplete != m_rows.end())
        return tr("Point %1 needs its easting and northing.").arg(incomplete - m_rows.begin() + 1);
    const size_t needed = m_fit->currentIndex() == 0 ? 2 : 3;
    const std::optional<Placement> fitted = placement();
    if (!fitted)
        return needed == 2 ? tr("At least two different points are needed.")
                           : tr("At least three points that are not in line are needed.");

    const QSizeF size = QSizeF(m_picture->size()) / m_picture->description().pixelsPerUnit;
    const QString extent =
        tr("The scan measures %1 × %2 m and is turned by %3°.")
            .arg(fixed(length(fitted->right) * size.width(), 1), fixed(length(fitted->down) * size.height(), 1),
                 fixed(-std::atan2(fitted->right.y, fitted->right.x) * 180 / std::numbers::pi, 1));
    if (cross(fitted->right, fitted->down) > 0)
        return extent + ' ' + tr("It is mirrored: are easting and northing swapped?");
    if (m_rows.size() == needed)
        return extent + ' ' + tr("So few points always fit: add one more as a check.");
    double squares = 0;
    for (const ControlPoint& point : completePoints())
        squares += square(residualOf(point, *fitted));
    return extent + '\n' +
           tr("The root mean square of the residuals is %1 m.")
               .arg(fixed(std::sqrt(squares / static_cast<double>(m_rows.size())), 2));
}

Properties ControlPointsDialog::appliedTo(Properties properties) const
{
    properties.set(fields::controlPoints, numbersOf(completePoints()));
    for (const Field* field : Fields{&fields::controlFit, &fields::backdropPage, &fields::backdropCrs})
        properties.remove(field->key);
    if (m_fit->currentIndex() == 1)
        properties.set(fields::controlFit, "affine");
    if (m_page->value() > 1)
        properties.set(fields::backdropPage, m_page->value());
    return properties;
}

Box ControlPointsDialog::bounds() const
{
    const std::optional<Placement> fitted = placement();
    if (!fitted || !m_picture)
        return {};
    const QSizeF size = QSizeF(m_picture->size()) / m_picture->description().pixelsPerUnit;
    return fitted->boundsOf({size.width(), size.height()});
}

} // namespace pegelwerk
