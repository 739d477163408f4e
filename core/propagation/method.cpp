#include "propagation/method.h"

#include "model/settings_fields.h"
#include "propagation/iso_9613_2.h"
#include "propagation/vdi_2714.h"

namespace pegelwerk {

double Method::plainTransfer(const Path& path, const Radiation& radiation) const
{
    double sum = 0;
    for (const auto& [band, share] : radiation.bands)
        if (path.carries(band.wavelength()))
            sum += share * factorOf(terms(path, radiation, band).gain());
    return sum;
}

void Method::transfers(std::span<const Path> paths, const Radiation& radiation, std::span<float> results) const
{
    for (size_t i = 0; i < paths.size(); ++i)
        results[i] = static_cast<float>(plainTransfer(paths[i], radiation));
}

std::unique_ptr<Method> makeMethod(const Properties& propagation)
{
    const QString name = propagation.get(settings::method);
    if (name == "vdi-2714")
        return makeVdi2714(propagation);
    return makeIso9613(propagation, name == "iso-9613-2-2024" ? iso::Edition::Of2024 : iso::Edition::Of1996);
}

} // namespace pegelwerk
