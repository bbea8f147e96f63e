#pragma once

#include <QString>

#include <functional>

namespace burnish {

/// What a reader in the child process tells that process, which limits its memory and its time.
struct ImportListener {
    /// Is told the size of each further file, or of as large a file as it stands for, before it is read.
    std::function<void(qint64)> expect = [](qint64 /*bytes*/) {};
    std::function<void(double)> advanced = [](double /*share*/) {};

    /// An empty folder, if the parent has made one. The parent also removes it, since the child may be killed.
    QString scratchFolder;
};

} // namespace burnish
