# Completion for xe and its stages, in bash. Commands and options are read from --help.

_xe_options() {
    "$1" --help 2>/dev/null | sed -n 's/^  \(-h, \)*\(-[-a-z]*\).*/\2/p'
}

_xe_commands() {
    "$1" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p'
}

# _xe_words PROGRAM PREVIOUS_WORD: what may come next, other than an option or a file.
_xe_words() {
    case ${COMP_WORDS[1]}:$COMP_CWORD:$2 in
    *:--lang) echo xe xel xml ;;
    *:1:*) _xe_commands "$1" ;;
    *:show) echo tokens ast checked bytecode rust ;;
    *:lab) echo list start check hint input ;;
    lab:3:*) "$1" lab list 2>/dev/null | cut -d ' ' -f 1 ;;
    esac
}

_xe() {
    local program=${1/#\~/$HOME} current=$2 words word
    if [[ $current == -* ]]; then
        words=$(_xe_options "$program")
    else
        words=$(_xe_words "$program" "$3")
    fi
    COMPREPLY=()
    while read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$words" -- "$current")
}

# When there is no reply, bash offers the names of files.
complete -o default -F _xe xe xe-lex xe-parse xe-check xe-run xe-rust
