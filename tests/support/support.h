#pragma once

#include "model/project.h"

#include <QFileInfo>
#include <QTest>

/// Fails unless `actual` is within `tolerance` of `expected`.
#define QCOMPARE_NEAR(actual, expected, tolerance)                                                                     \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        QVERIFY2(                                                                                                      \
            std::abs(actualValue - expectedValue) <= (tolerance),                                                      \
            qPrintable(                                                                                                \
                QString("%1 is %2, not %3").arg(#actual).arg(actualValue, 0, 'g', 9).arg(expectedValue, 0, 'g', 9)));  \
    } while (false)

/// Skips the test unless that file of the shared folder is there.
#define SKIP_WITHOUT_SHARED(path)                                                                                      \
    do {                                                                                                               \
        if (!QFileInfo::exists(pegelwerk::test::sharedFile(path)))                                                     \
            QSKIP("The shared folder with others' data is absent.");                                                   \
    } while (false)

namespace pegelwerk::test {

/// A file in the folder of published cases and others' data, which may be absent.
QString sharedFile(const QString& path);
/// A file in the source tree.
QString sourceFile(const QString& path);

/// An anticlockwise rectangle.
Ring rectangle(double west, double south, double east, double north);

/// An object whose properties are given as in the file, without the braces: R"("kind": "building", "height": 8)".
Feature feature(const QString& id, const Geometry& geometry, const QString& properties);

/// A project with the members of `pegelwerk` given as in the file, without the braces.
Project project(const QString& settings, const std::vector<Feature>& features = {});

} // namespace pegelwerk::test
