#pragma once

#include "model/problem.h"
#include "model/project.h"

namespace pegelwerk {

class Document;

/// A problem, and the field in which it can be mended.
struct Objection {
    Problem problem;
    /// Null if no single field is to blame.
    const Field* field = nullptr;
};

/// What is wrong with an object and its references.
std::vector<Objection> objectionsTo(const Feature& feature, const Document& document);
std::vector<Objection> objectionsTo(const Settings& settings);

} // namespace pegelwerk
