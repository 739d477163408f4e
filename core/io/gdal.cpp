#include "io/gdal.h"

#include <cpl_conv.h>
#include <ogr_spatialref.h>

#include <mutex>

namespace pegelwerk::gdal {

void initialise()
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
        OSRSetPROJEnableNetwork(FALSE);
        GDALAllRegister();
    });
}

QString lastError()
{
    return QString::fromUtf8(CPLGetLastErrorMsg());
}

Crs crsNamed(const QString& name)
{
    initialise();
    Crs crs(OSRNewSpatialReference(nullptr));
    OGRSpatialReference* reference = OGRSpatialReference::FromHandle(crs.get());
    if (reference->SetFromUserInput(name.toUtf8().constData(),
                                    OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE)
        return nullptr;
    reference->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

} // namespace pegelwerk::gdal
