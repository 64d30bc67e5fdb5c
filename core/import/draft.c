/* Gives the menu's controls to the toggles and presets that stand for them, and names the rest. */
#include "import/composer.h"

static size_t plain_toggle_for(Draft *draft, size_t parameter, double member, size_t part)
{
    Indices candidates = draft->toggles_of[parameter];
    size_t found = NONE;
    for (size_t i = candidates.count; i-- > 0;)
        if (same_member(draft->toggles.items[candidates.items[i]].member, member))
            found = candidates.items[i];
    return found != NONE
               ? found
               : draft_add_toggle(
                     draft, (DraftToggle){.parameter = parameter, member, {0, 1}, .part = part});
}

static const Press *press_of(const LayerPart *part, size_t parameter, double value)
{
    for (size_t i = 0; i < part->presses.count; i++)
        if (part->presses.items[i].button.parameter == parameter &&
            part->presses.items[i].button.value == value)
            return &part->presses.items[i];
    return NULL;
}

/* A preset names toggles, so what it sets needs one, even if only layers that are kept read it. */
static void take_what_is_set(const Draft *draft, size_t part, size_t *takers)
{
    const LayerPart *own = &draft->survey->parts.items[part];
    for (size_t i = 0; i < own->presses.count && !own->reason; i++)
        for (size_t j = 0; j < own->presses.items[i].sets.count; j++) {
            size_t parameter = own->presses.items[i].sets.items[j].parameter;
            Usage usage = survey_usage(draft->survey, parameter);
            if (takers[parameter] == NONE && usage.listed && !usage.sensor && !usage.has_puppet)
                takers[parameter] = part;
        }
}

/* For each parameter, a part that stays converted and reads, groups or sets it; else NONE. */
static size_t *find_takers(Draft *draft)
{
    const Survey *survey = draft->survey;
    size_t *takers = no_indices(draft->arena, survey->original->fx->parameters.count);
    for (size_t i = 0; i < survey->parts.count; i++) {
        const LayerPart *part = &survey->parts.items[i];
        for (size_t j = 0; j < part->reads.count && !part->reason; j++) {
            size_t parameter = part->reads.items[j], rivals = survey->rivals_of[parameter];
            takers[parameter] =
                takers[parameter] == NONE || part->presses.count ? i : takers[parameter];
            if (rivals == NONE || !part->has_drivers)
                continue;
            draft->is_group[rivals] = true;
            Indices members = survey->rivals.items[rivals].members;
            for (size_t k = 0; k < members.count; k++)
                takers[members.items[k]] = i;
        }
    }
    for (size_t i = 0; i < survey->parts.count; i++)
        take_what_is_set(draft, i, takers);
    return takers;
}

static void give_controls(Draft *draft, PlainControls controls, const size_t *takers)
{
    const Survey *survey = draft->survey;
    for (size_t i = 0; i < controls.count; i++) {
        const PlainControl *owned = &controls.items[i];
        size_t parameter =
            map_get(&survey->original->fx->parameter_of_name, owned->parameter->name);
        size_t part = parameter == NONE ? NONE : takers[parameter];
        if (part == NONE)
            continue;
        const Press *press = press_of(&survey->parts.items[part], parameter, owned->control->value);
        if (press) {
            APPEND(draft->arena, &draft->presets, (DraftPreset){owned, press, part});
            continue;
        }
        size_t index = plain_toggle_for(
            draft, parameter, owned->parameter->type == PARAMETER_INT ? owned->control->value : NAN,
            part);
        if (owned->control->type == CONTROL_BUTTON && draft_is_in_group(draft, parameter))
            continue; /* a member cannot be a button, so the control stays the avatar's */
        DraftToggle *toggle = &draft->toggles.items[index];
        toggle->control = owned;
        toggle->name = owned->control->name;
        toggle->menu = owned->menu;
        APPEND(draft->arena, &draft->order, index);
    }
}

