# Usage: awk [-v made_up='WORD...'] -f references.awk LIST_OF_FILES PAGE...
#
# Checks what Markdown pages say about the files listed, and prints each claim that is false.
#
#     [text](page.md#part)    the file exists, and has that heading
#     `lib/core/tree.h`, `emit.c`  such a file or folder exists; * and a word in capitals match anything
#     `snake_case`, `f()`     some source file has that word, unless it is one of those made up
#     `word` in `file.c`      that file has the word; with `word()`, it defines the function
#     a ```c or ```diff block its lines stand, in that order, in the source file named last, leaving
#                             aside indentation and added lines. A line of `...` skips any number.
#
# In a chapter or its answers, a `function()` with no file of its own is in the one named last.

function complain(claim) {
    print page ":" start ": " claim
    failed = 1
}

function trimmed(text) {
    gsub(/^[ \t]+|[ \t]+$/, "", text)
    return text
}

# All of a file, with its lines trimmed and no blank ones.
function text_of(path,    line, text) {
    if (path in texts) return texts[path]
    text = "\n"
    while ((getline line <path) > 0)
        if (trimmed(line) != "") text = text trimmed(line) "\n"
    close(path)
    return texts[path] = text
}

function is_source(path) {
    return path ~ /\.(c|h|def|rs|sh|bash|bats|awk|js|py)$|Makefile$/
}

# ---- Files and links

function exists(name,    pattern, path) {
    if (name in paths) return 1
    pattern = name
    sub(/\/$/, "", pattern)
    gsub(/\./, "[.]", pattern)
    gsub(/\*|[A-Z][A-Z]+/, "[^/]*", pattern)
    for (path in paths)
        if (("/" path "/") ~ ((name ~ /\// ? "^/" : "/") pattern "/")) return 1
    return 0
}

function is_file_name(span) {
    return span ~ /^(lib|xe|xe-[a-z]+|tests|docs|course|scripts|\.ci)\/[-_.*\/A-Za-z0-9]*$/ ||
           span ~ /^[_a-z]+\.(c|h|def|rs)$/
}

function beside_page(target,    path) {
    path = page
    if (target == "") return path
    sub(/[^\/]*$/, "", path)
    while (sub(/^\.\.\//, "", target))
        if (!sub(/[^\/]+\/$/, "", path)) return "../"
    return path target
}

function has_heading(path, anchor,    lines, i) {
    for (i = split(text_of(path), lines, "\n"); i > 0; i--) {
        if (!sub(/^#+ /, "", lines[i])) continue
        gsub(/[^-_ A-Za-z0-9]/, "", lines[i])
        gsub(/ /, "-", lines[i])
        if (tolower(lines[i]) == anchor) return 1
    }
    return 0
}

function check_link(target,    parts, path) {
    if (target ~ /^[a-z]+:/) return
    split(target, parts, "#")
    path = beside_page(parts[1])
    if (!exists(path) || (path ~ /\.[a-z]+$/ && !(path in paths))) complain("no file for the link " target)
    else if (parts[2] != "" && !has_heading(path, parts[2])) complain("no heading for the link " target)
}

# ---- Names

function has_word(path, word) {
    return index(text_of(path), word) && text_of(path) ~ ("[^_A-Za-z0-9]" word "[^_A-Za-z0-9]")
}

# A listing spells an instruction in small letters, and the source in capitals.
function is_anywhere(word,    path) {
    if (word in seen || index(" " made_up " ", " " word " ")) return 1
    for (path in paths)
        if (is_source(path) && (has_word(path, word) || has_word(path, toupper(word)))) return seen[word] = 1
    return 0
}

# In C, a definition starts in the first column and is no prototype.
function defines(path, name,    line, found) {
    while ((getline line <path) > 0)
        if (line ~ ("^([A-Za-z_][^(=]*[ *]|.*fn )?" name "[(<]") && line !~ /;( *\/\/.*)?$/) found = 1
    close(path)
    return found
}

function check_name(span, home,    name, is_function) {
    name = span
    is_function = sub(/\(\)$/, "", name)
    if (home == "" && is_function && page ~ /^course\/(answers\/)?[0-9]/) home = subject
    if (home in paths) {
        if (is_function ? !defines(home, name) : !has_word(home, name)) complain(span " is not in " home)
    } else if ((is_function || name ~ /._./) && !is_anywhere(name)) {
        complain(span " is in no source file")
    }
}

# Every second piece of a paragraph is a code span.
function check_paragraph(text,    pieces, count, i, prose, home) {
    count = split(text, pieces, "`")
    for (i = 2; i <= count; i += 2) {
        prose = prose pieces[i - 1]
        home = pieces[i + 1] ~ /^ in \[?$/ && is_source(pieces[i + 2]) ? pieces[i + 2] : ""
        if (pieces[i] ~ /^[_A-Za-z][_A-Za-z0-9]*(\(\))?$/) check_name(pieces[i], home)
        if (is_file_name(pieces[i]) && !exists(pieces[i])) complain("no file " pieces[i])
        if (pieces[i] in paths && is_source(pieces[i])) subject = pieces[i]
    }
    for (prose = prose pieces[count]; match(prose, /\]\([^) ]+\)/); prose = text) {
        text = substr(prose, RSTART + RLENGTH)
        check_link(substr(prose, RSTART + 2, RLENGTH - 3))
    }
}

# ---- Quotations

function check_quotation(quotation,    rest, runs, count, i, at) {
    if (subject == "") return complain("no source file is named before this quotation")
    rest = text_of(subject)
    count = split(quotation, runs, /\n\.\.\./)
    for (i = 1; i <= count; i++) {
        at = index(rest, runs[i] "\n")
        if (!at) return complain("this quotation is not in " subject)
        rest = substr(rest, at + length(runs[i]))
    }
}

function finish_paragraph() {
    if (paragraph != "") check_paragraph(paragraph)
    paragraph = ""
}

FNR == NR { sub(/^\.\//, ""); paths[$0]; next }

FNR == 1 { finish_paragraph(); subject = fence = ""; page = FILENAME }

/^```/ {
    finish_paragraph()
    if (fence == "```c" || fence == "```diff") check_quotation(quotation)
    fence = fence == "" ? $0 : ""
    quotation = ""
    start = FNR
    next
}

fence == "```diff" { if (/^\+/) next; $0 = substr($0, 2) }

fence != "" { if (trimmed($0) != "") quotation = quotation "\n" trimmed($0); next }

/^$/ { finish_paragraph(); next }

{
    if (paragraph == "") start = FNR
    paragraph = paragraph " " trimmed($0)
}

END { finish_paragraph(); exit failed }
