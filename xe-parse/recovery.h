// How the parsers go on after an error, for --recover. The plain parser knows nothing of it: when
// it fails, the tokens of the broken statement are replaced by a stand-in, and it is run again.
//
//     while n > :          becomes        if true:
//         print(n)                            print(n)
//
// The tree then ends in an `error` node for each repair. That node tells the checker which line not
// to complain of, and which names that line may have declared.
#ifndef XE_PARSE_RECOVERY_H
#define XE_PARSE_RECOVERY_H

#include "lib/report/recovery.h"
#include "xe-parse/parser.h"

// Does all the work of the stage, with one parser for each language. Returns the exit status.
int parse_recovering(const char *path, Ast *(*const parsers[])(void));

typedef struct {
    bool is_follow_on; // the error only follows from an earlier one
    int resume;        // the index of a top-level statement, before which nothing has changed
} Repair;

// Each repairs the tokens around the one at this index, which the parser or the lexer rejected.
Repair repair_xe(int rejected);
Repair repair_xel(int rejected);
Repair repair_xml(int rejected);

// ---- The tokens that are being repaired

const Token *token_at(int index);                // past either end it is `end`
bool is_among(int index, const char *spellings); // a keyword or a symbol
bool is_kind(int index, TokenKind kind);

typedef VECTOR(Token) Tokens;

// `words` has a space between tokens, and spells those of layout NEWLINE, INDENT and DEDENT.
void add_stand_in(Tokens *tokens, Place place, const char *words);

void replace_tokens(int start, int end, Tokens replacement); // up to `end`, which stays

// ---- What the checker is told

void mark_damaged(Place place); // adds an `error` node
bool is_damaged(int index);     // whether the token's line has one

// Adds to the newest `error` node. A name stands for a variable of the code around the error, a
// call for any name of the whole file, and a break for the one jump at its place.
void add_doubt(AstKind kind, int index);

#endif
