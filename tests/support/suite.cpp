#include "tests/support/suite.h"

#include "core/base/error.h"
#include "core/scene/value_text.h"

#include <QFileInfo>

#include <glm/common.hpp>
#include <glm/vector_relational.hpp>

#include <clocale>
#include <map>

namespace burnish::test {
namespace {

std::map<QString, std::unique_ptr<QObject> (*)()>& suites()
{
    static std::map<QString, std::unique_ptr<QObject> (*)()> all;
    return all;
}

} // namespace

bool registerSuite(const char* sourceFile, std::unique_ptr<QObject> (*create)()) noexcept
{
    return suites().emplace(QFileInfo(sourceFile).baseName(), create).second;
}

int runSuites(int argc, char** argv)
{
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no test has started yet.
    QStringList arguments(argv, argv + argc);
    const QString wanted = argc > 1 ? arguments.takeAt(1) : QString();
    int failures = 0;
    for (const auto& [name, create] : suites()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(create().get(), arguments);
        }
    }
    return failures == 0 && (wanted.isEmpty() || suites().contains(wanted)) ? EXIT_SUCCESS : EXIT_FAILURE;
}

QByteArray mismatch(const glm::dvec3& actual, const glm::dvec3& expected, double tolerance)
{
    if (glm::all(glm::lessThanEqual(glm::abs(actual - expected), glm::dvec3(tolerance)))) {
        return {};
    }
    return ('(' + formatValue(actual) + ") is not (" + formatValue(expected) + ')').toUtf8();
}

QString refusalOf(const std::function<void()>& work)
{
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

} // namespace burnish::test
