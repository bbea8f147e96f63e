#include "core/assets/shader_files.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/base/text.h"

namespace burnish {

QByteArray readShaderText(const QString& file)
{
    constexpr qint64 mostBytes = 1 << 18;
    if (isBuiltIn(file)) {
        if (file != startingShader && std::ranges::count(exampleShaders(), file, &ExampleShader::file) == 0) {
            QStringList files;
            std::ranges::transform(exampleShaders(), std::back_inserter(files), &ExampleShader::file);
            throw Error(
                file,
                tr("There is no such shader. The built-in ones are %1.").arg(quotedList(files << startingShader)));
        }
        return readResource("user-shaders/" + file.sliced(builtinPrefix.size()));
    }
    // A scene can name any file, and the compiler's errors would quote it.
    if (extensionOf(file) != "glsl") {
        throw Error(file, tr("The name of a shader must end in .glsl."));
    }
    return textOfFile(readFile(file, mostBytes));
}

bool loadShaders(Stage& stage)
{
    decltype(stage.shaders) named;
    for (const Pane& pane : stage.scene.panes) {
        const QString& file = pane.shader.file;
        if (stage.shaders.contains(file)) {
            named[file] = stage.shaders.value(file);
        } else if (pane.shader.isSet() && !named.contains(file)) {
            try {
                named[file] = std::make_shared<const UserShader>(UserShader::parse(readShaderText(file)));
            } catch (const Error& error) {
                named[file] = std::make_shared<const UserShader>(UserShader{.failure = error.cause()});
            }
        }
    }
    return std::exchange(stage.shaders, named) != named;
}

} // namespace burnish
