if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

" No line goes on from the one above.
setlocal indentexpr=0
setlocal indentkeys=!^F,o,O

let b:undo_indent = 'setlocal indentexpr< indentkeys<'
