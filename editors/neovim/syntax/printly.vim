if exists('b:current_syntax')
  finish
endif

syntax match printlyOperator "[-+*/=<>!]\|&&\|||"
syntax match printlyDelimiter "[(){},;]"
syntax match printlyNumber "\<\d\+\%(\.\d*\)\=\|\.\d\+"
syntax match printlyFunction "\<\l[A-Za-z0-9]*\ze("

syntax case ignore
syntax keyword printlyConditional if else
syntax keyword printlyBoolean true false
syntax case match
syntax keyword printlyBuiltin print pow

syntax region printlyString start=+'+ skip=+\\.+ end=+'+ contains=printlyEscape
syntax match printlyEscape +\\.+ contained

" Strings span lines.
syntax sync fromstart

highlight default link printlyOperator Operator
highlight default link printlyDelimiter Delimiter
highlight default link printlyNumber Number
highlight default link printlyFunction Function
highlight default link printlyConditional Conditional
highlight default link printlyBoolean Boolean
highlight default link printlyBuiltin Function
highlight default link printlyString String
highlight default link printlyEscape SpecialChar

let b:current_syntax = 'printly'
