/* A line on stderr, if that is a terminal, that shows how far long work is. */
#ifndef YOTS_VIEWS_PROGRESS_LINE_H
#define YOTS_VIEWS_PROGRESS_LINE_H

/* Nothing else may be printed between these two. The second wipes the line. */
void progress_line_start(void);
void progress_line_stop(void);

#endif
