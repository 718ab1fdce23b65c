// What people bring to XE from Python, JavaScript, C, Java, Lua, Rust and the shell, each with the
// XE way. patterns.h explains the patterns. No row for a line may fit a line of correct XE.
#include "lib/advice/patterns.h"

#define DECLARERS "let|var|const|local|final|auto|val|dim|set"
#define TYPES "int|long|float|double|char|bool|boolean|string|String|str|number|text|list|size_t"
#define DEFINERS "def|fn|func|fun|define|sub|proc|procedure|method|Function"
#define OPENER ":|{|do|then?"

#define COUNTING(first, test, step)                                                                \
    "to count, write {NAME} = " first " before the loop, then 'while " test ":', and end "         \
    "its indented body with {NAME} = {NAME} " step
#define OR_REPEAT(count) "\nif the body does not use {NAME}, write: repeat " count " times:"
#define C_LOOP "for (? " DECLARERS "|" TYPES "? NAME =|:= PART ; PART2 ; "
#define ONLY_VISITS "XE's 'for' only visits the items of a list or a text\n"
#define NO_RANGE "XE has no ranges; "
#define FOR_EACH "write the loop as 'for {NAME} in {PART}:', and indent its body"
#define WITH_INDEX                                                                                 \
    "a 'for' has one variable; write 'for {NAME2} in {PART}:', and count in a variable of your "   \
    "own"
#define NO_IMPORTS                                                                                 \
    "XE has no imports: a program is one file, so write the functions that you need in it\n"       \
    "the built-in functions are {BUILTINS}"
#define NO_MAIN "XE needs no main function: the statements at the top level run in order"
#define NO_RECORDS                                                                                 \
    "XE has no classes or structs; keep the values in a list, and pass it to functions"
#define NO_EXCEPTIONS                                                                              \
    "XE has no exceptions; test for the problem with 'if', then print a message or return"
#define NO_SWITCH "XE has no '{WORD}'; test each case with 'if', 'elif' and 'else'"
#define NO_DO                                                                                      \
    "XE has no such loop; write 'while true:', and end its body with an 'if' that does 'break'"
#define EMPTY_LIST "an empty list needs no declaration and no type: {NAME} = []"
#define NO_CONSTANTS "XE has no constants; write {NAME} = {CODE}, and do not assign it again"

