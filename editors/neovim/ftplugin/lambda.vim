if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

" A name may hold ! - < = > ?
setlocal iskeyword=@,48-57,_,33,45,60-63
setlocal comments=:# commentstring=#\ %s formatoptions-=t formatoptions+=cq
setlocal matchpairs=(:),{:}

if get(g:, 'reckon_recommended_style', 1)
  setlocal expandtab shiftwidth=2 softtabstop=-1
endif

let b:undo_ftplugin = 'setlocal iskeyword< comments< commentstring< formatoptions< matchpairs<'
      \ .. ' expandtab< shiftwidth< softtabstop<'
