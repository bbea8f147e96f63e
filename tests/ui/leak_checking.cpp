// Keeps LeakSanitizer from reporting what a bare Qt program with an OpenGL context loses too.
#ifdef __has_feature
#if __has_feature(address_sanitizer)

/// Mesa's globals would vanish with its unloading, and all that they point to would seem lost.
extern "C" int dlclose(void* /*library*/)
{
    return 0;
}

// NOLINTNEXTLINE(*-reserved-identifier, readability-identifier-naming): the sanitizer looks for this name.
extern "C" const char* __lsan_default_suppressions()
{
    return "leak:libdbus-1.so";
}

#endif
#endif
