#pragma once

class QApplication;

namespace sconce {

/// Neutral dark greys, which leave colour judgement to the level, with one warm accent.
void apply_theme(QApplication& application);

}  // namespace sconce