// clang-format off
const Advice FOREIGN_LINES[] = {
    // Comments
    {"// ...", "a comment starts with '#', not '//'"},
    {"/* ...", "XE has no block comments; start each line of a comment with '#'"},
    {"< ! -- ...", "a comment starts with '#'; if this file is XMLang, give it the ending .xml"},
    {"-- NAME", "XE has no '--'; write {NAME} = {NAME} - 1, or start a comment with '#'"},
    {"-- ...", "a comment starts with '#', not '--'"},

    // Pasted from a page
    {"`` `|``|TEXT ...", "the ``` only marks code on a page; remove this line, and the one that closes it"},
    {"NUMBER .|)|:? print|if|while|for|repeat|function ...", "lines are not numbered; remove the {NUMBER}, and what stands between it and the code"},
    {"NUMBER .|)|: NAME =|( ...", "lines are not numbered; remove the '{NUMBER}{WORD}'"},

    // Plain English, and Scratch
    {"set|let|make NAME to|be CODE", "assignment is '=': {NAME} = {CODE}"},
    {"change|increase NAME by CODE", "write {NAME} = {NAME} + {(CODE)}"},
    {"decrease|reduce NAME by CODE", "write {NAME} = {NAME} - {(CODE)}"},
    {"add VALUE to NAME", "write {NAME} = {NAME} + {VALUE}, or for a list {NAME} = {NAME} + [{VALUE}]"},

    // Empty collections
    {"... NAME : CODE = Vec :: new ( )", EMPTY_LIST},
    {"... NAME = Vec :: new ( )", EMPTY_LIST},
    {"... NAME = new ArrayList|LinkedList|List|Array CODE? ( )", EMPTY_LIST},
    {"... NAME = String :: new ( )", "an empty text needs no type: {NAME} = \"\""},

    // Loops that count
    {C_LOOP "NAME ++ ...", ONLY_VISITS COUNTING("{PART}", "{PART2}", "+ 1")},
    {C_LOOP "++ NAME ...", ONLY_VISITS COUNTING("{PART}", "{PART2}", "+ 1")},
    {C_LOOP "NAME -- ...", ONLY_VISITS COUNTING("{PART}", "{PART2}", "- 1")},
    {C_LOOP "NAME += VALUE ...", ONLY_VISITS COUNTING("{PART}", "{PART2}", "+ {VALUE}")},
    {C_LOOP "NAME -= VALUE ...", ONLY_VISITS COUNTING("{PART}", "{PART2}", "- {VALUE}")},
    {"for ( ; ; ) ...", "a loop with no end is 'while true:'"},
    {"for ... ; ... ; ...", ONLY_VISITS "to count, set a variable, test it with 'while', and change it in the body"},
    {"for NAME = PART , PART2 , - VALUE " OPENER, ONLY_VISITS COUNTING("{PART}", "{NAME} >= {PART2}", "- {VALUE}")},
    {"for NAME = PART , PART2 , VALUE " OPENER, ONLY_VISITS COUNTING("{PART}", "{NAME} <= {PART2}", "+ {VALUE}")},
    {"for NAME =|in|from PART ,|to|..= PART2 " OPENER, ONLY_VISITS COUNTING("{PART}", "{NAME} <= {PART2}", "+ 1")},
    {"for NAME = ...", ONLY_VISITS "to count, set {NAME} first, test it with 'while', and change it in the body"},
    {"for NAME in PART .. PART2 " OPENER, NO_RANGE COUNTING("{PART}", "{NAME} < {PART2}", "+ 1") "\nwith '<=', {PART2} is counted too"},

    // Other loops
    {"for NAME , NAME2 in enumerate|ipairs|pairs ( PART ) ...", WITH_INDEX},
    {"for NAME , NAME2 in ...", "a 'for' has one variable; visit one list, and take what else you need by its index"},
    {"for|foreach ( " DECLARERS "|" TYPES "? NAME of|in|: PART ) " OPENER, FOR_EACH},
    {"for|foreach each? NAME of|: PART " OPENER, FOR_EACH},
    {"for each|" DECLARERS " NAME in PART " OPENER, FOR_EACH},
    {"foreach NAME in PART " OPENER, FOR_EACH},
    {"for VALUE times ...", "to do something a number of times, write: repeat {VALUE} times:"},
    {"loop|do VALUE times ...", "to do something a number of times, write: repeat {VALUE} times:"},
    {"loop|forever :|{", "a loop with no end is 'while true:'; leave it with 'break'"},
    {"do :|{", NO_DO},
    {"repeat :|{?", "'repeat' needs a count, as in 'repeat 3 times:'; to go on until something happens, use 'while'"},
    {"repeat? until PART " OPENER, "XE has no 'until'; write: while not ({PART}):"},
    {"repeat while PART :", "leave out 'repeat': while {PART}:"},

    // What XE leaves out
    {"import|include|require|use|using|package NAME ...", NO_IMPORTS},
    {"import|include|require TEXT ...", NO_IMPORTS},
    {"import {|* ...", NO_IMPORTS},
    {"from CODE import ...", NO_IMPORTS},
    {"public? static? int|void|fn main ( CODE? ) {?", NO_MAIN},
    {"if __name__ == ...", NO_MAIN},
    {"public|pub|typedef? class|struct|interface|impl|trait NAME (|:|{|<|extends|implements ...", NO_RECORDS},
    {"public|pub|typedef? class|struct|interface NAME", NO_RECORDS},
    {"enum NAME ...", "XE has no enums; use a text or a number for each case"},
    {"try|finally :|{", NO_EXCEPTIONS},
    {"}? except|catch CODE? :|{", NO_EXCEPTIONS},
    {"raise|throw NAME ...", NO_EXCEPTIONS},
    {"raise|throw TEXT", NO_EXCEPTIONS},
    {"assert NAME ...", "XE has no 'assert'; test with 'if', and print a message"},
    {"switch|match|case|when CODE :|{", NO_SWITCH},
    {"global|nonlocal NAME ...", "XE has no '{WORD}': a function sees only its own variables\n"
                                 "pass '{NAME}' as a parameter, return its new value, and assign that where you call"},
    {"with CODE as NAME :", "XE has no 'with' and no files; a program reads with input() and writes with print()"},
    {"del|delete NAME ...", "XE has no '{WORD}', and a list never changes; build a new list of the items to keep"},
    {"goto NAME", "XE has no 'goto'; use 'while', with 'break' and 'continue'"},
    {"yield NAME ...", "XE has no generators; collect the values in a list, and return that"},

    // Output
    {"std? ::? cout << ...", "to write a line, call print(...), with commas between the values"},
    {"std? ::? cin >> NAME ...", "to read a line, write {NAME} = input(\"\")"},
    {0},
};

