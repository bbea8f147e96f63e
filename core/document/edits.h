#pragma once

#include "core/document/document.h"

// The commands on a Document's undo stack. Each changes only the fields that it is about, so undoing one leaves alone
// what has come from disk since.
namespace burnish {

/// How a save has changed the model that earlier edits speak of.
struct ModelChange {
    std::function<void(std::vector<PartTriangles>&)> followFaces;
    bool isTurned = false; ///< The model has been written upright, so no earlier choice of its up axis applies.
};

class Edit : public QUndoCommand {
public:
    Edit(const QString& title, Document::Gesture gesture);

    int id() const override { return m_gesture; }
    void redo() override { apply(true); }
    void undo() override { apply(false); }
    virtual void follow(const ModelChange& /*change*/) {}

private:
    virtual void apply(bool forward) = 0;

    Document::Gesture m_gesture;
};

template <class Item>
struct Change {
    Item before;
    Item after;

    /// `current` with the change made, or taken back.
    Item appliedTo(const Item& current, bool forward) const
    {
        return Merge(Merge::Outcome::OursWins)(forward ? before : after, forward ? after : before, current);
    }
};

class Document::MaterialEdit : public Edit {
public:
    MaterialEdit(Document& document, const QString& title, const MaterialChanges& changes, Gesture gesture);

    bool mergeWith(const QUndoCommand* later) override;

private:
    void apply(bool forward) override;

    Document& m_document;
    std::map<MaterialId, Change<Material>> m_changes;
};

class Document::GuessConfirmation : public Edit {
public:
    GuessConfirmation(Document& document, const QString& title, std::vector<MaterialId> materials, QString key);

private:
    void apply(bool forward) override;

    Document& m_document;
    std::vector<MaterialId> m_materials;
    QString m_key;
};

/// Adds a key to a material's `keysToRewrite`.
class Document::RewriteRequest : public Edit {
public:
    RewriteRequest(Document& document, const QString& title, MaterialId material, QString key);

private:
    void apply(bool forward) override;

    Document& m_document;
    MaterialId m_material;
    QString m_key;
};

class Document::StructureEdit : public Edit {
public:
    StructureEdit(Document& document, const QString& title, StructureChange forward, StructureChange backward);
    void follow(const ModelChange& change) override;

private:
    void apply(bool forward) override;

    Document& m_document;
    StructureChange m_forward;
    StructureChange m_backward;
};

class Document::SceneEdit : public Edit {
public:
    SceneEdit(Document& document, const QString& title, Scene scene, Gesture gesture);
    void follow(const ModelChange& change) override;

    bool mergeWith(const QUndoCommand* later) override;

private:
    void apply(bool forward) override;

    Document& m_document;
    Change<Scene> m_change;
};

class Document::ShapeEdit : public Edit {
public:
    ShapeEdit(Document& document, const QString& title, const QString& builtinName);

private:
    void apply(bool forward) override;

    Document& m_document;
    std::shared_ptr<const Model> m_otherModel;
};

} // namespace burnish
