#pragma once

#include "app/request.h"

// The values of the command line's options. Each throws a UsageError that says what is allowed.
namespace burnish {

QStringList conventionKeys();

FieldSetting parseFieldSetting(const QString& text, const QString& option = "--set");
std::vector<Pane> parsePanes(const QString& text);
Pane parsePane(const QString& option, const QString& text);
QStringList parseRenderers(const QString& text);
/// Nothing, or "all", stands for every check.
QStringList parseCheckIds(const QString& text, const QString& option);
Severity parseSeverity(const QString& text);
Color parseNewColor(const QString& text);
Layout parseLayout(const QString& text);
Importer parseImporter(const QString& text);
Axis parseAxis(const QString& text);
PresenterKind parsePresenter(const QString& text);
Term parseTerm(const QString& text);
ColorRule parseColorRule(const QString& text);
double parseGain(const QString& text);
Sweep parseSweep(const QString& text);
QSize parseSize(const QString& text);
int parseSamples(const QString& text);
QString parsePicturePath(const QString& text);
QString parseExportPath(const QString& text);

} // namespace burnish
