#include "core/render/software/tuning.h"

#include "core/render/gl/driver_names.h"

namespace burnish {

bool isTunedFor(const QString& driver)
{
    bool isChosen = false;
    const int choice = qEnvironmentVariableIntValue("BURNISH_SOFTWARE_TUNING", &isChosen);
    return isChosen ? choice != 0 : isSoftwareDriver(driver);
}

QByteArray unrolledLights(std::span<const equation::GpuLight> lights, std::span<const ShadowView::Kind> shadows)
{
    constexpr std::size_t mostCompiledIn = 8;
    QByteArray list;
    for (std::size_t index = 0; index < lights.size(); ++index) {
        const int shadow = shadows.empty() ? ShadowView::NoShadow : shadows[index];
        list += QString(" LIGHT(%1, %2, %3)").arg(index).arg(lights[index].type).arg(shadow).toLatin1();
    }
    return lights.size() <= mostCompiledIn ? "#define EACH_LIGHT" + list + '\n' : QByteArray();
}

} // namespace burnish
