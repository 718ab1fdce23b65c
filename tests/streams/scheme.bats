#!/usr/bin/env bats
# Both trees are ordinary S-expressions: Guile reads each as one datum, and means the same by it.
# bats file_tags=tools, no-sanitizer

load ../helpers

setup() {
    needs guile-3.0
    cd "$BATS_TEST_TMPDIR" || return
}

# scheme CODE ARGUMENT...
scheme() {
    LC_ALL=C.UTF-8 guile-3.0 --no-auto-compile -c "(read-enable 'r6rs-hex-escapes)
        (read-enable 'r7rs-symbols) $1" "${@:2}"
}

@test "Scheme reads both trees of every case as one list, with a node for each of our lines" {
    number=0
    for case in "$ROOT"/tests/cases/*/*.{xe,xel,xml}; do
        number=$((number + 1))
        xe-lex "$case" 2>/dev/null | xe-parse >"$number.ast" 2>/dev/null || rm "$number.ast"
        xe-check "$number.ast" >"$number.checked" 2>/dev/null || rm "$number.checked"
    done
    trees=(*.ast *.checked)
    [ "${#trees[@]}" -gt 100 ]
    scheme '(define (nodes tree) (if (pair? tree) (apply + 1 (map nodes tree)) 0))
            (for-each (lambda (name)
                          (let* ((port (open-input-file name)) (tree (read port)))
                              (unless (eof-object? (read port)) (error "more follows in" name))
                              (format #t "~a:~a\n" name (nodes tree))
                              (close-port port)))
                      (cdr (command-line)))' "${trees[@]}" >counted
    same "$(<counted)" "$(grep -ac '^ *(' "${trees[@]}")"
}

@test "Scheme finds the same characters in a string" {
    printf 'print("\\\\ \\" \\n \\t \\r \033 \302\205 é ; ( #| |")\n' >p.xe
    xe-lex p.xe | xe-parse | scheme '(display (caddr (cadddr (list-ref (read) 4)))) (newline)' >found
    xe run p.xe | cmp - found
}

@test "a tree that Scheme has changed and written back runs" {
    printf 'größe = 6\nprint(größe * 7, "a\\tb")\n' | xe-lex | xe-parse >ast
    scheme '(define (edit tree)
                (cond ((pair? tree) (map edit (remove position? tree))) ((eq? tree (quote *)) (quote +)) (else tree)))
            (define (position? atom) (and (symbol? atom) (string-index (symbol->string atom) #\:)))
            (use-modules (srfi srfi-1))
            (write (edit (read)))' <ast >edited
    same "$(xe-run edited)" $'13 a\tb'
}
