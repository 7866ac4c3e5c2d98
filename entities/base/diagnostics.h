#pragma once

#include <set>
#include <stdexcept>
#include <string>
#include <vector>

namespace sconce {

/// Something wrong in a file that the user gave.
struct Diagnostic {
    std::string file;
    int line = 0;  ///< From 1; 0 where lines do not apply.
    std::string cause;

    /// "FILE:LINE: cause", or "FILE: cause" without a line.
    std::string text() const;
};

/// Bad input that stops the work.
class InputError : public std::runtime_error {
public:
    InputError(std::string file, int line, std::string cause);
    const Diagnostic& diagnostic() const { return diagnostic_; }

private:
    explicit InputError(Diagnostic diagnostic);
    Diagnostic diagnostic_;
};

/// Bad input that the work goes on without. Each distinct warning is kept once.
class Warnings {
public:
    void add(const Diagnostic& warning) { add_once(warning.text(), warning); }
    /// Keeps only the first warning about `subject`, wherever the others arise.
    void add_once(std::string subject, Diagnostic warning);

    /// The warnings added since the last call.
    std::vector<Diagnostic> take();

private:
    std::vector<Diagnostic> unread_;
    std::set<std::string> seen_;
};

}  // namespace sconce
