if exists('b:current_syntax')
  finish
endif

" A name is matched whole, so that x=1 shows as the one name that it is.
syntax match lambdaOperator "[-+*/%=<>]\|!=\|&&\|||"
syntax match lambdaDelimiter "[(){},;]"
syntax match lambdaNumber "\d\+\%(\.\d*\)\="
syntax match lambdaName "[A-Za-z_λ][-A-Za-z_λ0-9?!<>=]*"
syntax match lambdaFunction "[A-Za-z_λ][-A-Za-z_λ0-9?!<>=]*\ze("

syntax keyword lambdaConditional if then else
syntax keyword lambdaKeyword let lambda λ
syntax keyword lambdaBoolean true false
syntax keyword lambdaBuiltin print println time

syntax region lambdaString start=+"+ skip=+\\.+ end=+"+ contains=lambdaEscape
syntax match lambdaEscape +\\.+ contained

syntax keyword lambdaTodo TODO FIXME contained
syntax match lambdaComment "#.*" contains=lambdaTodo,@Spell

" Strings span lines.
syntax sync fromstart

highlight default link lambdaOperator Operator
highlight default link lambdaDelimiter Delimiter
highlight default link lambdaNumber Number
highlight default link lambdaFunction Function
highlight default link lambdaConditional Conditional
highlight default link lambdaKeyword Keyword
highlight default link lambdaBoolean Boolean
highlight default link lambdaBuiltin Function
highlight default link lambdaString String
highlight default link lambdaEscape SpecialChar
highlight default link lambdaTodo Todo
highlight default link lambdaComment Comment

let b:current_syntax = 'lambda'
