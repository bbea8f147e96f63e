#pragma once

#include "core/formats/interface/plans.h"
#include "core/formats/robot/description.h"

namespace burnish {

/// Changes the XML of a description, and leaves every other byte of its files as it is.
class DescriptionEditor {
public:
    /// `model` has the images that materials may embed. Copies of those go into `plan`.
    DescriptionEditor(Description& description, const Model& model, SavePlan& plan)
        : m_description(description), m_model(model), m_plan(plan)
    {
    }

    /// Writes the values in which `after` differs from `before`. Returns what the files will then give.
    Material write(const DescribedMaterial& material, const Material& before, const Material& after);

    /// Adds a <material> with the name and the values of `values` to the description's own file.
    DescribedMaterial define(const Material& values);

    /// Returns whether the material has a name in the files.
    bool rename(const DescribedMaterial& material, const QString& name);

    /// `material` must be a named one.
    void assign(const DescribedVisual& visual, const DescribedMaterial& material);

    /// Returns whether it could, which it cannot while anything refers to the material.
    bool remove(const DescribedMaterial& material);

    /// Puts the files that have changed into the plan.
    void finish();

private:
    static Material writeMjcf(const DescribedMaterial& material, const Material& before, const Material& after);
    void writeTexture(const XmlElement& material, const QString& image);

    /// The elements that name a material, other than its definitions, and the attribute in which they do.
    std::vector<XmlElement> referencesTo(const DescribedMaterial& material);
    QByteArray referringAttribute() const { return m_description.isMjcf ? "material" : "name"; }

    Description& m_description;
    const Model& m_model;
    SavePlan& m_plan;
};

} // namespace burnish
