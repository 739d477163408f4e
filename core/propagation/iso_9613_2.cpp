#include "propagation/iso_9613_2.h"

#include "model/settings_fields.h"
#include "propagation/iso_kernel.h"

namespace pegelwerk {
namespace {

using iso::Edition;

/// A wall of the height of a row of houses, where the ray enters them.
Diffraction wallInPlaceOfRow(const Path& path)
{
    const Cover& cover = path.cover;
    const Metres hs = path.sourceHeight.metres;
    const Metres hr = path.receiverHeight.metres;
    Diffraction way{.edges = 1,
                    .toFirstEdge = std::hypot(cover.rowDistance, cover.rowHeight.metres - hs),
                    .fromLastEdge = std::hypot(path.planDistance - cover.rowDistance, cover.rowHeight.metres - hr)};
    way.pathDifference = way.toFirstEdge + way.fromLastEdge - std::hypot(path.planDistance, hr - hs);
    return way;
}

class Iso9613 : public Method {
public:
    Iso9613(const Properties& propagation, Edition edition)
        : m_c0(propagation.get(settings::c0)), m_windRose(propagation.get(settings::windRose))
    {
        m_setup.edition = edition;
        m_setup.isGeneralGround = propagation.get(settings::ground) == "general";
        for (const Band band : Band::thirds())
            m_setup.airPerMetre[band.index()] =
                iso::airAbsorption(band.exactFrequency(), propagation.get(settings::temperature),
                                   propagation.get(settings::humidity)) /
                1000;
    }

    [[nodiscard]] Terms terms(const Path& path, const Radiation& radiation, Band band) const override
    {
        Terms terms;
        terms.directivity = radiation.solidAngleTerm + radiation.directivityIndex(path.heading, path.slope, band);
        terms.divergence = iso::divergence(path.distance);
        terms.air = m_setup.airPerMetre[band.index()] * path.distance;
        if (m_setup.isGeneralGround) {
            terms.ground = iso::generalGroundAttenuation(path, band, m_setup.edition);
        } else {
            terms.ground = iso::alternativeGroundAttenuation(iso::meanHeight(path, m_setup.edition), path.distance);
            terms.directivity += iso::groundSolidAngleTerm(path);
        }
        addScreening(path, radiation, band, terms);
        if (!path.cover.isEmpty())
            addCover(path, band, terms);
        terms.reflection = 0 - decibelsOf(reflectance(path, band));
        return terms;
    }

    [[nodiscard]] Decibel meteorologicalCorrection(const Path& path) const override
    {
        const Decibel share = iso::meteorologicalCorrection(path, 1);
        return share == 0 || m_windRose.empty() ? share * m_c0 : share * iso::c0FromWindRose(m_windRose, path.heading);
    }

    [[nodiscard]] Decibel highestGain(Metres planDistance) const override
    {
        return (m_setup.isGeneralGround ? 6 : decibelsOf(2)) - iso::divergence(planDistance);
    }

    [[nodiscard]] bool usesGroundFactors() const override { return m_setup.isGeneralGround; }

    void transfers(std::span<const Path> paths, const Radiation& radiation, std::span<float> results) const override
    {
        if (!radiation.directivity.empty())
            return Method::transfers(paths, radiation, results);
        iso::bandSums(m_setup, paths, radiation, results);
        for (size_t i = 0; i < paths.size(); ++i) {
            const Path& path = paths[i];
            if (!path.cover.isEmpty() || reflectsByBand(path))
                results[i] = static_cast<float>(plainTransfer(path, radiation));
            else if (path.order > 0)
                results[i] *= static_cast<float>(reflectance(path, Band::at500Hz()));
        }
    }

private:
    static bool reflectsByBand(const Path& path)
    {
        return std::any_of(path.reflections.begin(), path.reflections.begin() + path.order, [](const Reflection& one) {
            return one.absorption && std::holds_alternative<BandValues>(*one.absorption);
        });
    }

    /// 7.5, equation 20: the product of the walls' ρ. A wall counts only if its ρ is above 0.2.
    [[nodiscard]] double reflectance(const Path& path, Band band) const
    {
        const double ofFacade = m_setup.edition == Edition::Of1996 ? 0.2 : 0.1;
        double product = 1;
        for (const Reflection& one : std::span(path.reflections).first(path.order)) {
            const double absorption = one.absorption ? valueIn(*one.absorption, band) : ofFacade;
            product *= absorption < 0.8 ? one.spreading * (1 - absorption) : 0;
        }
        return product;
    }

    [[nodiscard]] Decibel overTop(const Diffraction& way, Metres distance, Band band, double& kMet) const
    {
        kMet = iso::meteorologicalFactor(way, distance, band.wavelength(), m_setup.edition);
        return std::min(iso::barrierCap(way), iso::barrierAttenuation(way, band.wavelength(), kMet, m_setup.edition));
    }

    /// Equations 12 and 13, joined as ISO/TR 17534-3 asks.
    void addScreening(const Path& path, const Radiation& radiation, Band band, Terms& terms) const
    {
        if (path.top.edges == 0)
            return;
        terms.overTop = overTop(path.top, path.distance, band, terms.kMet);
        // D_c is that of the straight line, but each way leaves the source in a direction of its own.
        const auto turned = [&](const Diffraction& way) {
            return radiation.directivityIndex(way.heading, way.slope, band) -
                   radiation.directivityIndex(path.heading, path.slope, band);
        };
        double passing = factorOf(turned(path.top) - std::max(0.0, *terms.overTop - std::max(0.0, terms.ground)));
        for (const auto& [way, loss] : {std::pair(&path.left, &terms.roundLeft), {&path.right, &terms.roundRight}})
            if (way->edges > 0) {
                *loss = iso::barrierAttenuation(*way, band.wavelength(), 1, m_setup.edition);
                passing += factorOf(turned(*way) - **loss);
            }
        terms.screening = std::max(0.0, -decibelsOf(passing));
    }

    void addCover(const Path& path, Band band, Terms& terms) const
    {
        const Cover& cover = path.cover;
        double kMet = 1;
        const Decibel rowLimit = cover.frontage > 0 ? overTop(wallInPlaceOfRow(path), path.distance, band, kMet) : 0;
        // Among houses their attenuation stands in for that of the ground, so only its excess counts.
        const Decibel housing = std::max(0.0, iso::housingAttenuation(cover, rowLimit) - std::max(0.0, terms.ground));
        terms.miscellaneous = iso::foliageAttenuation(cover.foliage, band) +
                              iso::industrialSiteAttenuation(cover.industrialSite, band) + housing;
    }

    iso::Setup m_setup;
    Decibel m_c0;
    NumberList m_windRose;
};

} // namespace

std::unique_ptr<Method> makeIso9613(const Properties& propagation, Edition edition)
{
    return std::make_unique<Iso9613>(propagation, edition);
}

} // namespace pegelwerk
