// How the lexers go on after an error, for --recover. Each steps over what it could not read, and
// leaves an `error` token there, so that the parser does not report the same mistake again.
#ifndef XE_LEX_RECOVERY_H
#define XE_LEX_RECOVERY_H

#include "lib/report/recovery.h"
#include "xe-lex/scanner.h"

void lex_recovering(Language language);

void lex_xe_recovering(void);
void lex_xel_recovering(void);
void lex_xml_recovering(void);

// ---- What those three share

const Problem *attempt_rule(void (*rule)(void));

// Moves the cursor to the place, which may be behind it, but not before the position `earlier`.
void seek(Scanner earlier, Place place);

Token *last_token(void); // an `end` token if there is none yet

#endif
