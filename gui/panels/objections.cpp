#include "panels/objections.h"

#include "document/document.h"
#include "model/validation.h"

namespace pegelwerk {
namespace {

std::vector<Objection> unplaced(const std::vector<Problem>& problems)
{
    std::vector<Objection> objections;
    for (const Problem& problem : problems)
        objections.push_back({problem});
    return objections;
}

/// Blames a field for each problem that goes away when that field is removed or, if absent, given. So a new rule
/// of the validation finds its field by itself. `problemsNow` validates what `properties` is part of.
void blame(std::vector<Objection>& objections, const Fields& fields, Properties& properties, auto problemsNow)
{
    const Properties original = properties;
    for (const bool isRemoving : {true, false})
        for (const Field* field : fields) {
            if (std::ranges::all_of(objections, &Objection::field))
                return;
            if (original.has(*field) != isRemoving)
                continue;
            if (isRemoving)
                properties.remove(field->key);
            else
                properties.set(field->key, field->proposal.value_or(1));
            const std::vector<Problem> left = problemsNow();
            properties = original;
            for (Objection& objection : objections)
                if (!objection.field && std::ranges::count(left, objection.problem) == 0)
                    objection.field = field;
        }
}

/// Stand-ins for the objects that `feature` refers to, which are quick to validate.
std::vector<FeaturePtr> targetsOf(const Feature& feature, const Document& document)
{
    QSet<QString> ids;
    for (const Field* field : describe(feature.kind).fields) {
        const Value* value = field->refersTo.empty() ? nullptr : feature.properties.find(field->key);
        if (const auto* id = std::get_if<QString>(value))
            ids << *id;
        if (const auto* numbers = std::get_if<NumberById>(value))
            for (const auto& entry : *numbers)
                ids << entry.first;
    }
    std::vector<FeaturePtr> targets;
    for (const QString& id : ids)
        if (const FeaturePtr target = document.find(id); target && id != feature.id)
            targets.push_back(std::make_shared<const Feature>(Feature{id, target->kind}));
    return targets;
}

} // namespace

std::vector<Objection> objectionsTo(const Feature& feature, const Document& document)
{
    const auto probe = std::make_shared<Feature>(feature);
    Project excerpt{{}, document.project().settings, targetsOf(feature, document)};
    excerpt.features.push_back(probe);
    const auto problemsNow = [&] {
        std::vector<Problem> problems = validate(excerpt);
        std::erase_if(problems, [&](const Problem& problem) { return problem.id != feature.id; });
        return problems;
    };
    std::vector<Objection> objections = unplaced(problemsNow());
    blame(objections, describe(feature.kind).fields, probe->properties, problemsNow);
    return objections;
}

std::vector<Objection> objectionsTo(const Settings& settings)
{
    Project probe{{}, settings, {}};
    const auto problemsNow = [&] { return validate(probe); };
    std::vector<Objection> objections = unplaced(problemsNow());
    for (const SettingsGroup& group : settingsGroups())
        blame(objections, group.fields, probe.settings.*group.values, problemsNow);
    return objections;
}

} // namespace pegelwerk
