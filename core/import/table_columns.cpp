#include "import/table_columns.h"

#include "import/cells.h"

#include <QRegularExpression>

namespace pegelwerk {
namespace {

const QRegularExpression& unitPattern()
{
    static const QRegularExpression pattern(R"(\s*(?:\[(.*)\]|\((.*)\)|\sin\s+(\S+)|[\s_/]+([cdmk]?m|ft))$)");
    return pattern;
}

} // namespace

QString unitInName(const QString& column)
{
    const auto match = unitPattern().match(column.toLower());
    return match.hasMatch() ? match.captured(match.lastCapturedIndex()).trimmed() : QString();
}

qsizetype indexOfName(const QStringList& columns, std::initializer_list<const char*> names)
{
    QStringList bare;
    for (const QString& column : columns)
        bare << bareName(column.toLower().remove(unitPattern())) << bareName(column);
    for (const char* name : names)
        if (const qsizetype index = bare.indexOf(name); index >= 0)
            return index / 2;
    return -1;
}

PlaceColumns placeColumnsOf(const QStringList& columns)
{
    PlaceColumns place;
    place.wkt = indexOfName(columns, {"wkt", "geometry", "geometrie", "geom", "wktgeom", "thegeom"});
    place.z = indexOfName(columns, {"z", "zcoord", "zkoord", "zkoordinate", "zwert", "pointz", "elevation", "altitude",
                                    "hoehenhn", "hoeheuenhn", "hoehemuenhn", "hoehemuem", "hoehenn", "kote"});
    // The names that tell the direction come first: surveyors call the easting Y.
    place.x =
        indexOfName(columns, {"easting", "east", "rechtswert", "rechts", "ostwert", "ost", "rw", "utme", "utmost"});
    place.y =
        indexOfName(columns, {"northing", "north", "hochwert", "hoch", "nordwert", "nord", "hw", "utmn", "utmnord"});
    for (const auto& [x, y] : {std::pair("x", "y"),
                               {"e", "n"},
                               {"xcoord", "ycoord"},
                               {"xcoordinate", "ycoordinate"},
                               {"xkoord", "ykoord"},
                               {"xkoordinate", "ykoordinate"},
                               {"ekoordinate", "nkoordinate"},
                               {"xwert", "ywert"},
                               {"pointx", "pointy"},
                               {"utmx", "utmy"},
                               {"xutm", "yutm"}})
        if (place.x < 0 || place.y < 0) {
            place.x = indexOfName(columns, {x});
            place.y = indexOfName(columns, {y});
        }
    if (place.x < 0 || place.y < 0) {
        place.x = indexOfName(columns, {"longitude", "lon", "lng", "long", "laengengrad"});
        place.y = indexOfName(columns, {"latitude", "lat", "breitengrad"});
        place.isInDegrees = place.x >= 0 && place.y >= 0;
    }
    return place;
}

Weighting weightingIn(const QString& heading)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression none(R"(unweighted|unbewertet|\blin(ear)?\b|db ?\(?z\b|\bz-(bew|weigh)|\bl_?w?,?z)",
                                         anyCase);
    static const QRegularExpression a(R"(db ?\(?a\b|\ba[- ](bew|weigh)|\bl_?w['"]*[_,]?a(?![a-z]))", anyCase);
    static const QRegularExpression other(R"(db ?\(?[bc]\b|\b[bc]-(bew|weigh)|\bl_?w[_,]?c(?![a-z]))", anyCase);
    if (heading.contains(none))
        return Weighting::None;
    if (heading.contains(a))
        return Weighting::A;
    return heading.contains(other) ? Weighting::Other : Weighting::Unstated;
}

std::optional<BandName> bandNameOf(const QString& text)
{
    static const QRegularExpression pattern(
        R"(^(l_?w['"]*[_,]?[acz]?|l[acz]?|[af]|hz|okt|oct|terz|band)?[ _,(]*(\d+(?:[.,_]\d+)?) ?(k?)[ _]?(?:hz)?\)?)"
        R"([ _\[(]*(?:in )?(db.*|hz\W*|lin\W*)?( #\d+)?$)");
    const auto match = pattern.match(text.toLower());
    if (!match.hasMatch())
        return std::nullopt;
    static const QRegularExpression thousands(R"([.,](?=\d{3}$))");
    QString digits = match.captured(2).remove(thousands).replace(',', '.').replace('_', '.');
    const double frequency = digits.toDouble() * (match.capturedLength(3) > 0 ? 1000 : 1);

    // Tables also write 31, 32 and 3.2k.
    const double thirds = 10 * std::log10(frequency / 1000);
    if (!(thirds > -22.5 && thirds < 13.5) || std::abs(thirds - std::round(thirds)) > 0.1)
        return std::nullopt;
    BandName name;
    if (const auto index = std::lround(thirds) + Band::named("1000")->index(); index >= 0 && index < Band::count)
        name.band = Band(static_cast<int>(index));
    const QString prefix = match.captured(1);
    name.weighting = weightingIn(match.captured(4));
    if (name.weighting == Weighting::Unstated && prefix.endsWith('a'))
        name.weighting = Weighting::A;
    else if (name.weighting == Weighting::Unstated && prefix.endsWith('c'))
        name.weighting = Weighting::Other;
    else if (name.weighting == Weighting::Unstated && prefix.startsWith('l') && prefix.endsWith('z'))
        name.weighting = Weighting::None;
    return name;
}

} // namespace pegelwerk
