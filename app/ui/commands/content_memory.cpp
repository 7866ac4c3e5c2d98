#include "app/ui/commands/content_memory.h"

#include <QByteArray>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QSettings>
#include <QString>
#include <QStringList>
#include <algorithm>
#include <vector>

#include "app/ui/qt_support.h"
#include "io/files/file_names.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

QString key_of(const fs::path& level, const QString& list) {
    const QByteArray hash =
        QCryptographicHash::hash(QByteArray::fromStdString(whole_path(level)), QCryptographicHash::Sha1);
    return "content/" + hash.toHex().left(16) + "-" + list;
}

/// The editor opens its first level before it has an application that could give these names.
QSettings settings() {
    return QSettings("sconce", "sconce");
}

void recall(const QString& key, std::vector<fs::path>& paths, bool must_exist) {
    for (const QString& text : settings().value(key).toStringList()) {
        const fs::path path = text.toStdString();
        if (std::ranges::count(paths, path, whole_path) == 0 && (!must_exist || QFileInfo::exists(text)))
            paths.push_back(path);
    }
}

void store(const QString& key, const std::vector<fs::path>& paths) {
    QStringList texts;
    for (const fs::path& path : paths) texts.push_back(to_qt(whole_path(path).string()));
    texts.isEmpty() ? settings().remove(key) : settings().setValue(key, texts);
}

}  // namespace

ContentOptions content_for(const fs::path& level, ContentOptions given) {
    recall(key_of(level, "places"), given.folders, false);
    recall(key_of(level, "fgds"), given.fgds, true);
    return given;
}

void remember_content(const fs::path& level, const ContentOptions& content) {
    store(key_of(level, "places"), content.folders);
    store(key_of(level, "fgds"), content.fgds);
}

}  // namespace sconce
