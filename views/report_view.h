/* Findings and reports as rows that are as wide as a dialog. */
#ifndef YOTS_VIEWS_REPORT_VIEW_H
#define YOTS_VIEWS_REPORT_VIEW_H

#include "import/import.h"
#include "views/row.h"

/* After an empty row, unless it is the first. */
void report_add_paragraph(Rows *rows, Style style, const char *text);
/* The gravest first, without those that are `known`, unless those have errors. It may be NULL.
 * Returns how many are warnings. */
size_t report_add_findings(Rows *rows, const Diagnostics *diagnostics, const Diagnostics *known);
/* The outcome first, then each layer. */
void report_add_import(Rows *rows, const Import *import);

#endif
