/* The stages of an audit, and what they share. All of it belongs to the arena. */
#ifndef YOTS_AUDIT_STAGES_H
#define YOTS_AUDIT_STAGES_H

#include "audit/audit.h"
#include "avatar/descriptor.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    size_t most_names;
    const Avatar *avatar;
    const Descriptor *descriptor;
    const Setup *setup;
    const Controller *fx;   /* the setup's */
    const Upload *uploaded; /* of the setup */

    bool *moves_nothing;   /* for each of the FX controller's properties: its target is absent */
    bool *weight_may_vary; /* for each FX layer */

    Strings unseen; /* what may read any parameter, for all that we know */
    Map read;       /* the parameters that something reads */
    Map effective;  /* those of them that change something */
} Auditor;

/* In the order in which they run. */
void audit_curves(Auditor *auditor);
void audit_layers(Auditor *auditor);
void audit_trace_parameters(Auditor *auditor);
void audit_menu(Auditor *auditor);
/* Returns the synced bits. */
size_t audit_parameters(Auditor *auditor);

/* Whether any of an FX layer's curves finds its target. */
bool audit_layer_has_targets(const Auditor *auditor, size_t layer);
/* False for a layer whose weight is 0, and stays so. */
bool audit_layer_may_show(const Auditor *auditor, size_t layer);
/* Whether Modular Avatar, VRCFury or lilycalInventory will change the avatar on upload. */
bool audit_is_changed_on_upload(const Auditor *auditor);

/* Wording */

Span audit_layer_span(const Auditor *auditor, size_t layer);
/* Where it stands in its file; for what a tool makes up, the avatar's file. */
Span audit_span(const Auditor *auditor, Provenance from);
/* "a", "b" and 7 more: each name once, in quotes. */
const char *audit_names(const Auditor *auditor, Strings names);
/* The same after "layer" or "layers". */
const char *audit_layer_names(const Auditor *auditor, Indices layers);

/* Things of one kind that make one finding, which stands at the first of them. */
typedef struct {
    Strings names;
    Span span;
} AuditGroup;
void audit_group_add(const Auditor *auditor, AuditGroup *group, const char *name, Span span);

#endif
