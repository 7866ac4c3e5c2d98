#pragma once

#include <QMainWindow>
#include <functional>
#include <memory>

#include "app/project/autosave.h"

namespace sconce {

/// Offers the work that editors left behind when they died, one level after another, in a bar above the views. What
/// the user neither recovers nor discards is offered again at the next start. `recover` takes the place over if it
/// succeeds.
void offer_recovery(QMainWindow& window, const std::function<void(std::unique_ptr<Autosave>&)>& recover);

}  // namespace sconce
