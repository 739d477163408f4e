#pragma once

#include "propagation/iso_formulas.h"
#include "propagation/method.h"

namespace pegelwerk {

std::unique_ptr<Method> makeIso9613(const Properties& propagation, iso::Edition edition);

} // namespace pegelwerk
