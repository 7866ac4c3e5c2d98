#include "app/ui/commands/recovery_bar.h"

#include <QDateTime>
#include <QFileInfo>
#include <QFrame>
#include <QHBoxLayout>
#include <QLabel>
#include <QLocale>
#include <QMainWindow>
#include <QPushButton>
#include <QSizePolicy>
#include <QString>
#include <QToolBar>
#include <filesystem>
#include <utility>
#include <vector>

#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"

namespace sconce {

namespace {

using Recover = std::function<void(std::unique_ptr<Autosave>&)>;

class RecoveryBar : public QToolBar {
public:
    RecoveryBar(std::vector<std::unique_ptr<Autosave>> places, const Recover& recover) : places_(std::move(places)) {
        setObjectName("recovery");
        setMovable(false);
        toggleViewAction()->setVisible(false);
        auto* content = new QFrame;
        content->setObjectName("notice");
        content->setStyleSheet("#notice { background: #5a4718; border-radius: 3px; }");
        content->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        auto* row = new QHBoxLayout(content);
        row->setContentsMargins(10, 4, 4, 4);
        text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row->addWidget(text_, 1);
        add_button(row, "Recover",
                   "Opens the work as it was last autosaved. The level's file stays as it is until you save.",
                   [this, recover] {
                       recover(places_.front());
                       if (!places_.front()) next();
                   })
            ->setObjectName("Recover");
        add_button(row, "Discard", "Deletes the unsaved work for good.", [this] {
            places_.front()->discard();
            next();
        });
        add_button(row, "Later", "It is offered again at the next start.", [this] { next(); });
        addWidget(content);
        describe();
    }

private:
    void next() {
        places_.erase(places_.begin());
        if (!places_.empty()) return describe();
        hide();
        deleteLater();
    }

    void describe() {
        const std::filesystem::path level = places_.front()->level_file();
        const QDateTime time = QFileInfo(places_.front()->file()).lastModified();
        text_->setText(QString("Sconce closed with unsaved work on %1, autosaved %2.%3")
                           .arg(level.empty() ? "an untitled level" : to_qt(level.filename().string()),
                                QLocale::c().toString(time, "d MMM 'at' HH:mm"),
                                places_.size() > 1 ? QString(" %1 more to follow.").arg(places_.size() - 1) : ""));
        text_->setToolTip(plain_tip(to_qt(level.string())));
    }

    std::vector<std::unique_ptr<Autosave>> places_;
    QLabel* text_ = new QLabel;
};

}  // namespace

void offer_recovery(QMainWindow& window, const Recover& recover) {
    std::vector<std::unique_ptr<Autosave>> places = Autosave::abandoned();
    if (places.empty()) return;
    window.addToolBarBreak();
    window.addToolBar(new RecoveryBar(std::move(places), recover));
}

}  // namespace sconce