const Advice FOREIGN_OPENINGS[] = {
    // Functions
    {"pub|async? " DEFINERS " NAME ( ) ...", "XE defines a function with 'function': function {NAME}():"},
    {"pub|async? " DEFINERS " NAME ( ... : ... ) ...",
     "XE defines a function with 'function', and its parameters have no types: function {NAME}(...):"},
    {"pub|async? " DEFINERS " NAME ( CODE ) ...", "XE defines a function with 'function': function {NAME}({CODE}):"},
    {DEFINERS " NAME :|{?", "XE defines a function with 'function': function {NAME}():"},
    {"public|private? static? void|" TYPES " NAME ( ...",
     "a function starts with 'function', and no types are written: function {NAME}(...):"},
    {"local|async|export|public|static function NAME ...", "leave out '{WORD}': a definition starts with 'function'"},
    {DECLARERS "? NAME = lambda CODE : CODE2",
     "functions are not values in XE; write 'function {NAME}({CODE}):' with the body 'return {CODE2}'"},
    {DECLARERS "? NAME = function|lambda ...", "functions are not values in XE; write: function {NAME}(...):"},
    {DECLARERS "? NAME = ( CODE? ) => ...", "XE has no arrow functions; write: function {NAME}({CODE}):"},
    {DECLARERS "? NAME = NAME2 => ...", "XE has no arrow functions; write: function {NAME}({NAME2}):"},

    // Variables
    {DECLARERS " mut? NAME = { PART :|= ...", "XE needs no '{WORD}': assigning makes a variable"},
    {DECLARERS " mut? NAME = { CODE? }", "XE needs no '{WORD}': assigning makes a variable, so write {NAME} = [{CODE}]"},
    {DECLARERS " mut? NAME = vec ! [ CODE? ]", "XE needs no '{WORD}': assigning makes a variable, so write {NAME} = [{CODE}]"},
    {"const|final " TYPES "? NAME = CODE", NO_CONSTANTS},
    {"constant|static|define NAME = CODE", NO_CONSTANTS},
    {DECLARERS " mut? NAME = CODE", "XE needs no '{WORD}': assigning makes a variable, so write {NAME} = {CODE}"},
    {DECLARERS " mut? NAME : CODE2 = CODE", "XE needs no '{WORD}' and no type; write {NAME} = {CODE}"},
    {TYPES " NAME = CODE", "a variable has no declared type; leave out '{WORD}', and write {NAME} = {CODE}"},
    {TYPES " [ ] NAME = ...", "a variable has no declared type; write {NAME} = [...]"},
    {TYPES " NAME [ CODE? ] ...", "a variable has no declared type or size; write {NAME} = [...]"},
    {DECLARERS "|" TYPES " mut? NAME ...", "XE has no declarations; leave out '{WORD}', and give a first value, as in {NAME} = 0"},

    // Branches and blocks
    {"}? else if PART " OPENER, "XE spells 'else if' as one word: elif {PART}:"},
    {"}? else if ...", "XE spells 'else if' as one word: 'elif'"},
    {"}? elseif|elsif|elsf CODE " OPENER, "XE spells '{WORD}' as 'elif': elif {CODE}:"},
    {"unless PART :", "XE has no 'unless'; write: if not ({PART}):"},
    {"otherwise|default :", "the last branch of an 'if' is 'else:'"},
    {"if|elif|while|for CODE then|do :?", "a block starts with ':', not '{WORD2}': {WORD} {CODE}:"},
    {"if|elif|while|for PART then|do CODE end?", "write '{WORD} {PART}:', and put {CODE} on the next line, indented"},
    {"end if|while|for|repeat|function", "a block ends where its indentation ends; remove this line"},
    {0},
};

