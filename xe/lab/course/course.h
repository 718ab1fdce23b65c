// The labs as data. Each is a folder under course/labs/ with a lab.txt, whose format
// course/labs/README.md describes.
#ifndef XE_LAB_COURSE_H
#define XE_LAB_COURSE_H

#include <stdbool.h>

#include "lib/base/memory.h"

// What flows at each point of the pipeline. One of our stages leads from each level to the next.
typedef enum { LEVEL_SOURCE, LEVEL_TOKENS, LEVEL_AST, LEVEL_CHECKED, LEVEL_OUTPUT } Level;

typedef enum { BY_RECORDS, BY_BEHAVIOUR, BY_FOLDING, BY_ROUND_TRIP, BY_FIGURE } Judge;

typedef struct {
    const char *name, *rule, *source;
    const char *meaning; // the same program in plain XE, line for line; NULL if it is plain
    const char *figure;  // for BY_FIGURE: the first word of the line that is judged
    int part;            // counted from 1
} Case;

typedef struct {
    const char *title;
    Words hints;
} Part;

typedef struct {
    const char *name, *folder, *summary;
    const char *command;   // that runs the starter
    const char *support;   // a folder beside the labs that the starter needs, or NULL
    const char *reference; // for BY_FIGURE: the shell command that prints the right figures
    int order;
    Level reads, writes;
    Judge judge;
    VECTOR(Part) parts;
    VECTOR(Case *) cases;
} Lab;

typedef VECTOR(const Lab *) Labs;

const char *course_folder(void);

Labs all_labs(void);
const Lab *lab_named(const char *name);
const Case *case_named(const Lab *lab, const char *name);

#endif
