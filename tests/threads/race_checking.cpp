// ThreadSanitizer cannot see the locks inside libraries that were built without it, so it ignores their own calls of
// malloc, memcpy and the like. All of Burnish's code is checked.
#ifdef __has_feature
#if __has_feature(thread_sanitizer)

// NOLINTNEXTLINE(*-reserved-identifier, readability-identifier-naming): the sanitizer looks for this name.
extern "C" const char* __tsan_default_suppressions()
{
    // Qt Test's watchdog and the X11 plugin's event reader each destroy a QWaitCondition once their thread has ended.
    // If it has ended already, QThread::wait learns that under a QMutex, which the sanitizer cannot see. Burnish
    // itself has no QWaitCondition.
    // One function of LLVM releases its lock by a tail call, which counts as the driver's and is ignored, so that lock
    // would seem to be held for ever.
    return "called_from_lib:libQt6Test.so\n"
           "race:QWaitCondition::wakeAll\n"
           "race:QWaitCondition::~QWaitCondition\n"
           "deadlock:llvm::MCJIT::RegisterJITEventListener\n"
           "called_from_lib:swrast_dri.so\n";
}

// The sanitizer ends the process if a library that is suppressed is unloaded, as the driver is with its last context.
extern "C" int dlclose(void* /*library*/)
{
    return 0;
}

#endif
#endif
