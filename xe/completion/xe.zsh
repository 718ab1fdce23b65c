#compdef xe xe-lex xe-parse xe-check xe-flow xe-opt xe-run xe-asm xe-rust
# Completion for xe and its stages, in zsh. Commands, options and views are read from --help.

# _xe_entries HEADING [COMMAND]: each entry under that heading, as NAME:DESCRIPTION or as NAME.
_xe_entries() {
    ${~words[1]} $2 --help 2>/dev/null | sed -n "/^$1:/,/^\$/{
        s/^  -h, /  /
        s/^  \([-a-z][-a-z]*\).*  \([^ ]\)/\1:\2/p
        s/^  \([-a-z][-a-z]*\).*/\1/p
    }"
}

# For xe, the options of the command on the line. With no command, xe runs a file.
_xe_options() {
    local -a known named
    known=(${${(f)"$(_xe_entries Commands)"}%%:*})
    named=(${words:*known})
    if (($#named)); then
        _xe_entries Options $named[1]
        echo '--help:show this help'
        return
    fi
    _xe_entries Options
    if (($#known)); then _xe_entries Options run; fi
}

_xe_complete() {
    local -a choices
    case $PREFIX:$words[2]:$CURRENT:$words[CURRENT-1] in
    -*) choices=(${(f)"$(_xe_options)"}) ;;
    *:--lang) choices=(xe xel xml) ;;
    *:2:* | *:help:3:*) choices=(${(f)"$(_xe_entries Commands)"}) ;;
    *:show) choices=(${(f)"$(_xe_entries Views show)"}) ;;
    *:lab) choices=(${(f)"$(_xe_entries Actions lab)"}) ;;
    *:lab:4:*) choices=(${(f)"$(${~words[1]} lab list 2>/dev/null | sed 's/  */:/')"}) ;;
    esac
    _describe xe choices || _files
}

# zsh runs this file as the function _xe when it finds it in $fpath. It can also be sourced.
if [[ $funcstack[1] == _xe ]]; then
    _xe_complete
else
    compdef _xe_complete xe xe-lex xe-parse xe-check xe-flow xe-opt xe-run xe-asm xe-rust
fi
