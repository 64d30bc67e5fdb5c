#include "support/dressed_fox.h"

#include "support/hand_made.h"

#define NO_ICON "{fileID: 0}"
#define ICON(guid) "{fileID: 2800000, guid: " guid ", type: 3}"
#define LOST_ICON ICON("99999999999999999999999999999999")

static const char *control(const char *name, int type, const char *parameter, int value,
                           const char *icon, const char *rest)
{
    return FORMAT("  - name: '%s'\n    icon: %s\n    type: %d\n    parameter:\n      name: %s\n"
                  "    value: %d\n    style: 0\n%s",
                  name, icon, type, parameter, value, rest);
}

#define PLAIN "    subMenu: {fileID: 0}\n    subParameters: []\n    labels: []\n"
#define AXES(lines) "    subMenu: {fileID: 0}\n    subParameters:\n" lines
#define TOGGLE(name, parameter, value) control(name, 102, parameter, value, NO_ICON, PLAIN)
#define BUTTON(name, parameter, value) control(name, 101, parameter, value, NO_ICON, PLAIN)
#define PAGE(file, ...) put_page(file, (const char *[]){__VA_ARGS__, NULL})

static const char *submenu(const char *name, const char *guid)
{
    return control(name, 103, "", 1, NO_ICON,
                   FORMAT("    subMenu: {fileID: 11400000, guid: %s, type: 2}\n"
                          "    subParameters: []\n    labels: []\n",
                          guid));
}

static const char *put_page(const char *name, const char *const *controls)
{
    Buffer out = {.arena = arena};
    buffer_format(
        &out,
        "%%YAML 1.1\n%%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &11400000\nMonoBehaviour:\n"
        "  m_Script: {fileID: -340790334, guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}\n"
        "  m_Name: %s\n  controls:\n",
        name);
    while (*controls)
        buffer_add(&out, *controls++);
    return put_text_asset(FORMAT("%s.asset", name), buffer_text(&out));
}

static void put_menus(void)
{
    put_asset("Star.png", '1');
    put_asset("Moon.png", '2');
    const char *shared = PAGE("Shared", TOGGLE("Wings", "Wings", 1));
    const char *outfits =
        PAGE("Outfits", TOGGLE("Suit", "Outfit", 1), TOGGLE("Dress", "Outfit", 2));
    const char *clothes = PAGE(
        "Clothes", control("Coat", 102, "Coat", 1, LOST_ICON, PLAIN), TOGGLE("On/Off", "Boots", 1),
        TOGGLE("Twin", "Tail", 1), TOGGLE("Twin", "Tail", 1), TOGGLE("Twin", "Ears", 1),
        submenu("Outfits", outfits), submenu("Shared", shared), TOGGLE("Hat too", "Hat", 1));
    const char *next = PAGE("Next", BUTTON("Honk", "Honk", 1), TOGGLE("Bell", "Bell", 1));
    const char *looks = PAGE("Looks", BUTTON("Warm", "Look", 1), BUTTON("Cool", "Look", 2));
    const char *fancy =
        PAGE("Fancy", TOGGLE("Horns", "Horns", 1), TOGGLE("Dress too", "Outfit", 2));
    PAGE("Menu", control("<b>Hat</b>", 102, "Hat", 1, ICON(GUID_OF_ONES), PLAIN),
         submenu("Clothes", clothes),
         control("Size", 203, "", 0, NO_ICON,
                 AXES("    - name: Size\n    labels:\n    - name: big\n      icon: {fileID: 0}\n")),
         control("Eyes", 201, "", 1, NO_ICON,
                 AXES("    - name: X\n    - name: Y\n    labels:\n    - name: up\n      icon: "
                      "{fileID: 0}\n")),
         submenu("Shared", shared), submenu("<i>Fancy</i>", fancy), submenu("Looks", looks),
         submenu("Next", next));
}

static const char *shown(HandMade *fx, const char *path, int value)
{
    return hand_clip(fx, FORMAT("%s|m_IsActive|1|%d", path, value));
}

static void toggle_layer(HandMade *fx, const char *name, const char *parameter)
{
    hand_layer(fx, name, NULL);
    hand_state(fx, "Off", shown(fx, name, 0), NULL);
    hand_state(fx, "On", shown(fx, name, 1), NULL);
    hand_transition(fx, "Off", "On", parameter, NULL);
    hand_transition(fx, "On", "Off", FORMAT("!%s", parameter), NULL);
}

