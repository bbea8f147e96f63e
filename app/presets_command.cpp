#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"
#include "core/library/presets.h"

namespace burnish {

ExitStatus runPresets(const Request& request)
{
    constexpr int categoryWidth = 12;
    Report report;
    Json list = Json::array();
    QString table;
    for (const Preset& preset : allPresets(report)) {
        list.items.push_back(materialToJson(preset.material, std::identity(), OptionalFields::Always)
                                 .add("category", Json::string(preset.category)));
        table += preset.category.leftJustified(categoryWidth) + printable(preset.material.name) + '\n';
    }
    printWarnings(report);
    printResult(request.json ? formatJson(list) + '\n' : table.toLocal8Bit());
    return Success;
}

} // namespace burnish
