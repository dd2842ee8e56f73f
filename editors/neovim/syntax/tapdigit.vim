if exists('b:current_syntax')
  finish
endif

syntax match tapdigitOperator "[-+*/=]"
syntax match tapdigitDelimiter "[(),]"
syntax match tapdigitNumber "\%(\<\d\+\%(\.\d*\)\=\|\.\d\+\)\%([eE][-+]\=\d\+\)\="

syntax keyword tapdigitConstant pi phi
syntax keyword tapdigitBuiltin abs acos asin atan ceil cos exp floor ln random sin sqrt tan sum

highlight default link tapdigitOperator Operator
highlight default link tapdigitDelimiter Delimiter
highlight default link tapdigitNumber Number
highlight default link tapdigitConstant Constant
highlight default link tapdigitBuiltin Function

let b:current_syntax = 'tapdigit'
