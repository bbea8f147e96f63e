#pragma once

#include "core/mesh/mesh.h"
#include "core/scene/material.h"

#include <QByteArray>
#include <QString>

#include <map>

namespace burnish::test {

/// Gives a reader any bytes, and returns whether it either refused them or kept its promises.
using FuzzTarget = bool (*)(const QByteArray& content);

/// A path in a folder that holds nothing.
QString pathInEmptyFolder(const QString& name);

/// By the name of their folder in tests/fuzz/inputs.
const std::map<QString, FuzzTarget>& fuzzTargets();

/// Whether every field accepts its value.
template <class Owner>
bool isLegal(const Owner& owner)
{
    return std::ranges::all_of(fieldsOf<Owner>(),
                               [&](const Field<Owner>& field) { return field.accepts(field.get(owner)); });
}

bool isLegalMaterial(const Material& material);

/// Whether each corner has a finite position, a unit normal and a material.
bool isWhole(const Mesh& mesh);

} // namespace burnish::test
