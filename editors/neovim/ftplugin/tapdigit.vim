if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal iskeyword=a-z,A-Z,48-57,_
setlocal comments= commentstring= formatoptions-=t
setlocal matchpairs=(:)

if get(g:, 'reckon_recommended_style', 1)
  setlocal expandtab shiftwidth=2 softtabstop=-1
endif

let b:undo_ftplugin = 'setlocal iskeyword< comments< commentstring< formatoptions< matchpairs<'
      \ .. ' expandtab< shiftwidth< softtabstop<'
