#pragma once

#include <pugixml.hpp>

#include <string_view>

namespace burnish {

/// The name of an element or an attribute without its namespace's prefix, which each file chooses for itself.
template <class Named>
std::string_view localName(const Named& named)
{
    const std::string_view name = named.name();
    return name.substr(name.find(':') + 1);
}

inline pugi::xml_node localChild(const pugi::xml_node& parent, std::string_view name)
{
    return parent.find_child([name](const pugi::xml_node& child) { return localName(child) == name; });
}

inline pugi::xml_attribute localAttribute(const pugi::xml_node& element, std::string_view name)
{
    return element.find_attribute([name](const pugi::xml_attribute& each) { return localName(each) == name; });
}

} // namespace burnish
