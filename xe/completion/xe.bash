# Completion for xe and its stages, in bash. Commands, options and views are read from --help.

# _xe_entries HEADING PROGRAM [COMMAND]: the first word of each entry under that heading.
_xe_entries() {
    "${@:2}" --help 2>/dev/null |
        sed -n "/^$1:/,/^\$/s/^  \(-h, \)*\([-a-z][-a-z]*\).*/\2/p"
}

# _xe_options PROGRAM: for xe, those of the command on the line. With no command, xe runs a file.
_xe_options() {
    local commands word
    commands=$(_xe_entries Commands "$1")
    for word in "${COMP_WORDS[@]:1}"; do
        if [[ $word && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]]; then
            _xe_entries Options "$1" "$word"
            echo --help
            return
        fi
    done
    _xe_entries Options "$1"
    if [[ $commands ]]; then _xe_entries Options "$1" run; fi
}

# _xe_words PROGRAM PREVIOUS_WORD: the words that may come next, other than options and files.
_xe_words() {
    case ${COMP_WORDS[1]}:$COMP_CWORD:$2 in
    *:--lang) echo xe xel xml ;;
    *:1:* | help:2:*) _xe_entries Commands "$1" ;;
    *:show) _xe_entries Views "$1" show ;;
    *:lab) _xe_entries Actions "$1" lab ;;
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
complete -o default -F _xe xe xe-lex xe-parse xe-check xe-flow xe-opt xe-run xe-asm xe-rust
