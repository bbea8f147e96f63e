#pragma once

#include "core/scene/material.h"
#include "core/scene/scene.h"

namespace burnish {

/// A value that two sides have changed in different ways. All of it is text for people.
struct Conflict {
    QString subject;
    QString field;
    QString ours;
    QString theirs;
};

/// Brings together, field by field, what two sides have made of a common base.
class Merge {
public:
    enum class Outcome {
        OursWins,   ///< The changes of both, and ours in a conflict.
        TheirsWins, ///< The changes of both, and theirs in a conflict.
        /// Their value wins, except that a conflict keeps the base, so that a later merge finds the conflict again.
        NextBase,
    };

    explicit Merge(Outcome outcome) : m_outcome(outcome) {}

    Material operator()(const Material& base, const Material& ours, const Material& theirs);
    Scene operator()(const Scene& base, const Scene& ours, const Scene& theirs);

    /// The conflicts of all calls so far.
    const std::vector<Conflict>& conflicts() const { return m_conflicts; }

private:
    template <class Item>
    Item pick(const QString& field, const Item& base, const Item& ours, const Item& theirs);
    template <class Owner>
    Owner mergeFields(const Owner& base, const Owner& ours, const Owner& theirs, const QString& prefix = {});
    template <class Owner>
    std::vector<Owner> mergeList(const QString& label, const std::vector<Owner>& base, const std::vector<Owner>& ours,
                                 const std::vector<Owner>& theirs);

    Outcome m_outcome;
    QString m_subject;
    std::vector<Conflict> m_conflicts;
};

} // namespace burnish
