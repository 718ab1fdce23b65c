// Places in the user's program, and the source lines that reports show.
//
// xe-lex gets the lines from the file. Later stages get them from the `; N|` comments of their
// input, so they may know only some, or none. File 0 is the program; XEL's imports follow.
#ifndef LIB_REPORT_SOURCE_H
#define LIB_REPORT_SOURCE_H

// Lines and columns count from 1, columns in characters. Line 0 means that the place is unknown.
typedef struct {
    int line, column, file;
} Place;

#define NOWHERE ((Place){0, 0, 0})

int compare_places(Place one, Place other); // as strcmp does, by file, line and column

typedef struct {
    const char *text; // without its line end
    int number;

    // Pointers to evenly spaced characters of a long line. source_at builds them when it needs to.
    int index_count;
    const char **index;
} SourceLine;

int add_source_file(const char *name); // returns its number
void forget_source_files(void);
int source_file_count(void);
const char *source_file_name(int file);

void add_source_line(int file, int number, const char *text);
void add_source_text(int file, const char *text); // all the lines of a tidied file

// The known lines of a file, in order.
const SourceLine *source_lines(int file, int *count);

const SourceLine *find_source_line(Place place); // NULL if it is not known
const char *source_line(Place place);            // its text, or NULL
const char *source_at(Place place); // the rest of that line, from the place on; "" if unknown

#endif
