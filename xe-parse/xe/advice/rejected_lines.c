// Lines that XE's parser rejects, each with what to write instead. lib/advice/patterns.h explains
// the patterns; ^ is the token that the parser could not take.
#include "xe-parse/xe/advice/syntax_errors.h"

#define HEADERS "if|elif|while"
#define STEP(name, sign) "XE has no '" sign sign "'; write " name " = " name " " sign " 1"
#define UPDATE(sign)                                                                               \
    { "NAME ^ " sign "= CODE", "XE has no '" sign "='; write {NAME} = {NAME} " sign " {(CODE)}" }
#define UNCHANGING                                                                                 \
    "a list or a text never changes, so {NAME}[{CODE}] cannot be assigned\n"                       \
    "build a new one in a loop, with the new item in its place, and assign that to {NAME}"
#define NO_FLOOR_DIVISION                                                                          \
    "XE has no '//': a comment starts with '#', and (a - a % b) / b divides without a fraction"
#define WHOLE_QUOTIENT(divisor)                                                                    \
    "XE has no '//'; to divide and drop the fraction, write ({VALUE} - {VALUE} % " divisor         \
    ") / " divisor
#define NO_MEMBERSHIP                                                                              \
    "'in' belongs to 'for' alone; to search, write 'for item in {VALUE2}:', and test item == "     \
    "{VALUE}"
#define NO_TYPES "no types are written in XE; leave out "

