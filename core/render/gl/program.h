#pragma once

#include "core/base/error.h"
#include "core/render/gl/gl_object.h"

#include <QByteArray>

#include <glm/mat4x4.hpp>

#include <map>
#include <span>

namespace burnish {

/// A line for a Program's `defines`.
QByteArray define(const QByteArray& name, std::size_t value);

/// The driver has refused to compile or to link a program.
class ShaderRefused : public Error {
public:
    explicit ShaderRefused(const QString& log);

    const QString& log() const { return m_log; }

private:
    QString m_log;
};

/// A linked pair of the files in shaders/.
class Program {
public:
    /// `fragmentUnit` is the source of one more fragment shader to link with, if any. Throws ShaderRefused.
    Program(const QByteArray& vertexFile, const QByteArray& fragmentFile, const QByteArray& defines,
            const QByteArray& fragmentUnit = {});
    ~Program();
    Q_DISABLE_COPY_MOVE(Program)

    void use() const { glUseProgram(m_id); }

    // Each overload sets a uniform of the program in use. A uniform that the variant has no use for is ignored.
    void set(const char* name, int value) const;
    void set(const char* name, float value) const;
    void set(const char* name, const glm::vec2& value) const;
    void set(const char* name, const glm::vec3& value) const;
    void set(const char* name, std::span<const glm::vec4> values) const;
    void set(const char* name, const glm::mat3& value) const;
    void set(const char* name, const glm::mat4& value) const;

private:
    GLint location(const char* name) const { return glGetUniformLocation(m_id, name); }

    GLuint m_id;
};

/// Compiles each variant once.
class ProgramCache {
public:
    const Program& use(const QByteArray& vertexFile, const QByteArray& fragmentFile, const QByteArray& defines = {},
                       const QByteArray& fragmentUnit = {});

private:
    std::map<QByteArray, Program> m_programs;
};

} // namespace burnish
