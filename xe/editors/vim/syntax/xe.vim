" Syntax colours for XE.
if exists('b:current_syntax')
  finish
endif

syntax keyword xeConditional if elif else
syntax keyword xeRepeat while for in repeat times
syntax keyword xeStatement return break continue
syntax keyword xeStatement function nextgroup=xeFunction skipwhite
syntax keyword xeOperator and or not
syntax keyword xeBoolean true false
syntax keyword xeTodo TODO FIXME contained

" A variable may have a builtin's name, so only a call is coloured.
syntax match xeBuiltin /\<\%(print\|input\|length\|type\|convert\)\ze\s*(/
syntax match xeFunction /\k\+/ contained
syntax match xeNumber /\<\d\+\%(\.\d*\)\=/
syntax match xeEscape /\\./ contained
syntax match xeComment /#.*/ contains=xeTodo,@Spell
syntax region xeText start=/"/ skip=/\\./ end=/"\|$/ contains=xeEscape,@Spell

highlight default link xeBoolean Boolean
highlight default link xeBuiltin Function
highlight default link xeComment Comment
highlight default link xeConditional Conditional
highlight default link xeEscape SpecialChar
highlight default link xeFunction Function
highlight default link xeNumber Number
highlight default link xeOperator Operator
highlight default link xeRepeat Repeat
highlight default link xeStatement Statement
highlight default link xeText String
highlight default link xeTodo Todo

let b:current_syntax = 'xe'
