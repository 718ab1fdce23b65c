// Finding the name that a misspelt word was meant to be.
//
//     Spelling spelling = {.word = "totl"};
//     for (each name in sight) consider_name(&spelling, name);
//     if (spelling.nearest) help("did you mean '%s'?", spelling.nearest);
#ifndef LIB_ADVICE_SPELLING_H
#define LIB_ADVICE_SPELLING_H

#include <stdbool.h>

typedef struct {
    const char *word;
    const char *nearest; // NULL until a name is near enough
    int distance;        // of the nearest: 0 if only the letter case differs
} Spelling;

// The word itself is passed over. Of names that are equally near, the first one wins.
void consider_name(Spelling *spelling, const char *name);
void consider_names(Spelling *spelling, const char *names); // with one space between them

// Adds "did you mean ...?" to the next report. False if no name was near enough.
bool suggest_nearest(const Spelling *spelling);

// Whether one of the words, given in lower case, is a whole word of the text in any letter case.
bool has_word_of(const char *text, const char *words);

#endif
