" Makes :make run `xe check` on this file, and jump to what it reports.
if exists('current_compiler')
  finish
endif
let current_compiler = 'xe'

CompilerSet makeprg=xe\ check\ %:S

" A report has its message on the first line, and its place on the line that starts with `at`.
CompilerSet errorformat=%EError\ at\ line\ %*\\d\\,\ column\ %*\\d:\ %m
CompilerSet errorformat+=%WWarning\ at\ line\ %*\\d\\,\ column\ %*\\d:\ %m
CompilerSet errorformat+=%ERuntime\ error:\ %m
CompilerSet errorformat+=%Z\ \ at\ %f:%l:%c%.%#
CompilerSet errorformat+=%C%.%#
CompilerSet errorformat+=%*\\scalled\ from\ %f:%l:%c%.%#
