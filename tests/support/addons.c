#include "support/addons.h"

#include "player/wearing.h"

#define SCRIPT_LINE "m_Script: {fileID: 11500000, guid: %s, type: 3}\n"
#define ASSET_START(script)                                                                        \
    "%%YAML 1.1\n%%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &11400000\nMonoBehaviour:\n"          \
    "  m_Script: {fileID: " script ", guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}\n"

int64_t made_addon(MadePrefab *made, const char *path, AddonKind kind, const char *fields)
{
    return made_component(made, path, CLASS_SCRIPT,
                          FORMAT(SCRIPT_LINE "%s", addon_script(kind), fields));
}

int64_t made_item(MadePrefab *made, const char *path, int type, const char *control,
                  const char *fields)
{
    return made_addon(made, path, MODULAR_ITEM,
                      FORMAT("Control: {type: %d, %s}\nMenuSource: 1\n%s", type, control, fields));
}

int64_t made_feature(MadePrefab *made, const char *path, const char *class_name, const char *data,
                     const char *actions)
{
    Buffer links = {.arena = arena}, entries = {.arena = arena};
    Strings all = text_split(arena, actions, ';');
    for (size_t i = 0; i < all.count; i++) {
        int length = (int)strcspn(all.items[i], " ");
        buffer_format(&links, "{rid: %zu}, ", i + 2);
        buffer_format(&entries, "  - {rid: %zu, type: {class: %.*s}, data: {%s}}\n", i + 2, length,
                      all.items[i], all.items[i] + length);
    }
    return made_component(
        made, path, CLASS_SCRIPT,
        FORMAT(SCRIPT_LINE
               "version: 3\ncontent: {rid: 1}\nreferences:\n  version: 2\n  RefIds:\n"
               "  - {rid: 1, type: {class: %s}, data: {state: {actions: [%s]}, %s}}\n%s",
               FURY_SCRIPT, class_name, buffer_text(&links), data, buffer_text(&entries)));
}

const char *to_id(int64_t id)
{
    return FORMAT("{fileID: %lld}", (long long)id);
}

const char *to_path(const char *path)
{
    return FORMAT("{referencePath: %s}", path);
}

const char *to_controller(const char *name, HandMade *controller)
{
    return FORMAT("{fileID: 9100000, guid: %s, type: 2}",
                  put_text_asset(FORMAT("%s.controller", name), hand_text(controller)));
}

static const char *to_asset(const char *name, const char *start, const char *key, const char *items)
{
    Buffer text = {.arena = arena};
    Strings all = text_split(arena, items, ';');
    buffer_format(&text, "%s  %s:%s\n", start, key, all.count ? "" : " []");
    for (size_t i = 0; i < all.count; i++)
        buffer_format(&text, "  - %s\n",
                      text_join(arena, text_split(arena, all.items[i], '|'), "\n    "));
    return FORMAT("{fileID: 11400000, guid: %s, type: 2}",
                  put_text_asset(FORMAT("%s.asset", name), buffer_text(&text)));
}

const char *to_menu(const char *name, const char *controls)
{
    return to_asset(name, FORMAT(ASSET_START("-340790334")), "controls", controls);
}

const char *to_parameters(const char *name, const char *parameters)
{
    return to_asset(name, FORMAT(ASSET_START("-1506855854")), "parameters", parameters);
}

const Upload *upload_of_file(const char *path)
{
    const Avatar *avatar = open_avatar(path, NULL);
    CHECK(avatar->descriptor);
    return upload(arena, &avatar->descriptor->own, avatar, NULL);
}

const Upload *upload_of(MadePrefab *made)
{
    return upload_of_file(put_prefab(made));
}

const char *uploaded_layers(const Upload *uploaded)
{
    Strings names = {0};
    for (size_t i = 0; i < uploaded->setup.fx->layers.count; i++)
        APPEND(arena, &names, uploaded->setup.fx->layers.items[i].name);
    return text_join(arena, names, ", ");
}

const char *uploaded_parameters(const Upload *uploaded)
{
    Strings all = {0};
    for (size_t i = 0; i < uploaded->setup.parameters.all.count; i++) {
        ExpressionParameter each = uploaded->setup.parameters.all.items[i];
        APPEND(arena, &all,
               FORMAT("%s:%s=%g%s", each.name, parameter_type_name(each.type), each.default_value,
                      each.synced ? "" : " local"));
    }
    return text_join(arena, all, ", ");
}

static const char *page_text(const Page *page, size_t depth)
{
    Strings all = {0};
    for (size_t i = 0; depth < 4 && i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        const char *parameter = control_main_parameter(control);
        APPEND(arena, &all,
               control->submenu
                   ? FORMAT("%s[%s]", control->name, page_text(control->submenu, depth + 1))
                   : FORMAT("%s(%.*s=%g)", control->name, (int)strcspn(parameter, "$"), parameter,
                            control->value));
    }
    return text_join(arena, all, ", ");
}

const char *uploaded_menu(const Upload *uploaded)
{
    return uploaded->setup.menu.count ? page_text(uploaded->setup.menu.items[0], 0) : "";
}

const char *uploaded_findings(const Upload *uploaded)
{
    Strings all = {0};
    for (size_t i = 0; i < uploaded->findings.all.count; i++)
        APPEND(arena, &all, uploaded->findings.all.items[i]->message);
    return text_join(arena, all, "\n");
}

static const char *parameter_starting(const Controller *fx, const char *start)
{
    for (size_t i = 0; i < fx->parameters.count; i++)
        if (text_starts_with(fx->parameters.items[i].name, start))
            return fx->parameters.items[i].name;
    FAIL("no parameter starts with %s", start);
}

double wearer_sees(const Upload *uploaded, const char *settings, const char *label)
{
    const Controller *fx = uploaded->setup.fx;
    MenuSettings set = {0};
    Strings all = text_split(arena, settings, '&');
    for (size_t i = 0; i < all.count; i++) {
        Strings sides = text_split(arena, all.items[i], '=');
        wearing_set(
            arena, uploaded, &set,
            (MenuSetting){parameter_starting(fx, sides.items[0]), strtod(sides.items[1], NULL)});
    }
    for (size_t i = 0; i < fx->properties.count; i++)
        if (text_equal(binding_label(arena, fx->properties.items[i]), label)) {
            WornValue worn = *wearing_values(arena, uploaded, set, (Indices){&i, 1});
            CHECK_TEXT(worn.shown.doubt, NULL);
            return worn.shown.number;
        }
    FAIL("nothing animates %s", label);
}
