" Indentation for XE. Only the writer knows where a block ends, so a line that could belong to
" several blocks stays where it is.
if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal autoindent indentexpr=XeIndent(v:lnum) indentkeys=!^F,o,O,0),0],<:>
let b:undo_indent = 'setlocal autoindent< indentexpr< indentkeys<'

" A line without its texts and its comment.
function! s:Code(line) abort
  return substitute(getline(a:line), '"\%(\\.\|[^"\\]\)*"\|#.*', '\=submatch(0)[0] == "#" ? "" : "0"', 'g')
endfunction

function! s:Previous(line) abort
  let line = prevnonblank(a:line - 1)
  while line > 0 && s:Code(line) !~# '\S'
    let line = prevnonblank(line - 1)
  endwhile
  return line
endfunction

" The line of the innermost bracket that is open where this one starts, or 0.
function! s:Opener(line) abort
  let depth = 0
  for line in range(a:line - 1, max([a:line - 100, 1]), a:line > 1 ? -1 : 1)
    for bracket in reverse(split(substitute(s:Code(line), '[^][()]', '', 'g'), '\zs'))
      let depth += bracket =~# '[])]' ? 1 : -1
      if depth < 0
        return line
      endif
    endfor
  endfor
  return 0
endfunction

" The first line of the statement above this line, or 0.
function! s:StatementAbove(line) abort
  let line = s:Previous(a:line)
  while line > 0 && s:Opener(line) > 0
    let line = s:Opener(line)
  endwhile
  return line
endfunction

" That of the nearest open `if` that is no deeper than this line.
function! s:IndentOfIf(line) abort
  let deepest = indent(a:line)
  let line = s:StatementAbove(a:line)
  while line > 0 && deepest >= 0
    if indent(line) <= deepest && s:Code(line) =~# '^\s*\%(if\|elif\)\>'
      return indent(line)
    endif
    let deepest = min([deepest, indent(line) - 1])
    let line = s:StatementAbove(line)
  endwhile
  return -1
endfunction

function! XeIndent(line) abort
  let above = s:StatementAbove(a:line)
  if above == 0
    return 0
  endif
  let opener = s:Opener(a:line)
  if opener > 0
    return indent(opener) + (s:Code(a:line) =~# '^\s*[])]' ? 0 : shiftwidth())
  endif
  if s:Code(a:line) =~# '^\s*\%(elif\|else\)\>'
    return s:IndentOfIf(a:line)
  endif
  if s:Code(s:Previous(a:line)) =~# ':\s*$'
    return indent(above) + shiftwidth()
  endif
  let is_new = getline(a:line) !~# '\S'
  let ends_block = s:Code(above) =~# '^\s*\%(return\|break\|continue\)\>'
  let deepest = max([indent(above) - (is_new && ends_block ? shiftwidth() : 0), 0])
  return min([deepest, is_new && a:line == s:Previous(a:line) + 1 ? deepest : indent(a:line)])
endfunction
