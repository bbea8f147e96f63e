#include "core/formats/child/import_messages.h"

#include "core/assets/limits.h"
#include "core/scene/value_text.h"

namespace burnish {

template <class Items>
void ImportChannel::passAll(Items& items)
{
    auto count = items.size();
    pass(count);
    if (static_cast<std::size_t>(count) > static_cast<std::size_t>(limits::imageBytes)) {
        throw std::bad_alloc();
    }
    items.resize(count);
    if constexpr (std::is_trivially_copyable_v<typename Items::value_type>) {
        passBytes(items.data(), count * sizeof(*items.data()));
    } else {
        for (auto& item : items) {
            pass(item);
        }
    }
}

/// As text, so that the receiver takes only what the fields accept.
template <class Owner>
void ImportChannel::passFields(Owner& owner)
{
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        QString text = formatValue(field.get(owner));
        pass(text);
        if (const std::optional<Value> value = parseValue(field, text)) {
            field.set(owner, *value);
        }
    }
}

void ImportChannel::pass(QString& text)
{
    passAll(text);
}

void ImportChannel::pass(ImportedMaterial& material)
{
    pass(material.explicitValues);
    passAll(material.origin.name);
    pass(material.origin.isUsed);
    passAll(material.origin.text);
    passAll(material.guessedKeys);
    pass(material.origin.reflectance);
    passFields(material.values);
    for (TextureMap& map : material.values.maps.items) {
        passFields(map);
    }
}

void ImportChannel::pass(ReportLine& line)
{
    pass(line.kind);
    pass(line.place.line);
    for (QString* text : {&line.place.file, &line.material, &line.text, &line.image, &line.unportableImage}) {
        pass(*text);
    }
}

void ImportChannel::pass(TriangleLabels& labels)
{
    std::vector<std::array<std::uint32_t, 2>> runs;
    labels.forEachRun([&](TriangleRun run, std::uint32_t label) { runs.push_back({run.end, label}); });
    passAll(runs);
    for (const auto& [end, label] : runs) {
        labels.extendTo(end, label);
    }
}

void ImportChannel::pass(FileLayout& layout)
{
    passAll(layout.partNames);
    pass(layout.parts);
    pass(layout.materials);
    pass(layout.primitives);
    std::vector<char> continues(layout.continuesPolygon.begin(), layout.continuesPolygon.end());
    passAll(continues);
    layout.continuesPolygon.assign(continues.begin(), continues.end());
}

void ImportChannel::pass(Imported& imported)
{
    Model& model = imported.model;
    forEachStream(model.mesh, [this](auto& stream) { passAll(stream); });
    passAll(model.mesh.indices);
    passAll(model.mesh.materialRanges);
    pass(model.mesh.origin);
    pass(model.mesh.bounds);
    pass(model.mesh.layout);
    pass(model.source);
    passAll(imported.materials);
    pass(imported.importer);
    passAll(imported.dependencies);
    passAll(imported.otherImages);
    QStringList names = model.embeddedImages.keys();
    passAll(names);
    for (const QString& name : names) {
        passAll(model.embeddedImages[name]);
    }
    pass(imported.up);
    passAll(imported.report);
}

} // namespace burnish