// clang-format off
const Advice SYNTAX_SLIPS[] = {
    // Assignment
    UPDATE("+"), UPDATE("-"), UPDATE("*"), UPDATE("/"), UPDATE("%"),
    {"NAME ^ **=|//= ...", "XE has no '{WORD}'; write {NAME} = ... in full, with + - * / and %"},
    {"NAME ++ ^", STEP("{NAME}", "+")},
    {"... NAME ^ ++ ...", STEP("{NAME}", "+")},
    {"... ^ ++ NAME ...", STEP("{NAME}", "+")},
    {"... NAME -- ^ ...", STEP("{NAME}", "-")},
    {"NAME = ^ + VALUE", "to add to {NAME}, write {NAME} = {NAME} + {VALUE}; a positive number needs no sign"},
    {"NAME ^ := CODE", "assignment is a plain '=': {NAME} = {CODE}"},
    {"NAME ^ : CODE2 = CODE", NO_TYPES "': {CODE2}', and write {NAME} = {CODE}"},
    {"NAME [ ^ ] = CODE", "to add an item, write {NAME} = {NAME} + [{CODE}]"},
    {"NAME [ TEXT ] ^ =|+= ...", "XE has no dictionaries; keep a list of pairs, and add one with {NAME} = {NAME} + [[{TEXT}, value]]"},
    {"NAME [ CODE ] ^ =|+=|-=|*=|/=|++ ...", UNCHANGING},
    {"NAME [ CODE ] CODE2 ^ =|+=|-=|*=|/= ...", UNCHANGING},
    {"NAME ^ , ... = ...", "XE assigns one variable at a time; to swap two, keep one in a third variable first"},
    {"NAME = NAME2 ^ = PART", "XE assigns one variable at a time; write {NAME2} = {PART}, then {NAME} = {NAME2}, or compare with '=='"},
    {"NAME = PART ^ , NAME2 = ...", "put each assignment on a line of its own"},
    {"NAME = NUMBER ^ , NUMBER2", "a number has no ',' in it, and its fraction follows a '.'; a list needs brackets: [{NUMBER}, {NUMBER2}]"},
    {"NAME = PART ^ , CODE", "XE has no tuples; a list needs its brackets: {NAME} = [{PART}, {CODE}]"},
    {"return PART ^ , CODE", "a function returns one value; put several in a list: return [{PART}, {CODE}]"},
    {"NAME = ^", "give {NAME} a value after the '=', on the same line; '#' starts a comment"},
    {"NAME ^ NAME2 = ...", "a name is one word, and has no type before it; write {NAME}_{NAME2} or {NAME2}"},
    {"NAME - NAME2 ^ = ...", "a name cannot hold a '-'; write {NAME}_{NAME2}"},
    {"^ NUMBER = ...", "a name cannot start with a digit, and only a name can be assigned"},
    {"BUILTIN ( CODE ) ^ = NAME", "the variable goes on the left: {NAME} = {BUILTIN}({CODE})"},
    {"NAME ( NAME2 ) ^ = CODE", "to define a function, write 'function {NAME}({NAME2}):' with the body 'return {CODE}'\n"
                                "no call, and no item of a list, can be assigned"},
    {"NAME ( CODE? ) ^ = ...", "a call cannot be assigned; the variable goes on the left of '='"},
    {"PART ^ = NAME", "the variable goes on the left: {NAME} = {PART}; to compare, write '=='"},

    // Comparison
    {"... ^ === ...", "XE spells '===' as '=='"},
    {"... ^ !==|<> ...", "XE spells '{WORD}' as '!='"},
    {"... ^ =< ...", "'at most' is written '<='"},
    {HEADERS " ... ^ => ...", "'at least' is written '>='"},
    {"... ^ => ...", "'at least' is written '>='; XE has no arrow functions"},
    {"... <|>|= ^ = ...", "write '{WORD}=' with no space in it"},
    {"... ^ = = ...", "write '==' with no space in it"},
    {HEADERS " PART ^ = PART2 :?", "'=' assigns, and '==' compares: {WORD} {PART} == {PART2}:"},
    {HEADERS "|return ... VALUE ^ = VALUE2 ...", "'=' assigns, and '==' compares: {VALUE} == {VALUE2}"},
    {HEADERS "|return ... ^ = ...", "'=' assigns, and '==' compares; an assignment is a statement of its own"},
    {"... ^ is? greater|bigger|more|larger|higher than or ...", "'at least' is written '>='"},
    {"... ^ is? less|smaller|fewer|lower than or ...", "'at most' is written '<='"},
    {"... ^ is? greater|bigger|more|larger|higher|above|over than? VALUE ...", "write the comparison with a sign: > {VALUE}"},
    {"... ^ is? less|smaller|fewer|lower|below|under than? VALUE ...", "write the comparison with a sign: < {VALUE}"},
    {"... VALUE ^ is? between VALUE2 and VALUE3 ...", "write {VALUE} >= {VALUE2} and {VALUE} <= {VALUE3}"},
    {"... VALUE ^ is even ...", "write {VALUE} % 2 == 0"},
    {"... VALUE ^ is odd ...", "write {VALUE} % 2 != 0"},
    {"... ^ is <|>|<=|>=|==|!= ...", "leave out 'is'; the '{WORD}' says it all"},
    {"... VALUE ^ is not? in VALUE2 ...", NO_MEMBERSHIP},
    {"... ^ is not ...", "XE has no 'is not'; compare with '!='"},
    {"if|elif|while|return ... ^ is|equals|eq ...", "XE has no '{WORD2}'; compare with '=='"},
    {"... ^ not =|== ...", "'is not equal' is written '!='"},
    {"... VALUE ^ not VALUE2 ...", "'is not equal' is written {VALUE} != {VALUE2}"},
    {"... VALUE ^ not? in VALUE2 ...", NO_MEMBERSHIP},
    {"... VALUE ==|!=|<|>|<=|>= PART and|or ^ ==|!=|<|>|<=|>= VALUE2 ...",
     "each comparison needs both of its sides; write {VALUE} again after '{WORD2}': {VALUE} {WORD3} {VALUE2}"},

    // Other operators
    {"... /|% VALUE ^ ** 2 ...", "XE has no '**'; write ({VALUE} * {VALUE}), with the parentheses"},
    {"... VALUE ^ ** 2 ...", "XE has no '**'; write {VALUE} * {VALUE}"},
    {"... ^ ** ...", "XE has no '**'; multiply, as in x * x * x, or in a 'repeat' loop"},
    {"... *|/|% VALUE ^ // ...", NO_FLOOR_DIVISION},
    {"... VALUE ^ // NUMBER ...", WHOLE_QUOTIENT("{NUMBER}")},
    {"... VALUE ^ // NAME )|:?", WHOLE_QUOTIENT("{NAME}") "\na comment starts with '#'"},
    {"... ^ // ...", NO_FLOOR_DIVISION},
    {"... ^ /* ...", "XE has no block comments; a comment starts with '#', and runs to the end of its line"},
    {"... -- NAME ^ ...", "a comment starts with '#', not '--'"},
    {"^ >> > ...", "remove the '>>>', which is Python's prompt"},
    {"^ % ...", "a comment starts with '#', not '%'"},
    {"... NUMBER % ^ )|,? ...", "'%' is the remainder, and needs a value after it; for a percentage, write {NUMBER} / 100"},
    {"... ( int|float|double|String|string ) ^ VALUE ...", "XE has no casts; write convert({VALUE}, \"number\"), or \"text\"; n - n % 1 drops the fraction of n"},
    {"... ^ <<|>> ...", "XE has no '{WORD}'; multiply or divide by 2 to shift, and add to a list with items + [item]"},
    {"... (|=|,|return|if|while CODE? VALUE ^ x|X|times VALUE2 ...", "multiplication is '*': {VALUE} * {VALUE2}"},
    {"... VALUE ^ plus VALUE2 ...", "addition is '+': {VALUE} + {VALUE2}"},
    {"... VALUE ^ minus VALUE2 ...", "subtraction is '-': {VALUE} - {VALUE2}"},
    {"... VALUE ^ divided by VALUE2 ...", "division is '/': {VALUE} / {VALUE2}"},
    {"... ^ mod ...", "the remainder is written '%'"},
    {"... ^ div ...", "XE has no 'div'; (a - a % b) / b divides without a fraction"},
    {"... ^ xor ...", "XE has no 'xor'; '!=' does that for two booleans"},
    {"... VALUE ^ as NAME ...", "XE has no casts; write convert({VALUE}, \"number\"), or \"text\" or \"boolean\""},
    {"... (|=|,|[ ^ + ...", "XE has no '+' sign before a value; leave it out"},
    {"... typeof ^ VALUE ...", "write type({VALUE})"},
    {"... new ^ NAME ...", "XE has no 'new' and no objects; a list is written [] or [1, 2, 3]"},
    {"... [ PART? ^ :|:: ... ] ...", "XE has no slices; copy the part that you want in a 'while' loop, item by item"},
    {"... NAME ^ :: NAME2 ...", "XE has no modules or paths; a function is called by its name alone"},

    // Calls
    {"print|puts|echo|println|say|write|display ^ f TEMPLATE", "a call needs parentheses, and '+' joins the parts: print({TEMPLATE})"},
    {"print ^ CODE", "a call needs parentheses: print({CODE})"},
    {"puts|echo|println|say|write|display|output ^ CODE", "XE writes a line with 'print', and a call needs parentheses: print({CODE})"},
    {"call|run|do ^ NAME ...", "leave out '{WORD}': a call is only {NAME}(...)"},
    {"... BUILTIN ^ VALUE ...", "a call needs parentheses: {BUILTIN}({VALUE})"},
    {"print ( ... , end|sep ^ = ...", "print has no '{WORD}': it puts a space between values, and ends the line; build the line with '+' first"},
    {"function ... NAME ^ = ...", "a parameter has no default value; pass '{NAME}' in every call"},
    {"... NAME ( ... NAME2 ^ = ...", "arguments go by position, so leave out '{NAME2} ='; to compare, write '=='"},
    {"... NAME ( CODE ) ^ ( CODE2 ) ...", "all arguments share one pair of parentheses: {NAME}({CODE}, {CODE2}); to multiply, write '*'"},
    {"... )|] ^ ( ...", "only a function's name can be called; to multiply, write '*'"},
    {"... NUMBER ^ ( ...", "to multiply, write {NUMBER} * (...)"},
    {"CODE ^ ,", "a statement ends with its line; remove the ','"},
    {"... , ^ )|] ...", "remove the ',' before '{WORD}'"},
    {"... NAME [ PART ^ , ...", "each index has brackets of its own: {NAME}[{PART}][...]"},
    {"... [|( PART ^ for NAME in ...", "XE has no comprehensions; start with result = [], and in a 'for' loop write result = result + [{PART}]"},
    {"... VALUE ^ if PART else ...", "XE has no conditional expression; write 'if {PART}:' and 'else:', and put a statement under each"},
    {"... ^ if PART", "an 'if' comes first: write 'if {PART}:', and indent the statement under it"},
    {"... lambda ^ ...", "functions are not values in XE; define one with 'function', and call it by name"},
    {"... (|,|=|return ^ function ...", "functions are not values in XE; define one at the top level, and call it by name"},
    {"... =|(|,|[|return|in ( PART ^ , ...", "XE has no tuples; a list is written in square brackets"},

    // Texts
    {"... f ^ TEMPLATE ...", "XE has no f-strings; join the parts with '+': {TEMPLATE}"},
    {"... f|r|b|u ^ TEXT ...", "a text has no letter before it; leave out '{WORD}', or put ',' or '+' after it"},
    {"... \"\" ^ TEXT \"\" ...", "XE has no triple quotes; a comment starts with '#', and a text has one \" at each end"},

    // Headers
    {"function ^ ( ...", "a function needs a name: function name(...):"},
    {"function NAME ^ :?", "a function needs parentheses, even with no parameters: function {NAME}():"},
    {"function NAME ^ NAME2 ( ...", "a function's name is one word, with no type before it: {NAME}_{NAME2} or {NAME2}"},
    {"function NAME ^ CODE :", "the parameters go in parentheses: function {NAME}({CODE}):"},
    {"function NAME ( ... NAME2 ^ : ... ) ...", NO_TYPES "the ':' and the type after '{NAME2}'"},
    {"function NAME ( ... NAME2 ^ NAME3 ...", "a parameter is one name, with no type; put ',' between '{NAME2}' and '{NAME3}', or leave one out"},
    {"function NAME ( ... ^ *|** ...", "a function takes a fixed number of arguments; pass a list"},
    {"function CODE ^ -> CODE2 :?", NO_TYPES "'-> {CODE2}'"},
    {"repeat forever|always ^ :?", "a loop with no end is 'while true:'; leave it with 'break'"},
    {"repeat ^ times PART :?", "the count comes first: repeat {PART} times:"},
    {"VALUE ^ times :?", "write: repeat {VALUE} times:"},
    {"for ^ NUMBER :?", "to do something a number of times, write: repeat {NUMBER} times:"},
    {"for NAME ^ <|>|<=|>=|!= PART :", "a loop with a condition is 'while {NAME} {WORD} {PART}:'"},
    {"for NAME in PART ^ , CODE :", "a list needs its brackets: for {NAME} in [{PART}, {CODE}]:"},
    {"for NAME in range ^ VALUE :", "XE has no ranges; write 'repeat {VALUE} times:', or count with 'while'"},
    {"repeat PART ^ :?", "write: repeat {PART} times:"},
    {"for ^ in PART :", "name the variable that gets each item: for item in {PART}:"},
    {"for ^ ( NAME in PART ) :", "leave out the parentheses: for {NAME} in {PART}:"},
    {"else ^ PART :", "'else' takes no condition; write 'elif {PART}:', or a plain 'else:'"},
    {"while ^ :", "'while' needs a condition; a loop with no end is 'while true:'"},
    {"if|elif ^ :", "'{WORD}' needs a condition before the ':'; the branch for all other cases is 'else:'"},
    {"NAME ( CODE? ) ^ :", "to define a function, write 'function {NAME}({CODE}):'; a call has no ':'"},
    {"break|continue ^ ...", "'{WORD}' stands alone on its line, and acts on the innermost loop"},
    {0},
};
// clang-format on
