#pragma once

#include <QObject>
#include <QString>

namespace sconce {

// Qt takes any text that looks like HTML for HTML, and would even load its images. Names come from files.

/// Makes every label of the application show its text as it is, unless it asks for another format.
void keep_labels_plain(QObject& application);

/// A tool tip that shows `text` as it is.
QString plain_tip(const QString& text);

}  // namespace sconce
