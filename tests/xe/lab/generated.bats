#!/usr/bin/env bats
# Generated programs: seeds, grammars, what is fair to ask, and shrinking.
# shellcheck disable=SC2016 # the scripts in single quotes are for another shell
# bats file_tags=slow

load ../../helpers
load helpers

# own_grammar COUNT LINE...: the lab `mine` gets the case `drawn`, from the rule `program`.
own_grammar() {
    own_lab 'case drawn' 'rule Any.' "generate program $1"
    printf '%s\n' 'xe-lab-grammar 1' 'rule program' "${@:2}" >course/labs/mine/grammar.txt
}

@test "each lab ends with generated programs" {
    for lab in $(all_labs); do
        contains "$(xe lab list "$lab" | grep '^Part' | tail -n 1)" 'Generated programs'
    done
}

@test "each run prints a new seed, which repeats it" {
    own_grammar 1 'alt x = {0-999999999}'
    xe lab check mine -- true >first || true
    xe lab check mine -- true >second || true
    run -1 cmp first second
    run -1 xe lab check mine --seed "$(sed -n 's/^To generate.*--seed //p' first)" -- true
    same "$output" "$(<first)"
}

@test "every alternative is dealt before any comes again" {
    own_grammar program 'alt {a|b} {1|2}'
    same "$(for number in 1 2 3 4; do xe lab input mine drawn $number --seed 5; done | sort)" \
        $'a 1\na 2\nb 1\nb 2'
    exits_with 1 'fewer than 5 programs' xe lab input mine drawn 5
}

@test "a mistake in a grammar is reported at its line" {
    refuses() { own_grammar 1 "${@:2}" && exits_with 1 "$1" xe lab input mine drawn; }
    refuses "grammar.txt:3: the grammar has no rule 'sum'" 'alt {sum}'
    refuses 'grammar.txt:3: a { is not closed' 'alt {sum'
    refuses "grammar.txt:3: '9-1' is not a number or a range" 'alt {9-1}'
    refuses 'grammar.txt:3: this recursion does not end' 'alt ({program})'
}

@test "a program that prints a disputed number, or does not end, is never drawn" {
    own_grammar 8 'alt print(1 / {33554432|16777216|3})' 'alt while true:' '        1'
    sed 's/writes tokens/writes output/; s/judge records/judge behaviour/' course/labs/mine/lab.txt >lab.txt
    mv lab.txt course/labs/mine
    xe lab check mine -- echo 0.3333333333333333
}

@test "a failing program is shrunk to a few lines, and the report's commands repeat it" {
    run -1 xe lab check checker --case generated-programs --seed 1 -- \
        sh -c "'$PLAIN_BIN/xe-check' --no-infer | sed s/xe.remainder/xe.divide/"
    local listing report=$output
    listing=$(grep -E '^  [ >] +[0-9]+ \|' <<<"$report")
    contains "$listing" %
    [ "$(wc -l <<<"$listing")" -le 5 ]
    contains "$report" 'regrade   xe lab check checker --case generated-programs --seed 1 --'
    [ "$(sh -c "$(sed -n 's/^  repeat *//p' <<<"$report")")" != "$(sh -c "$(sed -n 's/^  ours *//p' <<<"$report")")" ]
}

@test "the repeat command feeds a generated program's tree exactly as the grader did" {
    run -1 xe lab check interpreter --case generated-programs --seed 1 -- echo wrong
    contains "$(grep '^  repeat' <<<"$output")" '| xe-lex | xe-parse | xe-check --no-infer | echo wrong'
}
