#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QStatusBar>
#include <QTableWidget>
#include <QToolButton>
#include <QTreeWidget>

#include "app/ui/status_bar.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "entities/edit/sun.h"
#include "entities/edit/wiring.h"
#include "tests/gui/window_test.h"

namespace sconce::test {
namespace {

class Panels : public WindowTest {
protected:
    void SetUp() override {
        open_new();
        editor().look.preset = Preset::potato;
        editor().look.mode = ViewMode::wireframe;
        editor().pause_baking(true);
    }

    ObjectId add(const std::string& classname, const std::vector<KeyValue>& keys = {}) const {
        ObjectId id{};
        editor().edit("Add", [&](Transaction& edit) {
            const EntityClass& described = *editor().project().classes().find(classname);
            id = described.kind == EntityClass::Kind::point
                     ? add_point_entity(edit, described, {0, 0, 64})
                     : tie_to_entity(edit, add_primitive(edit, {}, {{0, 0, 0}, {32, 32, 32}}, "a"), described);
            for (const auto& [key, value] : keys) set_key(edit, {id}, key, value);
        });
        return id;
    }
    ObjectId add_block(const Bounds& box) const {
        ObjectId id{};
        editor().edit("Add", [&](Transaction& edit) { id = *add_primitive(edit, {}, box, "dev/grid_grey").begin(); });
        return id;
    }
    void select(const ObjectIds& objects) const { editor().workspace().select(with_members(level(), objects)); }
    const Entity& entity(ObjectId id) const { return *level().find<Entity>(id); }
    void run(const QString& command) const {
        window->findChild<QAction*>(command)->trigger();
        QTest::qWait(50);
    }
    QDockWidget& dock(const QString& name) const { return *window->findChild<QDockWidget*>(name); }
    QPoint cell(const QAbstractItemView* list, int row, int column = 0) const {
        return at(list->viewport(), list->visualRect(list->model()->index(row, column)).center());
    }
    bool view_has_the_keys() const { return window->views().isAncestorOf(QApplication::focusWidget()); }
};

TEST_F(Panels, EditingKeysInTheOutputsTableActOnItsWires) {
    const ObjectId relay = add("logic_relay");
    const Connection wire{"OnTrigger", "lamp", "TurnOn", "", 1.5};
    editor().edit("Wire", [&](Transaction& edit) { set_connections(edit, relay, {wire}); });
    select({relay});
    const std::size_t objects = level().objects().size();
    press("O");
    click(cell(find<QTableWidget>("outputs"), 0, 3));
    press("Ctrl+C");
    press("Ctrl+V");
    EXPECT_EQ(entity(relay).connections, (std::vector{wire, wire}));
    press("Del");
    EXPECT_EQ(entity(relay).connections, std::vector{wire});
    type("hum");  // As commands, these would hide it, show all and open Materials.
    press("Return");
    EXPECT_EQ(entity(relay).connections.at(0).parameter, "hum");
    EXPECT_EQ(level().objects().size(), objects);
}

TEST_F(Panels, EditingKeysInOtherPanelsLeaveTheObjectsAlone) {
    const ObjectId relay = add("logic_relay", {{"note", "x"}});
    editor().edit("Visgroup", [](Transaction& edit) { add_visgroup(edit, "Cellar"); });
    select({relay});
    const ObjectIds objects = all_objects(level());
    for (const auto& [panel, list] :
         {std::pair{"Materials", "materials"}, {"Visgroups", "visgroups"}, {"Problems", "problems"}}) {
        run(panel);
        find<QAbstractItemView>(list)->setFocus();
        for (const char* keys : {"Ctrl+X", "Ctrl+V", "Ctrl+D", "Ctrl+A", "Backspace"}) press(keys);
        EXPECT_EQ(all_objects(level()), objects) << panel;
        EXPECT_EQ(editor().workspace().selected(), ObjectIds{relay}) << panel;
    }
    editor().workspace().travel_to(2);
    click(cell(find<QAbstractItemView>("visgroups"), 0));
    press("Del");
    EXPECT_TRUE(level().settings().visgroups.empty());

    run("Properties");
    select({relay});
    for (QPushButton* button : dock("Properties").findChildren<QPushButton*>()) {
        if (button->text() == "Raw") button->click();
    }
    auto* raw = find<QTableWidget>("raw");
    raw->setCurrentItem(raw->findItems("note", Qt::MatchExactly).at(0));
    raw->setFocus();
    press("Ctrl+X");
    EXPECT_EQ(entity(relay).find("note"), nullptr);
    press("Ctrl+V");
    EXPECT_EQ(entity(relay).value("note"), "x");
    run("Delete");  // From the menu.
    EXPECT_EQ(level().find<Entity>(relay), nullptr);
}

TEST_F(Panels, EditingKeysInTheListOfLayersActOnTheLayers) {
    select({add_block({{0, 0, 0}, {64, 64, 64}})});
    press("Ctrl+Alt+V");
    auto* layers = find<QListWidget>("layers");
    const int before = layers->count();
    const ObjectIds objects = all_objects(level());
    click(cell(layers, 0));
    press("Ctrl+C");
    press("Ctrl+V");
    press("Ctrl+D");
    EXPECT_EQ(layers->count(), before + 2);
    press("Del");
    EXPECT_EQ(layers->count(), before + 1);
    EXPECT_EQ(all_objects(level()), objects);
}

TEST_F(Panels, SelectAllInAFilteredOutlinerTakesWhatIsListed) {
    const ObjectIds relays{add("logic_relay"), add("logic_relay")};
    click(at(find<QLineEdit>("Filter objects"), {8, 8}));
    type("relay");
    click(cell(find<QTreeView>("outline"), 0));
    press("Ctrl+A");
    EXPECT_EQ(editor().workspace().selected(), relays);
    press("Del");
    EXPECT_EQ(level().find<Entity>(*relays.begin()), nullptr);
}

TEST_F(Panels, EnterAndEscInAFieldGiveTheKeysBackToTheView) {
    const ObjectId relay = add("logic_relay");
    select({relay});
    fill_in("targetname", "first");
    EXPECT_TRUE(view_has_the_keys());
    press("Right");
    EXPECT_NE(entity(relay).origin(), glm::dvec3(0, 0, 64));

    click(at(find<QLineEdit>("targetname"), {8, 8}));
    type("oops");
    press("Esc");
    EXPECT_TRUE(view_has_the_keys());
    EXPECT_EQ(entity(relay).name(), "first");
    EXPECT_EQ(find<QLineEdit>("targetname")->text(), "first");
}

TEST_F(Panels, OnlySharedFlagsAreOfferedAndEachShowsItsOwnState) {
    const ObjectId door = add("func_door");
    select({door, add("trigger_once")});
    EXPECT_THROW(find<QCheckBox>("Opens when the player comes near"), std::out_of_range);
    EXPECT_THROW(find<QCheckBox>("The player sets it off"), std::out_of_range);

    const ObjectId slow = add("func_rotating", {{"spawnflags", "1"}});
    const ObjectId back = add("func_rotating", {{"spawnflags", "6"}});
    select({slow, back});
    EXPECT_EQ(find<QCheckBox>("Starts on")->checkState(), Qt::PartiallyChecked);
    click(at(find<QCheckBox>("Starts on"), {8, 8}));
    EXPECT_EQ(find<QCheckBox>("Starts on")->checkState(), Qt::Checked);
    EXPECT_EQ(entity(slow).value("spawnflags"), "1");
    EXPECT_EQ(entity(back).value("spawnflags"), "7");
}

/// After a slow frame all waiting input is served before any timer. These calls do the same: they run no event loop.
TEST_F(Panels, InputThatComesBeforeARefreshGoesToTheNewSelection) {
    const ObjectId first = add("light", {{"_light", "1 1 1 1"}});
    const ObjectId second = add("light", {{"_light", "2 2 2 2"}});
    QWindow* target = window->windowHandle();
    const auto hurried_click = [&](QPoint place) {
        const QPointF global = window->mapToGlobal(place);
        qt_handleMouseEvent(target, place, global, Qt::LeftButton, Qt::LeftButton, QEvent::MouseButtonPress, {}, 0);
        qt_handleMouseEvent(target, place, global, {}, Qt::LeftButton, QEvent::MouseButtonRelease, {}, 0);
    };
    const auto hurried_digit = [&](char digit) {
        qt_handleKeyEvent(target, QEvent::KeyPress, Qt::Key_End, {});
        qt_handleKeyEvent(target, QEvent::KeyPress, digit, {}, QString(QChar(digit)));
        qt_handleKeyEvent(target, QEvent::KeyPress, Qt::Key_Return, {});
    };

    select({first});
    run("Lights");
    const QPoint row = cell(find<QTreeWidget>("lights"), 2);
    QPoint field = at(find<QLineEdit>("_light"), {8, 8});
    hurried_click(row);
    hurried_click(field);
    hurried_digit('5');
    EXPECT_EQ(entity(first).value("_light"), "1 1 1 1");
    EXPECT_EQ(entity(second).value("_light"), "2 2 2 25");

    run("Properties");
    field = at(find<QLineEdit>("_light"), {8, 8});
    select({first});
    hurried_click(field);
    hurried_digit('7');
    EXPECT_EQ(entity(first).value("_light"), "1 1 1 17");
    EXPECT_EQ(entity(second).value("_light"), "2 2 2 25");
}

TEST_F(Panels, TheArrowsInTheListOfLightsSelectTheMarkedOne) {
    const ObjectId second = add("light");
    run("Lights");
    click(cell(find<QTreeWidget>("lights"), 0));
    press("Down");
    EXPECT_EQ(editor().workspace().lone_entity(), second);
}

TEST_F(Panels, AQuakeWorldShowsAndKeepsItsOwnSpellingOfAKey) {
    editor().edit("Quake", [](Transaction& edit) {
        set_key(edit, {ObjectId::world}, dialect_key, std::string(quake_dialect_value));
        set_key(edit, {ObjectId::world}, "_sun_mangle", "30 -60 0");
    });
    QTest::qWait(20);
    auto* field = window->findChild<QLineEdit*>("_sunlight_mangle");
    EXPECT_EQ(field->text(), "30 -60 0");
    field->setFocus();
    press("Ctrl+A");
    type("45 -10 0");
    press("Return");
    EXPECT_EQ(level().world().value("_sun_mangle"), "45 -10 0");
    EXPECT_EQ(level().world().find("_sunlight_mangle"), nullptr);
}

TEST_F(Panels, ProblemsOpensInFront) {
    const auto in_front = [&] { return !dock("Problems").visibleRegion().isEmpty(); };
    QToolButton& button = static_cast<StatusBar*>(window->statusBar())->problems_button();
    run("Logic");
    run("Problems");
    EXPECT_TRUE(in_front());
    for (const bool closed : {false, true}) {
        if (closed) dock("Problems").close();
        run("Logic");
        EXPECT_FALSE(in_front());
        click(at(&button, {8, 8}));
        QTest::qWait(50);
        EXPECT_TRUE(in_front()) << closed;
    }
}

TEST_F(Panels, ClosingReferenceGivesItsWidthBackToTheView) {
    run("Grading workspace");
    const int gallery = dock("Gallery").width();
    const int view = window->views().width();
    run("Reference");
    ASSERT_TRUE(QTest::qWaitFor([&] { return window->views().width() < view - 50; }));
    dock("Reference").close();
    EXPECT_TRUE(QTest::qWaitFor([&] { return std::abs(window->views().width() - view) <= 2; }));
    EXPECT_NEAR(dock("Gallery").width(), gallery, 2);
}

TEST_F(Panels, TieToEntityLetsTheClassBeTyped) {
    const ObjectId block = add_block({{0, 0, 0}, {32, 32, 32}});
    select({block});
    run("Materials");
    press("Ctrl+T");
    type("func_door");
    press("Return");
    EXPECT_EQ(entity(level().find<Solid>(block)->owner).classname(), "func_door");
    EXPECT_TRUE(view_has_the_keys());
}

TEST_F(Panels, AClickOnSeveralBrushesCyclesTheirHandles) {
    const ObjectIds blocks{add_block({{-192, -192, 0}, {-64, -64, 32}}), add_block({{96, 96, 0}, {192, 192, 32}})};
    const auto can_rotate = [&] {
        return std::ranges::any_of(
            editor().tools().tool().handles(window->views().views()[top]->projection),
            [](const Handle& handle) { return handle.hint.find("otate") != std::string_view::npos; });
    };
    for (const glm::dvec3& place : {glm::dvec3(-128, -128, 0), glm::dvec3(-128, 128, 0)}) {  // On one, and between.
        select(blocks);
        ASSERT_FALSE(can_rotate());
        click(at(top, place));
        EXPECT_EQ(editor().workspace().selected(), blocks);
        EXPECT_TRUE(can_rotate());
        editor().tools().tool().cycle();
        editor().tools().tool().cycle();
    }
}

TEST_F(Panels, ASunPresetReplacesTheSun) {
    add("light_environment", {{"targetname", "sun"}, {"angles", "0 135 0"}, {"_lightHDR", "255 0 0 900"}});
    press("Shift+E");
    auto* palette = find<QListWidget>("entities");
    for (const char* choice : {"Moonlight", "light_environment"}) {
        palette->setCurrentItem(palette->findItems(choice, Qt::MatchExactly).at(0));
        select({});
        click(at(top, {-128, 128, 0}));
        ASSERT_EQ(suns_of(level()).size(), 1U);
        const Entity& sun = entity(suns_of(level()).front());
        EXPECT_EQ(sun.value("_light"), "170 196 255 40");
        EXPECT_EQ(sun.value("_lightHDR"), "-1 -1 -1 1");
        EXPECT_EQ(sun.name(), "sun");
        EXPECT_EQ(sun.angles().y, 135);
    }
}

}  // namespace
}  // namespace sconce::test
