#pragma once

#include <QScopeGuard>

#include <epoxy/gl.h>

#include <functional>
#include <mutex>

namespace burnish::test {

/// Sends all of Burnish's calls of one OpenGL function to `replacement`, which may call `real`. Name the function by
/// epoxy's pointer, as in GlHook<glReadPixels>. Make and end the hook while nothing is being drawn.
template <auto& Pointer, class = std::remove_reference_t<decltype(Pointer)>>
class GlHook;

template <auto& Pointer, class Result, class... Arguments>
class GlHook<Pointer, Result (*)(Arguments...)> {
public:
    explicit GlHook(std::function<Result(Arguments...)> replacement)
    {
        hook() = std::move(replacement);
        original = std::exchange(Pointer, &callHook);
    }
    ~GlHook() { Pointer = original; }
    Q_DISABLE_COPY_MOVE(GlHook)

    static Result real(Arguments... arguments)
    {
        const std::scoped_lock lock(firstCall);
        if (std::exchange(isResolved, true)) {
            return original(arguments...);
        }
        // At a function's first call, epoxy looks it up, but only if its own stub is in the pointer.
        Pointer = original;
        const auto hookAgain = qScopeGuard([] { original = std::exchange(Pointer, &callHook); });
        return Pointer(arguments...);
    }

private:
    static Result callHook(Arguments... arguments) { return hook()(arguments...); }

    /// A function's static, since a hook may be made before main.
    static std::function<Result(Arguments...)>& hook()
    {
        static std::function<Result(Arguments...)> replacement;
        return replacement;
    }

    static inline std::mutex firstCall;
    static inline bool isResolved = false;
    static inline Result (*original)(Arguments...) = nullptr;
};

} // namespace burnish::test
