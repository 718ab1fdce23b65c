#!/usr/bin/env bats
# Every lab must refuse programs that do nothing useful, and solutions with one plausible mistake.
# This builds dozens of programs, so it stands among the tests that are run only once.
# bats file_tags=slow, no-sanitizer

load ../../helpers
load helpers

@test "true, cat, yes, a hang and a crash fail every lab" {
    for lab in $(all_labs); do
        echo "$lab"
        case $lab in
        streams) silent="no line that starts with 'tokens'" echoed=$silent ;;
        interpreter) silent='the end of the output' echoed='line 1 of the output differs' ;;
        fold) silent='wrote nothing' echoed='something foldable is left' ;;
        types) silent='wrote nothing' echoed='has a wider type than it needs' ;;
        optimise) silent='wrote nothing' echoed='runs too many instructions' ;;
        registers) silent='wrote nothing' echoed='has too many variables' ;;
        format | assembly) silent='wrote nothing' echoed='wrote a stream, not ' ;;
        extend) silent='wrote nothing' echoed='expected expression' ;;
        *) silent='wrote nothing' echoed='does not start with the right header' ;;
        esac
        fails_with "$silent" "$lab" -- true
        fails_with "$echoed" "$lab" -- cat
        fails_with 'wrote more than 4 MiB' "$lab" -- yes
        fails_with 'did not finish in time' "$lab" --timeout 0.01 -- sleep 60
        fails_with 'crashed with signal 9' "$lab" -- sh -c 'kill -9 $$'
    done
}

@test "wrong figures" {
    rejects_mistakes streams <<'END'
semicolon-in-text|the figure 'tokens' differs|s/^input=.*/input=$(sed 1d | grep -v ';')/
newline-as-a-word|the figure 'lines' differs|s/of_kind newline/tokens | grep newline/
names|the figure 'names' differs|s/sort -u/uniq/
tie|the figure 'commonest' differs|s/sort -k 1,1nr -k 2/sort -nr/
back-in|the figure 'depth' differs|s/{ depth-- }/{ depth = 0 }/
definitions|the figure 'calls' differs|s/ && before != "keyword function"//
END
}

