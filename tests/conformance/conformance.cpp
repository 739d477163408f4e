// Runs the published cases of ISO/TR 17534-3 through the ordinary calculation and prints the deviations.
// `conformance docs/conformance.md` also rewrites the table in that page. It fails if one is beyond the tolerance.
#include "calculation/receivers.h"
#include "io/files.h"
#include "io/project_file.h"
#include "support/support.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

using namespace pegelwerk;

namespace {

constexpr Decibel tolerance = 0.05;
constexpr int skipped = 77;
const QByteArray tableBegins = "<!-- table of deviations: begin -->";
const QByteArray tableEnds = "<!-- table of deviations: end -->";

struct Case {
    QString name;
    bool isCorrected = false;
    Level published;
    Level calculated;
    /// Calculated less published: the octaves from 63 Hz, then the total.
    std::vector<Decibel> deviations = {};

    /// Infinite if a level is missing.
    [[nodiscard]] Decibel largest() const
    {
        Decibel size = 0;
        for (const Decibel deviation : deviations)
            size = std::isnan(deviation) ? infinity : std::max(size, std::abs(deviation));
        return size;
    }
};

Case calculate(const QDir& folder, const QString& name)
{
    const QJsonDocument file = QJsonDocument::fromJson(readFile(folder.filePath("published/" + name + ".json")));
    const QString block = file["test_against"].toString();
    const QJsonValue expected = file[block];
    Control control;
    const ReceiverResult result =
        calculateReceivers(Site(readProject(folder.filePath(name + ".pegel"))), {}, control).at(0);

    Case one{name, block != "expected", {expected["LA_total"].toDouble(infinity)}, result.downwind};
    for (const Band band : Band::octaves().subspan(1)) {
        const double level = result.bands.contains(band) ? result.bands.at(band) : -infinity;
        one.deviations.push_back(level + band.aWeighting() -
                                 expected["LA"][std::ssize(one.deviations)].toDouble(infinity));
    }
    one.deviations.push_back(one.calculated.decibels - one.published.decibels);
    return one;
}

QString signedText(Decibel deviation)
{
    const QString digits = QString::number(std::abs(deviation), 'f', 3);
    return digits == "0.000" ? digits : (deviation < 0 ? "−" : "+") + digits;
}

QString tableOf(const std::vector<Case>& cases)
{
    QString text = "| case | published dB(A) | calculated dB(A) |";
    for (const Band band : Band::octaves().subspan(1))
        text += QString(" %1 Hz |").arg(band.nominalFrequency());
    text += " total | within 0.05 dB |\n|---|" + QString("--:|").repeated(11) + "---|\n";
    for (const Case& one : cases) {
        QStringList cells{one.name + (one.isCorrected ? " (corrected)" : ""),
                          QString::number(one.published.decibels, 'f', 2),
                          QString::number(one.calculated.decibels, 'f', 3)};
        std::ranges::transform(one.deviations, std::back_inserter(cells), signedText);
        cells << (one.largest() <= tolerance ? "yes" : "**no**");
        text += "| " + cells.join(" | ") + " |\n";
    }
    const Case& worst = *std::ranges::max_element(cases, {}, &Case::largest);
    return text + QString("\nThe largest deviation is %1 dB, in %2.\n").arg(worst.largest(), 0, 'f', 3).arg(worst.name);
}

void rewrite(const QString& page, const QString& table)
{
    const QByteArray text = readFile(page);
    const qsizetype begin = text.indexOf(tableBegins);
    const qsizetype end = text.indexOf(tableEnds);
    if (begin < 0 || end < begin)
        throw InputError(page, {}, "The page lacks the lines " + tableBegins + " and " + tableEnds);
    writeFile(page, text.left(begin) + tableBegins + "\n\n" + table.toUtf8() + '\n' + text.mid(end));
}

} // namespace

int main(int argc, char** argv)
try {
    const QCoreApplication application(argc, argv);
    const QDir folder(test::sharedFile("cases/iso-17534-3"));
    std::vector<Case> cases;
    for (const QFileInfo& file : folder.entryInfoList({"T*.pegel"}, QDir::Files, QDir::Name))
        cases.push_back(calculate(folder, file.baseName()));
    if (cases.empty()) {
        std::cerr << "The shared folder with the published cases is absent.\n";
        return skipped;
    }
    const QString table = tableOf(cases);
    std::cout << table.toStdString();
    if (argc > 1)
        rewrite(QCoreApplication::arguments().at(1), table);
    return std::ranges::all_of(cases, [](const Case& one) { return one.largest() <= tolerance; }) ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
