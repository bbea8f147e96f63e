#pragma once

#include <QByteArrayList>
#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace burnish {

struct PlyType {
    std::size_t size = 0;
    double (*read)(const char*, bool bigEndian) = nullptr;
    double full = 1; ///< What stands for 100%.
};

struct PlyProperty {
    PlyType type;
    std::optional<PlyType> lengthType; ///< Of a list.
    std::string name;
};

struct PlyElement {
    std::string name;
    double count = 0;
    std::vector<PlyProperty> properties;

    /// The place of the first of `names` that is among its lists, or among its single values.
    std::optional<std::size_t> find(std::initializer_list<std::string_view> names, bool isList = false) const;
};

struct PlyHeader {
    std::string format;
    std::vector<PlyElement> elements;
    QByteArrayList textureFiles; ///< From MeshLab's comments.
    std::size_t bytes = 0;

    bool isText() const { return format == "ascii"; }
    bool isBigEndian() const { return format == "binary_big_endian"; }

    /// From the start of a file. Throws an Error that names `path` if that holds no whole header.
    static PlyHeader parse(std::string_view content, const QString& path);
};

} // namespace burnish
