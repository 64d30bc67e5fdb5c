/* One slice of each controller, played side by side. For the proof only. */
#ifndef YOTS_PROOF_TRIAL_H
#define YOTS_PROOF_TRIAL_H

#include "proof/proof.h"

enum { SIDE_OWN, SIDE_BUILT, SIDE_COUNT };

/* Whether a layer plays a state with Write Defaults off. */
typedef enum { KEEPS_NEVER, KEEPS_SOMETIMES, KEEPS_ALWAYS, KEEPS_COUNT } Keeps;

typedef struct {
    const Controller *controller;
    Slicer *slicer;
    size_t *twins; /* for each layer, the same one on the other side; NONE if that has none */
    Keeps *keeps;  /* for each layer */
    size_t keeping[KEEPS_COUNT];
    bool *is_changed; /* for each layer: it has no twin */
    bool *is_built;
    bool *has_feedback; /* it is changed, and reads a parameter that a changed layer drives */
    bool *is_entangled; /* it is changed, or has such feedback on either side */
} Side;

typedef struct {
    Arena *arena;
    const Original *original;
    const Plan *plan;
    Side sides[SIDE_COUNT];
    Proof *proof;
} Prover;

/* Something that can change from outside the slices. */
typedef struct {
    enum { INPUT_PARAMETER, INPUT_WEIGHT, INPUT_SHARED_WEIGHT, INPUT_DEFAULTS } kind;
    const char *name;
    size_t at[SIDE_COUNT]; /* a parameter, or a layer of the slice; NONE where the side lacks it */
    Values values;         /* ascending */
    double start;
    bool is_slider, is_button, is_watched;
} TrialInput;

typedef struct {
    size_t input;
    double value;
} InputChange;
typedef LIST(InputChange) Move;

typedef struct {
    Arena *arena;
    Prover *prover;
    Slice slices[SIDE_COUNT];
    Playback *playbacks[SIDE_COUNT];
    LIST(Binding)
    compared; /* the first properties of both slices. Without any, it is about drivers */
    Keeps outside[SIDE_COUNT];
    LIST(TrialInput) inputs;
    LIST(Move) drives; /* what a driver outside the slices sets all at once */
} Trial;

/* trial_inputs.c */
void trial_find_inputs(Trial *trial);
/* trial.c. Adds to the proof. */
void trial_run(Trial *trial);

#endif