static const char *child(const char *motion, int threshold)
{
    return FORMAT("  - m_Motion: %s\n    m_Threshold: %d\n    m_TimeScale: 1\n"
                  "    m_DirectBlendParameter: One\n",
                  motion, threshold);
}

static const char *tree(HandMade *fx, const char *name, int type, const char *parameter,
                        const char *first, const char *second)
{
    return hand_object(fx, 206,
                       FORMAT("BlendTree:\n  m_Name: %s\n  m_Childs:\n%s%s  m_BlendParameter: %s\n"
                              "  m_BlendType: %d\n",
                              name, child(first, 0), child(second, 1), parameter, type));
}

static const char *shape_tree(HandMade *fx, const char *shape, const char *parameter)
{
    return tree(fx, FORMAT("%s tree", shape), 0, parameter,
                hand_clip(fx, FORMAT("Body|blendShape.%s|137|0", shape)),
                hand_clip(fx, FORMAT("Body|blendShape.%s|137|100", shape)));
}

static void outfit_layers(HandMade *fx)
{
    hand_layer(fx, "Outfit", NULL);
    for (int i = 0; i < 3; i++) {
        const char *name = FORMAT("Outfit %d", i);
        hand_state(
            fx, name,
            hand_clip(fx, FORMAT("Suit|m_IsActive|1|%d;Dress|m_IsActive|1|%d", i == 1, i == 2)),
            NULL);
        hand_transition(fx, "any", name, FORMAT("Outfit=%d", i), NULL);
    }
    hand_layer(fx, "Looks", NULL);
    hand_state(fx, "Idle", NULL, NULL);
    for (int i = 1; i <= 2; i++) {
        const char *name = FORMAT("Look %d", i);
        hand_state(fx, name, NULL, NULL);
        hand_behaviour(
            fx, HAND_DRIVER,
            FORMAT("parameters:\n- type: 0\n  name: Coat\n  value: %d\nlocalOnly: 1", i == 1));
        hand_transition(fx, "Idle", name, FORMAT("Look=%d", i), NULL);
        hand_transition(fx, name, "Idle", FORMAT("Look!=%d", i), NULL);
    }
}

static void kept_layers(HandMade *fx, size_t first)
{
    hand_layer(fx, "Face",
               "m_Mask: {fileID: 31900000, guid: 33333333333333333333333333333333, type: 2}");
    hand_state(fx, "Calm", hand_clip(fx, "Body|blendShape.Smile|137|0"), NULL);
    hand_state(fx, "Happy", hand_clip(fx, "Body|blendShape.Smile|137|100"), NULL);
    hand_transition(fx, "Calm", "Happy", "GestureLeft=1&Ears", NULL);
    hand_transition(fx, "Happy", "Calm", "GestureLeft!=1", NULL);
    hand_layer(fx, "Echo", FORMAT("m_SyncedLayerIndex: %zu", first));
    hand_layer(fx, "Mute", NULL);
    hand_state(fx, "Idle", NULL, NULL);
    hand_state(fx, "Mute", NULL, NULL);
    hand_behaviour(fx, HAND_LAYER_CONTROL,
                   FORMAT("playable: 1\nlayer: %zu\ngoalWeight: 0\nblendDuration: 0", first));
    hand_transition(fx, "Idle", "Mute", "GestureLeft=2", NULL);
}

static const char *gesture_entry(void)
{
    HandMade *gesture = hand_made();
    hand_parameter(gesture, "Tail", HAND_BOOL, 0);
    toggle_layer(gesture, "Wag", "Tail");
    return FORMAT(
        "- type: 3\n  animatorController: {fileID: 9100000, guid: %s, type: 2}\n  isDefault: 0",
        put_text_asset("Gesture.controller", hand_text(gesture)));
}

