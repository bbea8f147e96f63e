#include "core/formats/mtl/mtl_checks.h"

#include "core/edit/assigning.h"
#include "core/formats/interface/rviz_checks.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_loaders.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

std::vector<LoaderRule> allLoaderRules()
{
    std::vector<LoaderRule> rules = loaderRulesForValues();
    std::ranges::copy(loaderRulesForMaps(), std::back_inserter(rules));
    return rules;
}

std::map<std::size_t, SpelledStatement> statementsOf(const MtlCatalog::Definition& definition)
{
    std::map<std::size_t, SpelledStatement> statements;
    for (StatementReader reader(definition.library->textOf(*definition.block), definition.block->line);
         reader.next();) {
        const std::string_view statement = trimmed(reader.statement());
        Words words(statement);
        const std::string_view keyword = words.word();
        statements[reader.line()] = {bytesOf(keyword), bytesOf(words.rest()),
                                     statement.substr(keyword.size()).starts_with('\t')};
    }
    return statements;
}

} // namespace

std::vector<Finding> checkForMtlLoaders(const LoadedModel& file, const QStringList& conventions)
{
    std::vector<std::pair<QString, LoaderRule>> rules;
    for (const QString& convention : conventions) {
        for (const LoaderRule& rule : allLoaderRules()) {
            if (rule.conventions.contains(convention)) {
                rules.emplace_back(convention, rule);
            }
        }
    }
    if (rules.empty()) {
        return {};
    }

    const EditableStage& stage = file.stage;
    const LibrariesAsSaved saved = librariesAsSaved(file);
    const MtlReading reading(file.path, saved.libraries);
    QHash<QString, MaterialId> idsByName;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        idsByName[stage.materials[index].name] = stage.materials.idOf(index);
    }
    std::vector<Finding> findings =
        conventions.contains(rvizConvention) ? checkMaterialsForRviz(stage) : std::vector<Finding>();
    for (const std::size_t index : assignedMaterials(stage)) {
        const MtlCatalog::Definition* definition = reading.find(saved.origins[index]);
        if (definition == nullptr) {
            continue;
        }
        const LoadedBlock block{stage,
                                stage.record(index),
                                withoutComment(definition->block->name),
                                definition->values,
                                statementsOf(*definition),
                                idsByName};
        for (const auto& [convention, rule] : rules) {
            for (LoaderFault& fault : rule.find(block, convention)) {
                findings.push_back({rule.id, block.record.id, fault.text.replace("%1", paneName(paneFor(convention))),
                                    fault.remedy, rule.severity});
            }
        }
    }
    return findings;
}

LoaderChecks mtlLoaderChecks()
{
    LoaderChecks list{.ids = rvizCheckIds(), .run = checkForMtlLoaders};
    for (const LoaderRule& rule : allLoaderRules()) {
        list.conventions << rule.conventions;
        list.ids << rule.id;
    }
    list.conventions.removeDuplicates();
    return list;
}

} // namespace burnish
