#pragma once

#include "core/base/error.h"
#include "core/formats/interface/finding.h"
#include "core/render/picture.h"
#include "core/scene/scene.h"
#include "ui/viewport/presenter_kind.h"

namespace burnish {

enum ExitStatus { Success = 0, Failure = 1, WrongCall = 2 };

/// The command line asks for something that no file could make right.
class UsageError : public Error {
public:
    using Error::Error;
};

/// The file has nothing that the options pick. Among several files, such a one is passed over.
class NoMatch : public Error {
public:
    using Error::Error;
};

/// One `--set` or `--where`.
struct FieldSetting {
    std::optional<MapSlot> slot; ///< For a field of a map.
    QString key;
    Value value;
};

/// The options that change a file as it is opened.
struct Adjustments {
    using NamePair = std::pair<QString, QString>;

    std::vector<NamePair> assignments; ///< A part or a piece, and a material.
    std::vector<NamePair> renames;     ///< The old name and the new.
    bool removesUnused = false;
    std::optional<QString> material; ///< A name, or a pattern with * and ?.
    std::vector<FieldSetting> conditions;
    std::optional<QString> preset;
    std::optional<Color> newColor;
    std::vector<FieldSetting> settings;
    std::optional<QString> rig;
    std::optional<ColorRule> colorRule;
    std::vector<Pane> panes;
    std::optional<Layout> layout;
    std::optional<Term> term;
    std::optional<double> gain;

    bool picksMaterials() const { return material || !conditions.empty(); }
};

/// What the command line asks for, checked as far as that needs no file.
struct Request {
    ExitStatus (*command)(const Request&) = nullptr;
    bool needsDisplay = false;
    QString file;
    QString output;
    std::optional<Importer> importer;
    Adjustments adjustments;
    PictureOptions picture;
    int turntableFrames = 0; ///< 0 for a single picture.
    std::optional<PresenterKind> presenter;
    QPoint pixel;
    std::optional<Axis> up;
    bool json = false;
    bool listsPieces = false;
    bool packsImages = false;
    bool omitsLights = false;
    bool isDryRun = false;
    bool showsCaption = false;
    bool showsEquations = false;
    QStringList files;                    ///< Of a command that takes several.
    QStringList renderers;                ///< The conventions to check for.
    QStringList fixes;                    ///< The ids of the findings to mend.
    QStringList ignored;                  ///< The ids of the findings to pass over.
    Severity failsOn = Severity::Warning; ///< The least that makes a check fail.
};

} // namespace burnish
