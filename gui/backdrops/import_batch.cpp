#include "backdrops/import_batch.h"

#include "io/backdrop_file.h"
#include "io/crs.h"
#include "io/crs_catalogue.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>

namespace pegelwerk {
namespace {

QString errorText(const QString& file, const QString& cause)
{
    return QString::fromUtf8(InputError(file, {}, cause).what());
}

/// Two photos of one place, such as those of two years, are not tiles of one mosaic.
bool coverEachOther(const Box& a, const Box& b)
{
    return a.contains(b.centre()) || b.contains(a.centre());
}

} // namespace

ImportBatch ImportBatch::of(const QStringList& paths, const std::stop_token& stop)
{
    ImportBatch batch;
    const bool hasMainFile = !std::ranges::all_of(paths, isSideFile);
    for (const QString& path : paths) {
        if (stop.stop_requested())
            break;
        if (isSideFile(path)) {
            if (!hasMainFile)
                batch.errors << errorText(path,
                                          translate("ImportBatch", "This only accompanies another file, such as a "
                                                                   ".shp or a .tif. Add that one."));
            continue;
        }
        try {
            const BackdropFile content = readBackdropFile(path, 1, stop);
            if (content.bounds.isEmpty())
                batch.scans << path;
            else
                batch.files.push_back({path, !content.picture, content.crs, content.contradictedCrs, false,
                                       content.bounds,
                                       content.picture ? length(content.picture->description().placement->right) : 0});
        } catch (const InputError& error) {
            batch.errors << QString::fromUtf8(error.what());
        } catch (const std::exception& error) {
            batch.errors << errorText(path, QString::fromUtf8(error.what()));
        }
    }
    return batch;
}

void ImportBatch::settle(const QString& crs, bool isNewProject, const Box& site)
{
    projectCrs = crs;
    if (isNewProject && !files.empty() && !files.front().crs.isEmpty()) {
        const ImportedFile& first = files.front();
        const CrsProposal proposal = projectCrsFor(first.crs, first.bounds);
        const QString name = QFileInfo(first.file).fileName();
        projectCrs = proposal.crs;
        if (proposal.isSubstitute)
            notices << translate("ImportBatch",
                                 "%1 is in %2, which is no registered system in true metres. The project "
                                 "uses its UTM zone instead: %3.")
                           .arg(name, crsTitle(first.crs), crsTitle(projectCrs));
        else if (!projectCrs.isEmpty())
            notices << translate("ImportBatch", "The project takes its coordinate system from %1: %2.")
                           .arg(name, crsTitle(projectCrs));
    }

    std::erase_if(files, [&](const ImportedFile& file) {
        const QString name = QFileInfo(file.file).fileName();
        Box onPlan = file.bounds;
        if (projectCrs.isEmpty() && !objectionToCrs(file.crs, file.bounds).isEmpty()) {
            errors << errorText(file.file,
                                translate("ImportBatch", "It is in %1, whose unit is not a true metre, and a "
                                                         "local project cannot convert it.")
                                    .arg(crsTitle(file.crs)));
            return true;
        }
        if (!projectCrs.isEmpty() && !file.crs.isEmpty()) {
            const std::optional<Reprojection> reprojection = Reprojection::between(file.crs, projectCrs);
            onPlan = reprojection ? reprojection->apply(file.bounds) : Box{};
        }
        if (onPlan.isEmpty()) {
            errors << errorText(file.file,
                                translate("ImportBatch", "It lies outside the area of %1.").arg(crsTitle(projectCrs)));
            return true;
        }
        constexpr Metres farAway = 20000;
        if (!site.isEmpty() && !site.grown(farAway).overlaps(onPlan))
            notices << translate("ImportBatch", "%1 lies %2 km from the site.")
                           .arg(name, numberText(std::round(distance(site.centre(), onPlan.centre()) / 1000)));
        bounds.add(onPlan);
        return false;
    });
    if (projectCrs.isEmpty() && !isNewProject && !files.empty())
        notices << translate("ImportBatch", "The project is local, so coordinates are taken as they stand.");
}

std::vector<std::vector<size_t>> ImportBatch::groups() const
{
    std::vector<std::vector<size_t>> all;
    for (size_t i = 0; i < files.size(); ++i) {
        const ImportedFile& file = files[i];
        const auto mosaic = std::ranges::find_if(all, [&](const std::vector<size_t>& group) {
            return std::ranges::all_of(group, [&](size_t member) {
                const ImportedFile& other = files[member];
                return !file.isVector && file.crs == other.crs &&
                       std::abs(other.pixelWidth / file.pixelWidth - 1) < 0.01 &&
                       !coverEachOther(file.bounds, other.bounds);
            });
        });
        if (mosaic == all.end())
            all.push_back({i});
        else
            mosaic->push_back(i);
    }
    return all;
}

} // namespace pegelwerk
