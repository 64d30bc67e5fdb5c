/* One playable layer's controller while the tools add to it. Its layers keep the numbers that they
 * arrive with, until it is finished. It belongs to its arena. For core/upload only. */
#ifndef YOTS_UPLOAD_PILE_H
#define YOTS_UPLOAD_PILE_H

#include "unity/graft.h"

typedef struct {
    Graft graft;
    size_t first_layer;
} PiledController;

typedef struct {
    Arena *arena;
    bool is_fx;
    Controller *controller;
    Indices order;           /* the layers that stay, the lowest first */
    LIST(double) priorities; /* of each layer, for pile_sort */
    Indices common;          /* the layers that serve all of a tool's components */
    LIST(PiledController) sources;
    LIST(Motion *) clips;
} Pile;

Pile *pile_create(Arena *arena, bool is_fx);

/* Adds all its layers on top, and returns the number of the first. Without an owner they keep
 * theirs. */
size_t pile_add_controller(Pile *pile, const Controller *from, Translation translation,
                           const char *owner);
/* A copy of the first motion of `from`. */
const Motion *pile_add_motion(Pile *pile, const Controller *from, Translation translation);

/* Declares a Float, or makes one of a parameter that has another type. */
size_t pile_float(Pile *pile, const char *name, double default_value);
typedef LIST(Curve) CurveList;
const Motion *pile_clip(Pile *pile, const char *name, CurveList curves);
/* A 1D tree that plays `at_0` and `at_1` there. */
const Motion *pile_switch(Pile *pile, const char *name, size_t parameter, const Motion *at_0,
                          const Motion *at_1);
/* Adds a layer on top, with one state that plays the motion, which may be NULL. */
size_t pile_add_layer(Pile *pile, const char *name, const Motion *motion, const char *owner);

/* The same for one that serves all of a tool's components. `owner` is the first to need it. */
size_t pile_add_common_layer(Pile *pile, const char *name, const Motion *motion, const char *owner);

/* Stands for the parameter, always 1, that each tool has for its direct trees. */
#define ALWAYS_ONE_NAME "__Upload/One"

/* A layer with a direct tree whose children all count in full. Zeroed, it is not made yet. */
typedef struct {
    Motion *tree;
    size_t layer, always_one;
} SharedTree;
SharedTree pile_add_shared_tree(Pile *pile, const char *name, const char *owner);
void shared_tree_add(const Pile *pile, SharedTree shared, const Motion *motion);

/* Properties that take the curves of others. Start with `{.leaders.index_of.arena = arena}`. */
typedef LIST(Binding) BindingList;
typedef struct {
    Bindings leaders;
    LIST(BindingList) of_leader;
} Followers;
void followers_add(Followers *followers, Binding leader, Binding follower);
BindingList followers_of(const Followers *followers, Binding leader);
/* Gives every clip that animates a leader the same curve for its followers. */
void pile_add_followers(Pile *pile, const Followers *followers);

/* `goes` has a flag for each layer. */
void pile_drop(Pile *pile, const bool *goes);
/* By priority; among equals, as they were. */
void pile_sort(Pile *pile);
/* For each layer, its place in the order, or NONE. */
size_t *pile_places(const Pile *pile);
/* Puts the layers in their order. `fx_places` is pile_places of FX, which has `fx_count` layers. */
const Controller *pile_finish(Pile *pile, const size_t *fx_places, size_t fx_count);

#endif
