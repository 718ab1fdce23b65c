// The labs as data. Each is a folder under course/labs/ with a lab.txt, whose format
// course/labs/instructors.md describes.
#ifndef XE_LAB_COURSE_COURSE_H
#define XE_LAB_COURSE_COURSE_H

#include <stdbool.h>
#include <stdint.h>

#include "xe/lab/course/fields.h"

// What flows at each point of the pipeline. run/stages.c says which stage leads from one to
// another.
typedef enum {
    LEVEL_SOURCE,
    LEVEL_TOKENS,
    LEVEL_AST,
    LEVEL_CHECKED,
    LEVEL_TYPED, // a checked tree whose types are inferred
    LEVEL_FLOW,
    LEVEL_ASSEMBLY,
    LEVEL_OUTPUT,
} Level;

typedef enum {
    BY_RECORDS,
    BY_BEHAVIOUR,
    BY_FOLDING,
    BY_ROUND_TRIP,
    BY_FIGURE,
    BY_INSTRUCTIONS,
    BY_VARIABLES,
    BY_LINKING,
    BY_INFERENCE,
} Judge;

// A written case is one program. A generated case stands for several programs, and each of those
// is a copy of the case with a `source` of its own.
typedef struct {
    const char *name, *rule, *source;
    const char *input;           // the lines that the program's input() reads, or NULL
    const char *meaning;         // the same program in plain XE, line for line; NULL if it is plain
    const char *figures;         // for BY_FIGURE: the first words of the lines that are judged
    struct Generator *generator; // NULL in a written case
    const Field *definition;     // its `case` line
    int part;                    // counted from 1
    int most;                    // of the instructions or variables that a judge counts; or 0
    double points;
    bool is_hidden; // no report shows anything of it but its name
    bool is_given;  // the starter passes it already
    bool is_added;  // it came from an instructor's --cases
} Case;

typedef struct {
    const char *title;
    Words hints;
} Part;

typedef struct {
    const char *name, *folder, *summary;
    const char *command;        // that runs the starter
    const char *python_command; // that runs the starter in Python; NULL if there is none
    const char *support;        // a folder beside the labs that the starter needs, or NULL
    const char *reference;      // a shell command that stands in where no stage does the lab's job
    int order;
    Level reads, writes;
    Judge judge;
    VECTOR(Part) parts;
    VECTOR(Case *) cases;
    uint64_t seed; // of the generated cases
} Lab;

typedef VECTOR(Lab *) Labs;

// course.c
const char *course_folder(void);
Labs all_labs(void);
Lab *lab_named(const char *name);
const Case *case_named(const Lab *lab, const char *name);

// reader.c
void read_lab_file(Lab *lab, const char *path);
void read_added_cases(Lab *lab, const char *path); // they come after the lab's own

#endif
