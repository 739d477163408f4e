#include "propagation/vdi_2714.h"

#include "model/settings_fields.h"
#include "propagation/vdi_formulas.h"

namespace pegelwerk {
namespace {

using vdi::Draft;
using vdi::Resolution;

Resolution resolutionOf(const Radiation& radiation)
{
    if (radiation.isInThirds)
        return Resolution::Thirds;
    const bool isSingleNumber = radiation.bands.size() == 1 && radiation.bands[0].band == Band::at500Hz();
    return isSingleNumber ? Resolution::AWeighted : Resolution::Octaves;
}

/// The guide leaves reflections to the draft, so the walls' ρ is assumed as in ISO 9613-2:1996, 7.5.
Decibel reflectionLoss(const Path& path, Band band)
{
    double product = 1;
    for (const Reflection& one : std::span(path.reflections).first(path.order)) {
        const double absorption = one.absorption ? valueIn(*one.absorption, band) : 0.2;
        product *= absorption < 0.8 ? one.spreading * (1 - absorption) : 0;
    }
    return product == 1 ? 0 : -decibelsOf(product);
}

class Vdi2714 : public Method {
public:
    explicit Vdi2714(const Properties& propagation)
        : m_draft(propagation.get(settings::vdiDraft) == "1976" ? Draft::Of1976 : Draft::Of1986),
          m_hasSolidAngle(propagation.get(settings::vdiSolidAngle)),
          m_hasDirectivity(propagation.get(settings::vdiDirectivity)),
          m_hasDistance(propagation.get(settings::vdiDistance)), m_hasAir(propagation.get(settings::vdiAir)),
          m_hasGround(propagation.get(settings::vdiGround)), m_hasWeather(propagation.get(settings::vdiWeather)),
          m_hasBuiltUp(propagation.get(settings::vdiBuiltUp)),
          m_hasVegetation(propagation.get(settings::vdiVegetation)),
          m_hasScreening(propagation.get(settings::vdiScreening)),
          m_industrialCoefficient(propagation.get(settings::vdiIndustrialCoefficient))
    {
    }

    [[nodiscard]] Terms terms(const Path& path, const Radiation& radiation, Band band) const override
    {
        Terms terms = termsOfAllBands(path, radiation);
        addTermsOfBand(path, radiation, band, terms);
        return terms;
    }

    /// Both drafts give the mean downwind level and nothing else.
    [[nodiscard]] Decibel meteorologicalCorrection(const Path&) const override { return 0; }

    [[nodiscard]] Decibel highestGain(Metres planDistance) const override
    {
        return vdi::solidAngleTerm(0) - (m_hasDistance ? vdi::distanceTerm(planDistance) : 0);
    }

    [[nodiscard]] bool usesGroundFactors() const override { return false; }

    void transfers(std::span<const Path> paths, const Radiation& radiation, std::span<float> results) const override
    {
        for (size_t i = 0; i < paths.size(); ++i) {
            const Terms common = termsOfAllBands(paths[i], radiation);
            double sum = 0;
            for (const auto& [band, share] : radiation.bands)
                if (paths[i].carries(band.wavelength())) {
                    Terms terms = common;
                    addTermsOfBand(paths[i], radiation, band, terms);
                    sum += share * factorOf(terms.gain());
                }
            results[i] = static_cast<float>(sum);
        }
    }

private:
    [[nodiscard]] Terms termsOfAllBands(const Path& path, const Radiation& radiation) const
    {
        Terms terms;
        terms.directivity = m_hasSolidAngle ? vdi::solidAngleTerm(radiation.solidAngleTerm) : 0;
        terms.divergence = m_hasDistance ? vdi::distanceTerm(path.distance) : 0;
        terms.ground = groundAndWeather(path);
        if (m_hasScreening && !path.typedScreening && path.top.edges > 0)
            terms.kMet = vdi::weatherFactor(path.top, path.distance);
        return terms;
    }

    void addTermsOfBand(const Path& path, const Radiation& radiation, Band band, Terms& terms) const
    {
        const Resolution resolution = resolutionOf(radiation);
        if (m_hasDirectivity)
            terms.directivity += radiation.directivityIndex(path.heading, slopeOf(path), band);
        if (m_hasAir)
            terms.air = vdi::airCoefficient(band, resolution) * path.distance;
        if (!path.cover.isEmpty())
            terms.miscellaneous =
                vdi::coverTerm(m_hasVegetation ? vdi::vegetationTerm(path.cover.foliage, band, resolution, m_draft) : 0,
                               m_hasBuiltUp ? builtUp(path.cover, terms.ground) : 0);
        if (m_hasScreening && path.typedScreening)
            terms.screening = *path.typedScreening;
        else if (m_hasScreening && path.top.edges > 0)
            addScreening(path, band.wavelength(), terms);
        terms.reflection = reflectionLoss(path, band);
    }

    /// The ray rises towards an edge only if that edge screens it.
    [[nodiscard]] double slopeOf(const Path& path) const
    {
        return path.top.edges > 0 && m_hasScreening && !path.typedScreening ? path.top.slope : path.slope;
    }

    [[nodiscard]] Decibel groundAndWeather(const Path& path) const
    {
        if (m_draft == Draft::Of1976)
            return (m_hasGround ? vdi::groundTerm(path.distance, path.sourceHeight, path.receiverHeight) : 0) +
                   (m_hasWeather ? vdi::weatherTerm(path.distance) : 0);
        return m_hasGround && m_hasWeather
                   ? vdi::groundAndWeatherTerm(path.distance, path.sourceHeight, path.receiverHeight)
                   : 0;
    }

    [[nodiscard]] Decibel builtUp(const Cover& cover, Decibel ground) const
    {
        const Decibel housing =
            cover.housing > 0 ? vdi::housingTerm(cover.housing, cover.builtOver / cover.housing) : 0;
        return vdi::builtUpTerm(m_industrialCoefficient * cover.industrialSite + housing, ground, m_draft);
    }

    /// The ways round the sides are added as in ISO/TR 17534-3.
    void addScreening(const Path& path, Metres wavelength, Terms& terms) const
    {
        terms.overTop = std::min(vdi::screeningCap(path.top), vdi::screeningTerm(path.top, wavelength, terms.kMet));
        // The equation of 1976 has ΔL_z itself where that of 1986 has the insertion loss.
        terms.screening = m_draft == Draft::Of1976
                              ? *terms.overTop
                              : vdi::insertionLoss(*terms.overTop, terms.ground + terms.miscellaneous);
        double roundSides = 0;
        for (const auto& [way, loss] : {std::pair(&path.left, &terms.roundLeft), {&path.right, &terms.roundRight}})
            if (way->edges > 0) {
                *loss = vdi::screeningTerm(*way, wavelength, 1);
                roundSides += factorOf(-**loss);
            }
        if (roundSides > 0)
            terms.screening = std::max(0.0, -decibelsOf(factorOf(-terms.screening) + roundSides));
    }

    Draft m_draft;
    bool m_hasSolidAngle;
    bool m_hasDirectivity;
    bool m_hasDistance;
    bool m_hasAir;
    bool m_hasGround;
    bool m_hasWeather;
    bool m_hasBuiltUp;
    bool m_hasVegetation;
    bool m_hasScreening;
    /// α_G in decibels for each metre.
    double m_industrialCoefficient;
};

} // namespace

std::unique_ptr<Method> makeVdi2714(const Properties& propagation)
{
    return std::make_unique<Vdi2714>(propagation);
}

} // namespace pegelwerk
