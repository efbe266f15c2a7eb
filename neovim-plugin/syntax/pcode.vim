if exists('b:current_syntax') | finish | endif

syntax case ignore
syntax keyword pcodeOpcode lit opr lod sto cal int inc jmp jpc jmc lda ldi sti chk ret txt
syntax keyword pcodeOpcode red wrt sys sio rtn neg add sub mul div odd mod eql neq lss leq gtr geq even sou sin eop
syntax match pcodeOpcode /\(^\x\+: \x\x \)\@<=\a\+/
syntax match pcodeNumber /-\?\<\d\+\>/
syntax match pcodeComment +\(;\|//\).*+

highlight default link pcodeOpcode Keyword
highlight default link pcodeNumber Number
highlight default link pcodeComment Comment

let b:current_syntax = 'pcode'
