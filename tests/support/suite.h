#pragma once

#include "tests/support/paths.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTest>

#include <cmath>
#include <memory>
#include <string>
#include <vector>

namespace admm::test {

struct Suite {
    const char* file;
    std::unique_ptr<QObject> (*make)();
};

template <class Class>
std::unique_ptr<QObject> makeSuite() {
    return std::unique_ptr<QObject>(new Class);
}

inline std::vector<Suite>& suites() {
    static std::vector<Suite> all;
    return all;
}

/// The message of what `action` throws, or nothing.
template <class Action>
QString errorOf(const Action& action) {
    try {
        action();
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

/// Nothing if the two are near, and else what to report.
inline QByteArray unlessNear(const char* what, double actual, double expected, double tolerance) {
    if (std::abs(actual - expected) <= tolerance)
        return {};
    return QString("%1 is %2, not %3")
        .arg(what, QString::number(actual, 'g', 15), QString::number(expected, 'g', 15))
        .toUtf8();
}

inline QByteArray unlessContains(const QString& text, const QString& part) {
    return text.contains(part) ? QByteArray() : QString("\"%1\" is not in: %2").arg(part, text).toUtf8();
}

inline QByteArray unlessContains(const QString& text, const QRegularExpression& part) {
    return text.contains(part) ? QByteArray()
                               : QString("%1 matches nothing in: %2").arg(part.pattern(), text).toUtf8();
}

} // namespace admm::test

#define ADMM_SUITE(Class)                                                                                    \
    static const bool registered##Class =                                                                    \
        (admm::test::suites().push_back({__FILE__, admm::test::makeSuite<Class>}), true);

// QVERIFY2 would hold the code that words its message twice in each use, which slows the build.
#define FAIL_WITH(report)                                                                                    \
    do {                                                                                                     \
        if (const QByteArray failure = (report); !failure.isEmpty())                                         \
            QFAIL(failure.constData());                                                                      \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    FAIL_WITH(admm::test::unlessNear(#actual, actual, expected, tolerance))

#define VERIFY_CONTAINS(text, part) FAIL_WITH(admm::test::unlessContains(text, part))

#define NEEDS_MAT()                                                                                          \
    if (!ADMM_READS_MAT)                                                                                     \
    QSKIP("This build has no matio.")
