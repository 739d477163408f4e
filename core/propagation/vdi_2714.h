#pragma once

#include "propagation/method.h"

namespace pegelwerk {

/// VDI 2714 with the screening of VDI 2720, in the draft and with the terms that the settings choose.
std::unique_ptr<Method> makeVdi2714(const Properties& propagation);

} // namespace pegelwerk
