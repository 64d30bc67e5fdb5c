#include "unity/read/played_fields.h"

static const char *const of_any_object[] = {"serializedVersion",
                                            "m_ObjectHideFlags",
                                            "m_CorrespondingSourceObject",
                                            "m_PrefabInstance",
                                            "m_PrefabAsset",
                                            "m_PrefabParentObject",
                                            "m_PrefabInternal",
                                            "m_Name",
                                            NULL};

/* Mirroring and foot IK move only a humanoid's muscles, which FX cannot. A parameter's name counts
 * only with its flag. */
static const char *const of_a_state[] = {"m_Speed",
                                         "m_Transitions",
                                         "m_StateMachineBehaviours",
                                         "m_Position",
                                         "m_IKOnFeet",
                                         "m_WriteDefaultValues",
                                         "m_Mirror",
                                         "m_SpeedParameterActive",
                                         "m_MirrorParameterActive",
                                         "m_TimeParameterActive",
                                         "m_Motion",
                                         "m_Tag",
                                         "m_SpeedParameter",
                                         "m_MirrorParameter",
                                         "m_CycleOffsetParameter",
                                         "m_TimeParameter",
                                         NULL};

/* An interruption changes when a layer comes to rest, not where. */
static const char *const of_a_transition[] = {"m_Conditions",
                                              "m_DstStateMachine",
                                              "m_DstState",
                                              "m_Solo",
                                              "m_Mute",
                                              "m_IsExit",
                                              "m_TransitionDuration",
                                              "m_TransitionOffset",
                                              "m_ExitTime",
                                              "m_HasExitTime",
                                              "m_HasFixedDuration",
                                              "m_InterruptionSource",
                                              "m_OrderedInterruption",
                                              "m_CanTransitionToSelf",
                                              NULL};

/* Unity's usual values are 0, nothing, an empty list and a reference to nothing. */
static bool is_set(const Json *node)
{
    JSON_EACH (part, node)
        if (node->kind == JSON_ARRAY || is_set(part))
            return true;
    const char *text = json_string(node, "");
    double number;
    return *text && !(number_parse(text, &number) && number == 0);
}

static const char *first_other(const Json *fields, const char *const *known)
{
    JSON_EACH (field, fields)
        if (field->key && is_set(field) && text_index(known, field->key) == NONE &&
            text_index(of_any_object, field->key) == NONE)
            return field->key;
    return NULL;
}

/* Under motion time a negative speed turns the clip round. */
const char *state_unplayed_field(const Json *fields)
{
    return unity_flag(fields, "m_TimeParameterActive") && unity_number(fields, "m_Speed") < 0
               ? json_member(fields, "m_Speed")->key
               : first_other(fields, of_a_state);
}

const char *transition_unplayed_field(const Json *fields)
{
    return first_other(fields, of_a_transition);
}
