if exists('b:current_syntax')
  finish
endif

syntax match reckonOperator "[-+*/%^=<>!−×÷]\|&&\|||"
syntax match reckonDelimiter "[][(){},;]"
syntax match reckonFunction "\<\K\k*\ze("
syntax match reckonNumber "\%(\<\d\%(_\=\d\)*\%(\.\d\%(_\=\d\)*\)\=\|\k\@1<!\.\d\%(_\=\d\)*\)\%([eE][-+]\=\d\%(_\=\d\)*\)\="
syntax match reckonNumber "\<0\%([xX]\x\%(_\=\x\)*\|[bB][01]\%(_\=[01]\)*\)"

syntax keyword reckonConditional if then else
syntax keyword reckonRepeat while for in
syntax keyword reckonKeyword let lambda λ break continue return
syntax keyword reckonImport import
syntax keyword reckonBoolean true false
syntax keyword reckonConstant none pi e phi
syntax keyword reckonBuiltin abs ceil floor sqrt exp ln log log2 log10 pow sin cos tan asin acos atan atan2 random
syntax keyword reckonBuiltin round fixed mod min max sum mean len range map filter reduce sort join str num print assert

" A string ends with its line, so that a lost quote does not colour the rest of the file.
syntax region reckonString start=+\z(['"]\)+ skip=+\\.+ end=+\z1+ end=+$+ contains=reckonBadEscape,reckonEscape
syntax match reckonBadEscape +\\.+ contained
syntax match reckonEscape +\\\%([nt\\'"]\|u{\x\+}\)+ contained

syntax keyword reckonTodo TODO FIXME contained
syntax match reckonComment "#.*" contains=reckonTodo,@Spell

highlight default link reckonOperator Operator
highlight default link reckonDelimiter Delimiter
highlight default link reckonFunction Function
highlight default link reckonNumber Number
highlight default link reckonConditional Conditional
highlight default link reckonRepeat Repeat
highlight default link reckonKeyword Keyword
highlight default link reckonImport Include
highlight default link reckonBoolean Boolean
highlight default link reckonConstant Constant
highlight default link reckonBuiltin Function
highlight default link reckonString String
highlight default link reckonBadEscape Error
highlight default link reckonEscape SpecialChar
highlight default link reckonTodo Todo
highlight default link reckonComment Comment

let b:current_syntax = 'reckon'
