if exists('b:current_syntax')
  finish
endif

" A digit ends a name, so x1 shows as the name and the number that it is.
syntax match aelOperator "[-+*/%^=]"
syntax match aelDelimiter "[(),]"
syntax match aelNumber "\d\+\%(\.\d*\)\="
syntax match aelFunction "[^-+*/%^=(),0-9 \t]\+\ze("

syntax keyword aelConstant pi e
syntax keyword aelBuiltin sin cos tan asin acos atan abs round ceil floor log exp sqrt max min random

highlight default link aelOperator Operator
highlight default link aelDelimiter Delimiter
highlight default link aelNumber Number
highlight default link aelFunction Function
highlight default link aelConstant Constant
highlight default link aelBuiltin Function

let b:current_syntax = 'ael'
