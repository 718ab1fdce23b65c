#compdef xe xe-lex xe-parse xe-check xe-run xe-rust
# Completion for xe and its stages, in zsh. Commands and options are read from --help.

# Turns the help's lines that start with this pattern into NAME:DESCRIPTION.
_xe_help() {
    ${~words[1]} --help 2>/dev/null | sed -n "s/^  \(-h, \)*\($1[-a-z]*\).*  \([^ ]\)/\2:\3/p"
}

_xe_complete() {
    local -a choices
    case $PREFIX:$words[2]:$CURRENT:$words[CURRENT-1] in
    -*) choices=(${(f)"$(_xe_help -)"}) ;;
    *:--lang) choices=(xe xel xml) ;;
    *:2:*) choices=(${(f)"$(_xe_help '[a-z]')"}) ;;
    *:show) choices=(tokens ast checked bytecode rust) ;;
    *:lab) choices=(list start check hint input) ;;
    *:lab:4:*) choices=(${(f)"$(${~words[1]} lab list 2>/dev/null | sed 's/  */:/')"}) ;;
    esac
    _describe xe choices || _files
}

# zsh runs this file as the function _xe when it finds it in $fpath. It can also be sourced.
if [[ $funcstack[1] == _xe ]]; then
    _xe_complete
else
    compdef _xe_complete xe xe-lex xe-parse xe-check xe-run xe-rust
fi
