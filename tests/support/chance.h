#pragma once

#include "core/scene/light.h"
#include "core/scene/material.h"
#include "core/scene/pane.h"

#include <random>

namespace burnish::test {

/// Seeded random values.
class Chance {
public:
    explicit Chance(unsigned seed) : m_engine(seed) {}

    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_engine); }
    int below(std::size_t count) { return static_cast<int>(m_engine() % count); }
    bool coin() { return below(2) == 0; }
    glm::dvec3 vector(double low, double high) { return {between(low, high), between(low, high), between(low, high)}; }
    glm::dvec3 direction();

    // Values such as people use.
    Material material();
    Light light();
    Pane pane();

    /// Any value that the field accepts, often from the far ends of what a double holds.
    Value legalValue(const FieldInfo& field);

    /// Gives every field but the paths any legal value.
    template <class Owner>
    Owner anyLegal(Owner owner = {})
    {
        for (const Field<Owner>& field : fieldsOf<Owner>()) {
            if (field.kind != FieldKind::ImageFile && (field.kind != FieldKind::Text || field.key == "name")) {
                field.set(owner, legalValue(field));
            }
        }
        return owner;
    }

private:
    double legalNumber(const Range& range);

    std::mt19937 m_engine;
};

} // namespace burnish::test
