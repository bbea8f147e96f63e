#include "core/formats/scans/ply_materials.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/formats/scans/scan_readers.h"

#include <QFileInfo>

namespace burnish {

void PlyMaterials::define(const PlyElement& element, const PlyRows& rows)
{
    const auto numberOf = [&](const std::string& name, double otherwise, bool isShare) {
        constexpr int writtenDigits = 6;
        const std::optional<std::size_t> place = element.find({name});
        const double number =
            place ? rows.value(*place) / (isShare ? element.properties[*place].type.full : 1) : otherwise;
        return number >= 0 && number <= limits::coordinate ? roundToDigits(number, writtenDigits) : otherwise;
    };
    const auto colorOf = [&](const std::string& name, const Color& otherwise) {
        return Color(numberOf(name + "_red", otherwise.r, true), numberOf(name + "_green", otherwise.g, true),
                     numberOf(name + "_blue", otherwise.b, true));
    };
    Material material;
    material.ambient = colorOf("ambient", material.ambient);
    material.diffuse = colorOf("diffuse", material.diffuse);
    material.specular = colorOf("specular", Color(0));
    material.shininess = numberOf("specular_power", material.shininess, false);
    material.specularEnabled = material.shininess != 0;
    material.opacity = std::min(numberOf("opacity", 1, true), 1.0);
    if (m_defined.size() < limits::materials) {
        m_defined.push_back(material);
    }
}

std::uint32_t PlyMaterials::use(double materialNumber, double textureNumber)
{
    const std::pair numbers(indexBelow(materialNumber, m_defined.size()),
                            indexBelow(textureNumber, m_textureFiles.size()));
    if (const auto known = m_used.find(numbers); known != m_used.end()) {
        return known->second;
    }
    const bool isDefined = numbers.first < m_defined.size();
    const bool hasTexture = numbers.second < m_textureFiles.size();
    const ResolvedPath image = hasTexture ? PathResolver(folderOf(m_imported.path))
                                                .findEncoded(m_textureFiles[numbers.second], folderOf(m_imported.path))
                                          : ResolvedPath();

    // The first texture goes on the default material, and the others on materials that are named after them.
    std::uint32_t index = 0;
    if (!isDefined && (numbers.second == 0 || m_textureFiles.isEmpty())) {
        index = m_imported.defaultMaterial();
    } else {
        Material material = isDefined ? m_defined[numbers.first] : Material();
        material.name = m_imported.claimName(isDefined ? QString() : QFileInfo(image.path).completeBaseName());
        index = m_imported.add(material);
    }
    if (hasTexture) {
        Material& material = m_imported.materials[index].values;
        material.maps[MapSlot::Diffuse].file =
            reportedImagePath(image, {m_imported.path}, material.name, m_imported.report);
        material.diffuse = isDefined && material.diffuse != Color(0) ? material.diffuse : Color(1);
    }
    return m_used[numbers] = index;
}

} // namespace burnish
