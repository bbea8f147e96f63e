#include "core/formats/obj/obj_changes.h"

#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/obj/obj_rewriter.h"

#include <QFileInfo>

namespace burnish {
namespace {

/// A file that has the name already is not the model's, so it is left alone.
QString freeLibraryPath(const QString& model)
{
    QString path = libraryNamedAfter(model);
    for (int number = 2; QFileInfo::exists(path) || QFileInfo(path).isSymLink(); ++number) {
        path = libraryNamedAfter(model, '-' + QString::number(number));
    }
    return path;
}

} // namespace

SavePlan planObjChanges(const LoadedModel& file, const SaveOptions& options)
{
    if (!options.mayAddDefinitions && !file.stage.hasNewStructure()) {
        return planMtlChanges(file, options);
    }
    const QString& path = file.path;
    const MaterialLibraries& libraries = file.libraries;
    const QString library = libraries.forNew.isEmpty() ? freeLibraryPath(path) : libraries.forNew;
    SavePlan plan = planMtlChanges(file, options, library);
    const bool isNeeded = std::ranges::count(plan.origins, library, &MaterialOrigin::library) > 0;
    const bool isNamed = libraries.areNamed && library == libraries.forNew;
    plan.libraryForNew = isNeeded ? library : libraries.forNew;

    const ObjRewriter rewriter(file, plan.origins, isNeeded && !isNamed ? library : QString());
    if (FileChange change = rewriter.findChanges(options.progress); !change.lines.empty()) {
        plan.files.push_back(std::move(change));
        plan.writes.rewrite(path, file.version, [rewriter](QIODevice& output, const Progress& progress) {
            return rewriter.write(output, progress);
        });
    }

    return plan;
}

} // namespace burnish
