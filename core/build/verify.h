/* The whole of `verify`, for the command and the editor alike. */
#ifndef YOTS_BUILD_VERIFY_H
#define YOTS_BUILD_VERIFY_H

#include "build/forecast.h"
#include "proof/proof.h"

/* Proves a forecast without errors against the avatar's original assets. It fails if some of those
 * cannot be read, and may add to the plan's diagnostics. */
Failure verify_forecast(Arena *arena, const Forecast *forecast, Proof *proof);

#endif
