// Warnings for XML that XMLang runs although the standard forbids it, or that hides a surprise.
// Each kind is reported once, at its first place.
#ifndef XE_LEX_XML_ADVICE_ILL_FORMED_H
#define XE_LEX_XML_ADVICE_ILL_FORMED_H

#include "lib/report/source.h"

#include <stdint.h>

// These look at the source from the scanner's cursor on, and leave the cursor where it is.
void check_characters(void);                // the whole file
void check_declaration(const char *name);   // the cursor is just after `<?xml`
void check_space_before(const char *thing); // the cursor is where a space must be
void check_text_character(void);

void check_reference(Place place, int32_t character);
void check_edge_spaces(Place place, const char *start); // of the text from `start` to the cursor

#endif
