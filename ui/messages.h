#pragma once

#include <QString>

class QWidget;

// Modal messages. Their text is always plain.
namespace burnish {

void showFailure(QWidget* parent, const QString& message);

enum class UnsavedChoice { Save, Discard, Cancel };
UnsavedChoice askAboutUnsaved(QWidget* parent, const QString& question, const QString& detail);

bool askToReplace(QWidget* parent, const QString& path);

void showAbout(QWidget* parent);
void showControls(QWidget* parent);

} // namespace burnish
