#!/usr/bin/env bats
# The language server with real clients: Neovim, vscode-jsonrpc, and the packed VS Code extension.
# bats file_tags=tools, no-sanitizer

load ../helpers

@test "Neovim, set up as docs/install.md says, shows errors, renames and formats" {
    needs nvim
    sed -n '/^...lua$/,/^[^ a-z]..$/p' "$ROOT/docs/install.md" | sed '1d;$d' >init.lua
    printf 'total=1\nprint("😀", totl,total)\n' >a.xe
    cat >edit.lua <<'END'
local function await(condition) assert(vim.wait(60000, condition, 10)) end
local function line(number) return vim.fn.getline(number) end
await(function() return #vim.diagnostic.get(0) == 1 end)
local found = vim.diagnostic.get(0)[1]
assert(line(2):sub(found.col + 1, found.end_col) == "totl")
vim.api.nvim_buf_set_text(0, 1, found.col, 1, found.end_col, { "total" })
await(function() return #vim.diagnostic.get(0) == 0 end)
vim.lsp.buf.rename("sum")
await(function() return line(1) == "sum=1" end)
local format = vim.lsp.buf.format or vim.lsp.buf.formatting
format({})
await(function() return line(1) == "sum = 1" end)
vim.cmd("write")
END
    nvim --headless -i NONE -n -u init.lua a.xe -c 'luafile edit.lua' -c 'qall!' </dev/null
    same "$(<a.xe)" 'sum = 1
print("😀", sum, sum)'
}

@test "vscode-jsonrpc holds a whole session" {
    needs node npm
    modules=$ROOT/build/jsonrpc
    [ -d "$modules/node_modules/vscode-jsonrpc" ] ||
        npm install --silent --no-save --ignore-scripts --prefix "$modules" vscode-jsonrpc@8.2.1
    same "$(NODE_PATH=$modules/node_modules node "$ROOT/tests/lsp/jsonrpc.cjs")" 'all well'
}

@test "make vsix packs an extension that starts the server" {
    needs node zip unzip
    unzip -q "$(make -s --no-print-directory -C "$ROOT" vsix BUILD="$PWD/build")"
    contains "$(<extension.vsixmanifest)" "Id=\"xe-language\" Version=\"$(xe --version | sed 's/.* //')\""
    [ -f '[Content_Types].xml' ]
    same "$(node "$ROOT/tests/lsp/extension.cjs" "$PWD/extension")" 'all well'
}
