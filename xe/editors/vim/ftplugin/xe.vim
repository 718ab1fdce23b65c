" Settings for XE. A tab is as wide as the lexer takes it to be.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal expandtab shiftwidth=4 softtabstop=4 tabstop=4
setlocal comments=:# commentstring=#\ %s
compiler xe

let b:undo_ftplugin = 'setlocal expandtab< shiftwidth< softtabstop< tabstop<'
      \ . ' comments< commentstring< makeprg< errorformat<'
