#include "core/render/gl/program.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/lighting/shader_source.h"
#include "core/render/gl/gl_errors.h"

#include <glm/gtc/type_ptr.hpp>

#include <array>

namespace burnish {
namespace {

/// Returns the compiler's log.
QByteArray attachShader(GLuint program, GLenum stage, const QByteArray& source)
{
    const GLuint shader = glCreateShader(stage);
    const char* text = source.constData();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    std::array<char, 2048> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    glAttachShader(program, shader);
    glDeleteShader(shader); // The shader lives on for as long as the program does.
    return log.data();
}

GLuint linkProgram(const QByteArray& vertexSource, const QByteArray& fragmentSource, const QByteArray& fragmentUnit)
{
    const GLuint program = glCreateProgram();
    const QByteArray compileLog =
        attachShader(program, GL_VERTEX_SHADER, vertexSource) +
        attachShader(program, GL_FRAGMENT_SHADER, fragmentSource) +
        (fragmentUnit.isEmpty() ? QByteArray() : attachShader(program, GL_FRAGMENT_SHADER, fragmentUnit));
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        checkForContextLoss();
        std::array<char, 2048> linkLog{};
        glGetProgramInfoLog(program, linkLog.size(), nullptr, linkLog.data());
        glDeleteProgram(program);
        throw ShaderRefused(QString::fromUtf8(compileLog + linkLog.data()));
    }
    return program;
}

} // namespace

QByteArray define(const QByteArray& name, std::size_t value)
{
    return "#define " + name + ' ' + QByteArray::number(value) + '\n';
}

ShaderRefused::ShaderRefused(const QString& log)
    : Error(tr("The graphics driver refused a shader. Updating the driver may help. It says: %1").arg(log)), m_log(log)
{
}

Program::Program(const QByteArray& vertexFile, const QByteArray& fragmentFile, const QByteArray& defines,
                 const QByteArray& fragmentUnit)
    : m_id(linkProgram(shaderSource(vertexFile, defines), shaderSource(fragmentFile, defines), fragmentUnit))
{
    use();
    static constexpr std::array<GLint, 8> units{0, 1, 2, 3, 4, 5, 6, 7};
    glUniform1iv(location("maps"), units.size(), units.data());
    glUniform1iv(location("layers"), units.size(), units.data());
    set("materials", static_cast<int>(materialTableUnit));
    set("sharpEnvironment", static_cast<int>(sharpEnvironmentUnit));
    set("blurredEnvironment", static_cast<int>(blurredEnvironmentUnit));
    set("shadowMaps", static_cast<int>(shadowUnit));
    set("groundShadow", static_cast<int>(shadowUnit));
    if (const GLuint block = glGetUniformBlockIndex(m_id, "Shadows"); block != GL_INVALID_INDEX) {
        glUniformBlockBinding(m_id, block, shadowBlockBinding);
    }
}

Program::~Program()
{
    glDeleteProgram(m_id);
}

void Program::set(const char* name, int value) const
{
    glUniform1i(location(name), value);
}

void Program::set(const char* name, float value) const
{
    glUniform1f(location(name), value);
}

void Program::set(const char* name, const glm::vec2& value) const
{
    glUniform2fv(location(name), 1, glm::value_ptr(value));
}

void Program::set(const char* name, const glm::vec3& value) const
{
    glUniform3fv(location(name), 1, glm::value_ptr(value));
}

void Program::set(const char* name, std::span<const glm::vec4> values) const
{
    glUniform4fv(location(name), static_cast<GLsizei>(values.size()), glm::value_ptr(values.front()));
}

void Program::set(const char* name, const glm::mat3& value) const
{
    glUniformMatrix3fv(location(name), 1, GL_FALSE, glm::value_ptr(value));
}

void Program::set(const char* name, const glm::mat4& value) const
{
    glUniformMatrix4fv(location(name), 1, GL_FALSE, glm::value_ptr(value));
}

const Program& ProgramCache::use(const QByteArray& vertexFile, const QByteArray& fragmentFile,
                                 const QByteArray& defines, const QByteArray& fragmentUnit)
{
    // A few switches are numbers, so a drag of one would pile up programs without end.
    constexpr std::size_t mostKept = 128;
    const QByteArray key = vertexFile + fragmentFile + defines + fragmentUnit;
    if (m_programs.size() >= mostKept && !m_programs.contains(key)) {
        m_programs.clear();
    }
    const Program& program = m_programs.try_emplace(key, vertexFile, fragmentFile, defines, fragmentUnit).first->second;
    program.use();
    return program;
}

} // namespace burnish