/* Each of them needs a toggle, or the file would lose its default. */
static void cover_parameters(Draft *draft, const size_t *takers)
{
    const Survey *survey = draft->survey;
    for (size_t i = 0; i < survey->original->fx->parameters.count; i++) {
        if (takers[i] == NONE || (survey->parts.items[takers[i]].presses.count &&
                                  usage_is_button(survey_usage(draft->survey, i))))
            continue;
        const ExpressionParameter *listed = survey_usage(draft->survey, i).listed;
        if (listed->type != PARAMETER_INT)
            plain_toggle_for(draft, i, NAN, takers[i]);
        else if (listed->default_value != 0 || !draft->toggles_of[i].count)
            plain_toggle_for(draft, i, listed->default_value != 0 ? listed->default_value : 1,
                             takers[i]);
    }
}

/* A hidden toggle is called after a shown one of its parameter, or else after the parameter. */
static void name_hidden(Draft *draft)
{
    Map taken = {.arena = draft->arena};
    for (size_t i = 0; i < draft->order.count; i++) {
        const char *name = draft->toggles.items[draft->order.items[i]].name;
        if (!map_add(&taken, name))
            map_add(&draft->shared_names, name);
    }
    for (size_t i = 0; i < draft->toggles.count; i++) {
        DraftToggle *toggle = &draft->toggles.items[i];
        if (toggle->control)
            continue;
        const DraftToggle *first =
            &draft->toggles.items[draft->toggles_of[toggle->parameter].items[0]];
        const char *stem = survey_parameter_name(draft->survey, toggle->parameter);
        stem = !isnan(toggle->member) ? text_format(draft->arena, "%s %g", stem, toggle->member)
               : first->control       ? first->name
                                      : stem;
        toggle->name = stem;
        for (size_t number = 2; !map_add(&taken, toggle->name); number++)
            toggle->name = text_format(draft->arena, "%s (%zu)", stem, number);
        toggle->menu = first->control ? first->menu : "/";
        APPEND(draft->arena, &draft->order, i);
    }
}

size_t draft_toggle_for(const Draft *draft, Assignment assignment)
{
    Indices candidates = draft->toggles_of[assignment.parameter];
    size_t other = NONE;
    for (size_t i = 0; i < candidates.count; i++) {
        double member = draft->toggles.items[candidates.items[i]].member;
        if (isnan(member) || member == assignment.value)
            return candidates.items[i];
        other = assignment.value == 0 ? candidates.items[i] : NONE;
    }
    return other;
}

static void check_presses(Composer *composer, size_t index)
{
    Draft *draft = composer->draft;
    const Survey *survey = draft->survey;
    const LayerPart *part = &survey->parts.items[index];
    size_t owned = 0;
    for (size_t i = 0; i < draft->presets.count; i++)
        owned += draft->presets.items[i].part == index;
    if (owned < part->presses.count)
        composer_keep(composer, index,
                      "a button of it also drives another layer, or cannot be written as a preset");
    for (size_t i = 0; i < part->presses.count && !part->reason; i++) {
        const Press *press = &part->presses.items[i];
        if (draft->toggles_of[press->button.parameter].count)
            composer_keep(composer, index,
                          "its button both sets parameters and animates something");
        for (size_t j = 0; j < press->sets.count && !part->reason; j++)
            if (draft_toggle_for(draft, press->sets.items[j]) == NONE)
                composer_keep(
                    composer, index,
                    text_format(survey->arena, "it sets \"%s\", which no toggle can stand for",
                                survey_parameter_name(survey, press->sets.items[j].parameter)));
    }
}

bool draft_compose(Arena *arena, Survey *survey, PlainControls controls, Draft *draft)
{
    *draft = (Draft){
        arena, survey,
        .toggles_of = NEW_ARRAY(arena, Indices, survey->original->fx->parameters.count),
        .is_group = NEW_ARRAY(arena, bool, survey->rivals.count), .shared_names.arena = arena};
    Composer composer = {draft, true};
    const size_t *takers = find_takers(draft);
    stacking_compose(&composer);
    give_controls(draft, controls, takers);
    cover_parameters(draft, takers);
    name_hidden(draft);
    for (size_t i = 0; i < survey->parts.count; i++)
        if (!survey->parts.items[i].reason && survey->parts.items[i].presses.count)
            check_presses(&composer, i);
    for (size_t i = 0; i < draft->toggles.count; i++)
        if (!keys_can_write(draft->toggles.items[i].effects))
            composer_keep(
                &composer, draft->toggles.items[i].part,
                "it has a curve that no key can say, in a clip that is no .anim file of its own");
    return composer.is_sound;
}
