if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

" A name is anything but digits, spaces and % ( ) * + , - / = ^
setlocal iskeyword=33-126,161-255,^48-57,^37,^40-45,^47,^61,^94
setlocal comments= commentstring= formatoptions-=t
setlocal matchpairs=(:)

if get(g:, 'reckon_recommended_style', 1)
  setlocal expandtab shiftwidth=2 softtabstop=-1
endif

let b:undo_ftplugin = 'setlocal iskeyword< comments< commentstring< formatoptions< matchpairs<'
      \ .. ' expandtab< shiftwidth< softtabstop<'
