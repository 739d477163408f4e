#pragma once

#include "model/problem.h"
#include "model/project.h"

namespace pegelwerk {

/// Why `value` does not suit `field`, as a sentence; empty if it does.
QString objectionTo(const Field& field, const Value& value);

/// What is wrong with one object, seen alone.
std::vector<Problem> validate(const Feature& feature);

/// What is wrong with the settings, the objects and their references. Needs no terrain and opens no file.
std::vector<Problem> validate(const Project& project);

} // namespace pegelwerk
