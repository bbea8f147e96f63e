#include "core/scene/environment.h"

#include "core/base/text.h"
#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"

namespace burnish {

template <>
const std::vector<Field<Environment>>& fieldsOf<Environment>()
{
    using E = Environment;
    static const QString group = tr("Environment");
    const auto whenSet = [](const E& environment, const FieldContext& /*context*/) {
        return hiddenIf(!environment.isSet());
    };
    static const std::vector<Field<E>> fields{
        bindField<E>(&E::file, {.key = "file",
                                .label = tr("Picture"),
                                .group = group,
                                .help = tr("What reflections show: an equirectangular Radiance .hdr or other image, "
                                           "or builtin:NAME."),
                                .kind = FieldKind::ImageFile}),
        bindField<E>(&E::rotation,
                     {.key = "rotation",
                      .label = tr("Rotation"),
                      .group = group,
                      .help = tr("Turns the environment about the upright axis, from +z toward +x."),
                      .slider = {-180, 180},
                      .unit = "°"},
                     whenSet),
        bindField<E>(&E::intensity,
                     {.key = "intensity",
                      .label = tr("Brightness"),
                      .group = group,
                      .help = tr("Multiplies the picture."),
                      .legal = notNegative,
                      .slider = {0, 4}},
                     whenSet),
    };
    return fields;
}

} // namespace burnish