#define TO_NUMBER "convert({PART}, \"number\")"
#define ROUND_DOWN "({(PART)} - {(PART)} % 1)"
#define ITEM_BY_ITEM "XE has no {WORD}(); visit the items with 'for', and build the result yourself"

const Advice FOREIGN_CALLS[] = {
    // The built-in functions under other names
    {"len|size|strlen|sizeof|count|Length ( PART ) ...", "XE calls it 'length': length({PART})"},
    {"str|string|String|tostring|toString|to_string|to_s|text|repr ( PART ) ...",
     "write convert({PART}, \"text\"); '+' also joins any value to a text"},
    {"int|parseInt|atoi|Integer|to_i ( PART ,|) ...",
     "to make a number of a text, write " TO_NUMBER "\nto drop the fraction of n, write n - n % 1"},
    {"float|double|number|Number|num|tonumber|toNumber|parseFloat|parseDouble|atof|parse ( PART ) ...", "write " TO_NUMBER},
    {"bool|boolean|Boolean ( PART ) ...", "write convert({PART}, \"boolean\")"},
    {"typeof|isinstance|isArray ( PART ,|) ...", "type({PART}) gives \"number\", \"text\", \"boolean\" or \"list\""},
    {"printf|sprintf|format ( TEXT , ...", "XE has no format strings; give the values to print, as in print(\"Total:\", n), or join them with '+'"},
    {"println|printf|puts|echo|write|writeln|WriteLine|alert|say|display|output|show ( CODE? ) ...",
     "XE writes a line with 'print': print({CODE})"},
    {"log ( TEXT ...", "XE writes a line with 'print'"},
    {"raw_input|prompt|ask ( PART ) ...", "XE reads a line with 'input': input({PART})"},
    {"raw_input|read|readline|readLine|read_line|readln|ReadLine|nextLine|nextInt|gets|getline|scanf ( ...",
     "XE reads a line with 'input', as in: answer = input(\"Prompt: \")"},

    // Ranges, outside the header of a loop
    {"range|xrange ( ...", NO_RANGE "count with 'while', or write 'repeat n times:'"},
    {"enumerate|zip ( ...", "XE has no {WORD}(); keep an index in a variable, and count it up with 'while'"},
    {"ipairs|pairs|iter|chars|list|toCharArray ( PART ) ...", "'for' visits a list or a text as it is: for item in {PART}:"},
    {"list|array|Array|ArrayList|vec|tuple ( ...", "a list is written in square brackets: [] or [1, 2, 3]"},
    {"dict|Map|HashMap|set|Set|keys|values|items ( ...", "XE has no dictionaries or sets; use a list, such as a list of [key, value] pairs"},

    // Lists and texts
    {"append|push|push_back|insert ( PART , PART2 ) ...", "a list never changes, so make a longer one: {PART} = {PART} + [{PART2}]"},
    {"extend|concat|addAll|strcat|push_str ( PART , PART2 ) ...", "'+' joins two lists or two texts: {PART} + {(PART2)}"},
    {"unshift|prepend ( PART , PART2 ) ...", "a list never changes, so make a longer one: {PART} = [{PART2}] + {PART}"},
    {"pop ( PART ) ...", "a list never changes; its last item is {PART}[length({PART}) - 1], and a loop can copy the others"},
    {"append|push|insert|pop|shift|remove|splice|clear ( ...", "XE has no {WORD}(), as a list never changes; build a new one with '+', and assign it"},
    {"charAt|at|get ( PART , PART2 ) ...", "write {(PART)}[{PART2}]"},
    {"equals|strcmp ( PART , PART2 ) ...", "'==' compares any two values: {PART} == {PART2}"},
    {"isEmpty|is_empty|empty ( PART ) ...", "write length({PART}) == 0"},
    {"sum ( VALUE ) ...", "XE has no sum(); start with total = 0, then 'for item in {VALUE}:' add each item to it"},
    {"max|min ( ...", "XE has no {WORD}(); compare with 'if', in a function of your own"},
    {"contains|includes|indexOf|index|find|count|startswith|startsWith|endswith|endsWith|any|all ( ...",
     "XE has no {WORD}(); visit the items with 'for', and compare each with '=='"},
    {"upper|lower|toUpperCase|toLowerCase|to_uppercase|to_lowercase|capitalize|title|ord|chr ( ...",
     "XE has no {WORD}(), and no character codes; compare with each spelling, or look characters up in a text such as \"abc\""},
    {"strip|trim ( ...", "XE has no {WORD}(); input() already removes the spaces at both ends"},
    {"forEach|each ( PART , ...", "write a loop: for item in {PART}:"},
    {"sort|sorted|reverse|reversed|map|filter|reduce|join|split|replace|slice|substring|substr|sum|isdigit ( ...", ITEM_BY_ITEM},

    // Numbers
    {"abs|fabs ( PART ) ...", "XE has no {WORD}(); test 'if {PART} < 0:', and negate it with '-'"},
    {"floor|trunc ( PART ) ...", "XE has no {WORD}(); this drops the fraction: " ROUND_DOWN},
    {"round|ceil|toFixed ( ...", "XE has no {WORD}(); n - n % 1 drops the fraction of n, so add 0.5 first to round a positive n"},
    {"pow|powi|power ( ...", "XE has no {WORD}(); multiply, as in x * x, or in a 'repeat' loop"},
    {"sqrt|sin|cos|tan|exp|log ( ...", "XE has no {WORD}(): its arithmetic is + - * / and %, so write it as a function of your own"},
    {"random|rand|randint|randrange|choice|shuffle ( ...",
     "XE has no random numbers; compute a sequence yourself, as in seed = (seed * 75 + 74) % 65537"},

    // The world outside
    {"exit|quit ( ...", "XE has no {WORD}(); leave a loop with 'break', or put the work in a function and 'return'"},
    {"open|fopen|sleep|time|clock|now ( ...", "XE has no files and no clock; a program only reads with input() and writes with print()"},
    {"require|import|include ( ...", NO_IMPORTS},
    {"assert|error|panic ( ...", NO_EXCEPTIONS},
    {0},
};

const Advice RANGE_LOOPS[] = {
    {"for NAME in ^ range ( len|length ( PART ) ) :",
     NO_RANGE COUNTING("0", "{NAME} < length({PART})", "+ 1") "\nif you need only the items, write: for item in {PART}:"},
    {"for NAME in ^ range ( PART ) :", NO_RANGE COUNTING("0", "{NAME} < {PART}", "+ 1") OR_REPEAT("{PART}")},
    {"for NAME in ^ range ( PART , PART2 ) :", NO_RANGE COUNTING("{PART}", "{NAME} < {PART2}", "+ 1")},
    {"for NAME in ^ range ( PART , PART2 , - VALUE ) :", NO_RANGE COUNTING("{PART}", "{NAME} > {PART2}", "- {VALUE}")},
    {"for NAME in ^ range ( PART , PART2 , NUMBER ) :", NO_RANGE COUNTING("{PART}", "{NAME} < {PART2}", "+ {NUMBER}")},
    {0},
};
// clang-format on
