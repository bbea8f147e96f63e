#include "core/base/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>

namespace burnish {
namespace {

std::unique_ptr<QTranslator>& currentTranslation()
{
    static std::unique_ptr<QTranslator> translator;
    return translator;
}

class ContextFreeTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* /*context*/, const char* text, const char* /*comment*/, int /*count*/) const override
    {
        return translationOf(text);
    }
    bool isEmpty() const override { return !currentTranslation(); }
};

} // namespace

void loadTranslation(const QLocale& locale)
{
    auto translator = std::make_unique<QTranslator>();
    const QStringList folders = QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "burnish/translations",
                                                          QStandardPaths::LocateDirectory);
    if (std::ranges::any_of(folders,
                            [&](const QString& folder) { return translator->load(locale, "burnish", "_", folder); })) {
        setTranslation(std::move(translator));
    }
}

void setTranslation(std::unique_ptr<QTranslator> translator)
{
    currentTranslation() = std::move(translator);
}

QString translationOf(const char* text)
{
    return currentTranslation() ? currentTranslation()->translate("", text) : QString();
}

/// The translator that is installed last is asked first, so Qt's own dialogs keep Qt's wording.
void installTranslators(const QLocale& locale)
{
    QCoreApplication::installTranslator(new ContextFreeTranslator(QCoreApplication::instance()));
    auto* ofQt = new QTranslator(QCoreApplication::instance());
    if (ofQt->load(locale, "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(ofQt);
    }
}

} // namespace burnish