@test "wrong lexers" {
    rejects_mistakes lexer <<'END'
keywords|a token differs|s/repeat times/repeat/
longest-symbol|a token differs|s/"== != <= >="/"== !="/
two-dedents|your program failed where ours succeeds|s/while (innermost->width > width)/if (innermost->width > width)/
open-at-end|a token differs|/close_blocks_wider_than(0, place)/d
unicode-columns|a token is right, but its position is not|s/else if (!is_continuation_byte.*/else/
inner-bracket|a token differs|s/open_brackets++/open_brackets = 1/
brace|your program reported no error|s/] : ,"/] : , { }"/
no-break-indentation|your program failed where ours succeeds|s/? TAB_WIDTH : 1/? TAB_WIDTH : *cursor == ' ' ? 1 : 2/
emoji|your program reported no error|s/{0x1F000, 0x1FAFF},//
two-dots|your program reported no error|/dots > 1/d
open-text|your program reported an error, but at another place|s/fail_at(start, "unterminated/fail_at(place, "unterminated/
END
}

@test "wrong parsers" {
    rejects_mistakes parser <<'END'
left-to-right|the tree differs|s/add_child(left, binary(level + 1))/add_child(left, binary(level))/
logic|the tree differs|s/{"or", "and",/{"or and",/
not-is-tight|the tree differs|s/return add_child(node, unary())/return add_child(node, *node->value == 'n' ? expression() : unary())/
text-like-operator|your program failed where ours succeeds|s/is_one_of(next->kind, "keyword symbol") && //
while|a node is right, but its position is not|s/node_at("block", expect(":"))/node_at("block", expect(":") + 1)/
call-of-a-call|your program reported no error|s/if (is(node, "name") && match/while (match/
wrong-index-closer|your program reported no error|s/expect("]")/advance()/
missing-in|your program reported no error|s/expect("in")/advance()/
wrong-closer|your program reported no error|s/^    expect(")");$/    advance();/
END
}

@test "wrong checkers" {
    rejects_mistakes checker <<'END'
arithmetic|line 2 of the output differs|s/"xe.less_equal"/"xe.less"/
logic|the next stage would refuse your output|s/return add_child(typed("op", ast->place, "xe.truthy"), expression(ast))/return expression(ast)/
outer-variable|line 1 of the output differs|/return add_child(new_node("set"/d
block-scope|your program reported no error|/context.visible = outside/d
separate-names|the next stage would refuse your output|s/context = (Context){.is_in_function = true}/context.is_in_function = true/
END
}

@test "wrong interpreters" {
    rejects_mistakes interpreter <<'END'
remainder|line 1 of the output differs|s/fmod(left, right)/left - right * floor(left \/ right)/
short-circuit|line 1 of the output differs|s/frame) && holds/frame) \& holds/
recursion|line 1 of the output differs|s/    Frame frame = {0}/    Frame frame = *caller/
return-from-loop|line 1 of the output differs|/if (ending == RETURN)/d
division-by-zero|your program reported no error|/"division by zero"/d
argument-order|line 1 of the output differs|/Frame frame = {0}/,/execute/s/int i = 0; i < node->count; i++/int i = node->count - 1; i >= 0; i--/
negative-index|your program reported no error|s/double index = whole_number/if (position.number < 0) position.number += sequence.count; &/
generated-errors|your program reported no error|s/double first = number_in(at, left)/if (same(name, "xe.greater") \&\& left.type == BOOLEAN) left = number_value(1); &/
END
}

@test "wrong folders, among them those that fold an error away" {
    rejects_mistakes fold <<'END'
every-digit|line 1 of the output differs|s/number_text(fabs(number))/format("%f", fabs(number))/
negative-result|the next stage would refuse your output|s/number_text(fabs(number))/number_text(number)/
plus-zero|line 1 of the output differs|s/    if (!is_constant(left) || /if (same(symbol, "+") \&\& is(right, "number") \&\& !number_in(right)) return node->children[0]; &/
joined-text|something foldable is left|s/same(symbol, "+") && (is(left/false \&\& (is(left/
division-by-zero|the program that you wrote out reported no error|s/right == 0) return node/right == 0) return as_number(node, 0)/
division-by-zero|your program failed where ours succeeds|s/right == 0) return node/right == 0) fail_at(node->place, "by zero")/
wrong-type|the program that you wrote out reported no error|/if (!is_number(left) || !is_number(right)) return node/d
END
}

@test "wrong formatters" {
    rejects_mistakes format <<'END'
needs-parentheses|what you wrote parses to another tree|s/level_of(node) < needed/level_of(node) < 0 * needed/
right-side|what you wrote parses to another tree|s/level_of(node) + 1/level_of(node)/
remainder|what you wrote parses to another tree|s/"+ -", "\* \/ %"/"+ - %", "* \/"/
escapes|what you wrote does not parse|/case '"'/d
if-elif-else|what you wrote does not parse|s/write_statement(child, depth)/write_statement(child, depth + 1)/
END
}

@test "a formatter cannot copy the source out of the comments" {
    fails_with 'wrote nothing' format -- sed -n 's/^; [0-9]*| //p'
}

@test "wrong extensions" {
    rejects_mistakes extend <<'END'
odd-text|line 1 of the output differs|s/token->kind, token->value)/token->kind, same(token->value, "a;b") ? "a" : token->value)/
whole-right-side|line 1 of the output differs|s/copy_in_parentheses(first + 3/copy_tokens(first + 3/
space-between|the program that you wrote out reported no error|s/one->place.column + 1 == other/one->place.column < other/
unless|line 1 of the output differs|s/copy_in_parentheses(first + 1/copy_tokens(first + 1/
still-a-name|the program that you wrote out failed where ours succeeds|s/ && is_symbol(end - 1, ":")/ \&\& end/
END
}
