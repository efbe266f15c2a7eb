autocmd BufRead,BufNewFile *.pl0,*.PL0 set filetype=pl0
autocmd BufRead,BufNewFile *.pcode,*.cod set filetype=pcode
autocmd BufRead,BufNewFile *.void,*.VOID set filetype=void
