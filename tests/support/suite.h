#pragma once

#include "tests/support/paths.h"

#include <QFileInfo>
#include <QTest>

#include <cmath>
#include <functional>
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

} // namespace admm::test

#define ADMM_SUITE(Class)                                                                                    \
    static const bool registered##Class =                                                                    \
        (admm::test::suites().push_back({__FILE__, admm::test::makeSuite<Class>}), true);

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                 \
             qPrintable(                                                                                     \
                 QString("%1 is not %2").arg(double(actual), 0, 'g', 15).arg(double(expected), 0, 'g', 15)))

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))

#define NEEDS_MAT()                                                                                          \
    if (!ADMM_READS_MAT)                                                                                     \
    QSKIP("This build has no matio.")
