#pragma once

#include <QObject>

#include <functional>

namespace burnish {

/// A follow-up that the user may take or ignore.
struct Offer {
    QString text;
    QString button;
    std::function<void()> accept;
};

/// How the file commands tell the user what came of them.
class Feedback : public QObject {
    Q_OBJECT

public:
    /// Runs `work`, and signals the message that it returns, or that of what it throws. Returns whether it succeeded.
    bool attempt(const std::function<QString()>& work);

Q_SIGNALS:
    /// For the status bar.
    void statusMessage(const QString& message);
    void failed(const QString& message);
    void offered(const burnish::Offer& offer);
};

} // namespace burnish
