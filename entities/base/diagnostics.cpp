#include "entities/base/diagnostics.h"

#include <utility>

namespace sconce {

std::string Diagnostic::text() const {
    return file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause;
}

InputError::InputError(std::string file, int line, std::string cause)
    : InputError(Diagnostic{std::move(file), line, std::move(cause)}) {}

InputError::InputError(Diagnostic diagnostic)
    : std::runtime_error(diagnostic.text()), diagnostic_(std::move(diagnostic)) {}

void Warnings::add_once(std::string subject, Diagnostic warning) {
    if (seen_.insert(std::move(subject)).second) unread_.push_back(std::move(warning));
}

std::vector<Diagnostic> Warnings::take() {
    return std::exchange(unread_, {});
}

}  // namespace sconce