void import_dressed_fox(void)
{
    static const char *const parts[] = {"Hat",  "Coat",  "Boots", "Tail",
                                        "Ears", "Wings", "Horns", "Honk"};
    static const char *const floats[] = {"Size", "Bell", "Voice", "X", "Y"};
    static const char *const ints[] = {"Outfit", "Look", "GestureLeft"};
    MadePrefab *fox = made_prefab("Fox");
    HandMade *fx = hand_made();
    hand_parameter(fx, "One", HAND_FLOAT, 1);
    for (size_t i = 0; i < COUNT_OF(floats); i++)
        hand_parameter(fx, floats[i], HAND_FLOAT, 0);
    for (size_t i = 0; i < COUNT_OF(ints); i++)
        hand_parameter(fx, ints[i], HAND_INT, 0);
    hand_layer(fx, "Base", NULL);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        made_object(fox, parts[i]);
        hand_parameter(fx, parts[i], HAND_BOOL, 0);
        toggle_layer(fx, parts[i], parts[i]);
    }
    kept_layers(fx, 1 + COUNT_OF(parts));
    outfit_layers(fx);
    hand_layer(fx, "Size", NULL);
    hand_state(fx, "Size", shape_tree(fx, "Big", "Size"), NULL);
    hand_layer(fx, "Tree", NULL);
    hand_state(
        fx, "All",
        tree(fx, "Root", 4, "One", shape_tree(fx, "Bell", "Bell"), shape_tree(fx, "Talk", "Voice")),
        NULL);
    /* Unity leaves such strays behind. This one leads to what the build takes out. */
    const char *big = shape_tree(fx, "Big", "Size");
    hand_layer(fx, "Size again", NULL);
    hand_state(fx, "Size", big, NULL);
    tree(fx, "Stray", 0, "Size", big, big);

    made_object(fox, "Suit");
    made_object(fox, "Dress");
    made_mesh(fox, "Body", "Smile Big Bell Talk", "Skin");
    made_descriptor(
        fox, hand_text(fx), "",
        "Hat|2|1;X|1;Coat|2;Boots|2|0|0;Tail|2;Ears|2|1;Wings|2;Horns|2;Honk|2;Outfit|0|2;"
        "Look|0;Size|1|0.25;Bell|2;Y|1",
        gesture_entry());
    put_prefab(fox);
    put_menus();
    put_text_asset(
        "Face.mask",
        "%YAML 1.1\n--- !u!319 &31900000\nAvatarMask:\n  m_Name: Face\n  m_Elements: []\n");
    put_file("Assets/Face.mask.meta", "guid: 33333333333333333333333333333333\n");
    output_of("yots-tui import " FOX " -o c.json");
}

const Descriptor *build_dressed_fox(void)
{
    output_of(BUILD_FOX);
    return open_avatar("Assets/T/YOTS_Avatar.prefab", NULL)->descriptor;
}

void assign_built_copies(void)
{
    static const char *const files[] = {"FX.controller", "Menu.asset", "Parameters.asset"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        output_of("sed -i \"s/%s/$(sed -n 's/^guid: //p' Assets/T/YOTS_Merged_%s.meta)/\" " FOX,
                  made_guid(files[i]), files[i]);
}

static const char *outline_of_page(const Page *page, bool in_full)
{
    Strings lines = {0};
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *each = &page->controls.items[i];
        Bytes text = json_text(each->from.file->source, each->from.node);
        const char *line = each->name,
                   *labels = strstr(text_slice(arena, text.data, text.length), "labels:");
        if (in_full)
            line = FORMAT("%s %d %s=%g %s (%s) %s", line, each->type, each->parameter, each->value,
                          each->icon ? each->icon : "-",
                          text_join(arena, each->sub_parameters, " "), labels);
        CHECK_SUCCEEDS(each->target.failure);
        APPEND(arena, &lines,
               each->submenu ? FORMAT("%s[%s]", line, outline_of_page(each->submenu, in_full))
                             : line);
    }
    return text_join(arena, lines, ", ");
}

const char *outline_of_menu(const Descriptor *descriptor, bool in_full)
{
    return outline_of_page(descriptor->own.menu.items[0], in_full);
}

const char *outline_of_parameters(const Descriptor *descriptor, bool in_full)
{
    Strings lines = {0};
    for (size_t i = 0; i < descriptor->own.parameters.all.count; i++) {
        const ExpressionParameter *each = &descriptor->own.parameters.all.items[i];
        APPEND(arena, &lines,
               in_full ? FORMAT("%s %d %g %d %d", each->name, each->type, each->default_value,
                                each->saved, each->synced)
                       : each->name);
    }
    return text_join(arena, lines, ", ");
}
