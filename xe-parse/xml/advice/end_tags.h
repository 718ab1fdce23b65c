// Advice for an element whose end tag is wrong or missing.
#ifndef XE_PARSE_XML_ADVICE_END_TAGS_H
#define XE_PARSE_XML_ADVICE_END_TAGS_H

#include "lib/stream/ast.h"

// The parser's next token is another element's end tag, or the end of the file.
void advise_on_end_tag(const Ast *element);

#endif
