#!/usr/bin/env bats
# The editor files: those for Vim in a real Vim, and the TextMate grammar in VS Code's own engine.
# bats file_tags=tools, no-sanitizer

load ../helpers

# in_vim FILE: runs the Ex commands on standard input with only our files set up.
in_vim() {
    cat >commands.vim
    LC_ALL=C.UTF-8 vim -N -u NONE -i NONE -n -e -s --cmd "set runtimepath+=$ROOT/xe/editors/vim" \
        --cmd 'filetype plugin indent on | syntax on' -S commands.vim -c 'qall!' "$1" </dev/null
}

# Each keyword of the lexer, on a line of its own.
keywords() {
    sed -n '/keywords_of/,/;/p' "$ROOT/lib/stream/vocabulary.c" | sed -n '1,/;/s/.*"\(.*\)".*/\1/p' | xargs -n 1
}

# vim_groups FILE: for each line, the syntax groups along it.
vim_groups() {
    in_vim "$1" <<'END'
let g:Group = {n, c -> synIDattr(synID(n, c, 1), 'name')}
let g:Groups = {n -> filter(uniq(map(range(1, len(getline(n))), {_, c -> g:Group(n, c)})), 'v:val != ""')}
call writefile(map(range(1, line('$')), {_, n -> join(g:Groups(n))}), 'groups')
END
    cat groups
}

# textmate_scopes FILE: for each line, the innermost scopes along it.
textmate_scopes() {
    local modules=$ROOT/build/textmate
    [ -d "$modules/node_modules/vscode-textmate" ] || npm install --silent --no-save --ignore-scripts \
        --prefix "$modules" vscode-textmate@9.3.2 vscode-oniguruma@2.0.1 >&2
    NODE_PATH=$modules/node_modules node - "$ROOT/xe/editors/vscode" "$1" <<'END'
const fs = require("fs"), textmate = require("vscode-textmate"), regex = require("vscode-oniguruma");
const [folder, file] = process.argv.slice(2);
const { languages, grammars } = require(`${folder}/package.json`).contributes;
require(`${folder}/${languages[0].configuration}`);
const onigLib = regex.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
new textmate.Registry({
    onigLib: onigLib.then(() => regex),
    loadGrammar: async () => require(`${folder}/${grammars[0].path}`),
}).loadGrammar(grammars[0].scopeName).then((grammar) => {
    let state = textmate.INITIAL;
    for (const line of fs.readFileSync(file, "utf8").trimEnd().split("\n")) {
        const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
        const scopes = tokens.map((token) => token.scopes.at(-1).split(".").slice(0, 2).join("."));
        console.log(scopes.filter((scope, i) => scope != "source.xe" && scope != scopes[i - 1]).join(" "));
        state = ruleStack;
    }
});
END
}

sample() {
    printf '%s\n' 'function größe(x2):  # if "' 'print("a#\"b", 2.5)' '"open' 'length or iffy' >p.xe
}

@test "Vim colours each kind of token" {
    sample
    same "$(vim_groups p.xe)" 'xeStatement xeFunction xeComment
xeBuiltin xeText xeEscape xeText xeNumber
xeText
xeOperator'
}

@test "the TextMate grammar colours each kind of token" {
    sample
    same "$(textmate_scopes p.xe)" 'storage.type entity.name comment.line
support.function string.quoted constant.character string.quoted constant.numeric
string.quoted
keyword.operator'
}

@test "both know every keyword of the lexer" {
    keywords >p.xe
    same "$(vim_groups p.xe | grep -c .)" 17
    same "$(textmate_scopes p.xe | grep -c .)" 17
}

@test "Vim knows a script by its first line" {
    printf '#!/usr/bin/env xe\nif\n' >script
    same "$(vim_groups script)" $'xeComment\nxeConditional'
}

@test "Vim indents a program as it is typed" {
    cat >expected <<'END'
function f(n):  # a comment
    for x in [
        1, "(:"
    ]:
        if x:
            if n:
                print(1)
            else:
                print(2)
        elif n:
            continue
        else:
            break
        print(x)
END
    sed 's/^ *//' expected >typed
    in_vim p.xe <<'END'
execute 'normal i' . join(readfile('typed'), "\r")
write
END
    diff -u expected p.xe
}

@test "Vim's = leaves the examples as they are" {
    cat "$ROOT"/course/examples/*.xe >p.xe
    in_vim p.xe <<<$'normal gg=G\nwrite indented'
    diff -u p.xe indented
}

@test ":make jumps to an error, with the plugin or with the line in docs/install.md alone" {
    printf 'total = 1\nprint(1 + totl)\n' | tee 'my program.xe' >plain.txt
    after_make=$'silent make\ncall writefile([line(".") . ":" . col("."), getqflist()[0].text], "found")'
    in_vim 'my program.xe' <<<"$after_make"
    same "$(<found)" $'2:11\nundefined variable \'totl\''
    in_vim plain.txt <<<"$(grep '^:set makeprg' "$ROOT/docs/install.md")"$'\n'"$after_make"
    same "$(head -n 1 found)" 2:11
}

@test "Vim's list of errors follows a runtime error's calls" {
    printf 'function f(n):\n    return 1 / n\nprint(f(0))\n' >p.xe
    in_vim p.xe <<'END'
setlocal makeprg=xe\ run\ %
silent make
call writefile(map(filter(getqflist(), 'v:val.valid'), 'v:val.lnum . ":" . v:val.col'), 'found')
END
    same "$(xargs <found)" '2:14 3:7'
}
