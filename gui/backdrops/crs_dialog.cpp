#include "backdrops/crs_dialog.h"

#include "backdrops/plain_text.h"
#include "io/crs_catalogue.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTreeView>

namespace pegelwerk {
namespace {

/// The systems of Germany, Switzerland and Austria, and those of GPS and web maps, head the list.
constexpr int usualCodes[]{25832, 25833, 4647,  5650,  31466, 31467, 31468, 31469, 2056,
                           21781, 31254, 31255, 31256, 31287, 4326,  4258,  3857};

/// Lets "Gauß-Krüger" find the EPSG's "Gauss-Kruger".
QString folded(const QString& text)
{
    QString plain = text.toLower().replace(u'ß', "ss").normalized(QString::NormalizationForm_D);
    plain.removeIf([](QChar letter) { return letter.isMark(); });
    return plain;
}

QStringList wordsOf(const QString& search)
{
    static const QRegularExpression gaps(R"([\s:/-]+)");
    static const QRegularExpression zone(R"(\b(utm|gk)(\d))");
    static const QHash<QString, QString> english{{"deutschland", "germany"},
                                                 {"schweiz", "switzerland"},
                                                 {"osterreich", "austria"},
                                                 {"krueger", "kruger"},
                                                 {"gk", "kruger"}};
    QStringList words = folded(search).replace(zone, R"(\1 \2)").split(gaps, Qt::SkipEmptyParts);
    words.removeAll("epsg");
    for (QString& word : words)
        word = english.value(word, word);
    return words;
}

struct Row {
    /// As CrsDialog::crs() gives it.
    QString crs;
    int epsg = 0;
    QString name;
    QString area;
    QString searched = folded(QString::number(epsg) + ' ' + name + ' ' + area);
};

std::vector<Row> catalogueRows(CrsDialog::Purpose purpose)
{
    std::vector<Row> rows;
    for (const CrsEntry& entry : crsCatalogue())
        if (entry.suitsProject || purpose == CrsDialog::Purpose::File)
            rows.push_back({crsUrn(entry.epsg), entry.epsg, entry.name, entry.area});
    std::ranges::stable_sort(rows, {}, [](const Row& row) { return std::ranges::find(usualCodes, row.epsg); });
    return rows;
}

} // namespace

class CrsDialog::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        const Row& row = at(index.row());
        return index.column() == 0 ? row.name : row.epsg == 0 ? QString() : QString::number(row.epsg);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        return section == 0 ? CrsDialog::tr("Coordinate system") : QString("EPSG");
    }

    [[nodiscard]] const Row& at(int row) const { return m_rows[m_shown[row]]; }

    /// -1 if it is not shown.
    [[nodiscard]] int rowOf(const QString& crs) const
    {
        const auto found = std::ranges::find(m_shown, crs, [this](size_t i) { return m_rows[i].crs; });
        return found == m_shown.end() ? -1 : static_cast<int>(found - m_shown.begin());
    }

    /// Each replaces a row for the same system. They appear with the next show().
    void add(const std::vector<Row>& rows)
    {
        const size_t known = m_rows.size();
        for (const Row& row : rows) {
            const auto old = std::span(m_rows).first(known);
            if (const auto same = std::ranges::find(old, row.crs, &Row::crs); same == old.end())
                m_rows.push_back(row);
            else if (!row.area.isEmpty())
                *same = row;
        }
    }

    void show(const QStringList& words)
    {
        beginResetModel();
        m_shown.clear();
        for (size_t i = 0; i < m_rows.size(); ++i)
            if (std::ranges::all_of(words, [&](const QString& word) { return m_rows[i].searched.contains(word); }))
                m_shown.push_back(i);
        // A whole code or zone number ranks above digits within another number.
        for (const QString& word : words)
            if (const int number = word.toInt(); number > 0) {
                const QRegularExpression whole(QString(R"((?<!\d)%1(?!\d))").arg(number));
                std::stable_partition(m_shown.begin(), m_shown.end(), [&](size_t i) {
                    return m_rows[i].epsg == number || m_rows[i].name.contains(whole);
                });
            }
        endResetModel();
    }

private:
    std::vector<Row> m_rows;
    std::vector<size_t> m_shown;
};

CrsDialog::CrsDialog(QWidget* parent, Purpose purpose)
    : QDialog(parent), m_model(new Model(this)), m_explanation(plainLabel(this)), m_search(new QLineEdit(this)),
      m_list(new QTreeView(this)), m_area(plainLabel(this))
{
    setWindowTitle(tr("Coordinate System"));
    m_explanation->hide();
    m_search->setPlaceholderText(tr("Search by name, country or EPSG code"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    m_list->setModel(m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_area->setFixedHeight(3 * fontMetrics().lineSpacing());
    m_area->setAlignment(Qt::AlignTop);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    m_accept = buttons->button(QDialogButtonBox::Ok);

    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_explanation, m_search, m_list, m_area, buttons})
        layout->addWidget(widget);
    resize(580, 540);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QTreeView::doubleClicked, this, &QDialog::accept);
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& words) {
        m_choice.reset();
        search(words);
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) { choose(rows.isEmpty() ? -1 : rows.front().top()); });

    if (purpose == Purpose::Project)
        m_model->add(
            {{{}, 0, tr("Local coordinates"), tr("Metres from an origin of your own, without a place on Earth.")}});
    else
        m_model->add(
            {{{}, 0, tr("Local coordinates"), tr("The file's coordinates are taken as metres, as they stand.")}});
    search({});
    m_background.run(Lane::Files, [this, purpose](const std::stop_token&) -> Background::Call {
        return [this, rows = catalogueRows(purpose)] {
            m_model->add(rows);
            search(m_search->text());
        };
    });
}

void CrsDialog::setExplanation(const QString& text)
{
    m_explanation->setText(text);
    m_explanation->setVisible(!text.isEmpty());
}

void CrsDialog::setCrs(const QString& crs)
{
    m_search->clear();
    const int epsg = crs.isEmpty() ? 0 : epsgOf(crs);
    m_choice = epsg == 0 ? crs : crsUrn(epsg);
    if (!crs.isEmpty())
        m_model->add({{*m_choice, epsg, crsTitle(crs), {}}});
    search({});
}

QString CrsDialog::crs() const
{
    return m_choice.value_or(QString());
}

void CrsDialog::search(const QString& words)
{
    m_model->show(wordsOf(words));
    int row = m_choice ? m_model->rowOf(*m_choice) : -1;
    if (row < 0 && !words.trimmed().isEmpty() && m_model->rowCount() > 0)
        row = 0;
    m_list->setCurrentIndex(m_model->index(row, 0));
    choose(row);
}

void CrsDialog::choose(int row)
{
    m_choice = row < 0 ? std::nullopt : std::optional(m_model->at(row).crs);
    m_area->setText(row < 0 ? QString() : m_model->at(row).area);
    m_accept->setEnabled(row >= 0);
}

bool CrsDialog::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
            return QApplication::sendEvent(m_list, event);
    }
    return QDialog::eventFilter(watched, event);
}

} // namespace pegelwerk
