#pragma once

#include "assessment/scheme.h"

namespace pegelwerk {

/// TA Lärm of 1998 as amended in 2017.
std::unique_ptr<Scheme> makeTaLaerm(const Properties& assessment);

} // namespace pegelwerk
