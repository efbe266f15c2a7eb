if exists('b:current_syntax') | finish | endif

syntax case ignore
syntax keyword pl0Keyword const var procedure call begin end if then while do odd
" The other keywords are ordinary names where something is assigned to them.
syntax match pl0Keyword /\v<(else|fi|return|repeat|until|for|to|downto|by|step|case|of|cend|skip|break|continue|exit)>(\s*:\=)@!/
syntax match pl0Keyword /\v<(program|forward|function|array|packed|size|into|even|void|and|or|not|mod|div)>(\s*(:\=|[,;]))@!/
syntax match pl0Type /\v<(int|integer|char|boolean)>(\s*:\=)@!/
syntax match pl0Io /\v<(in|out|print|read(ln|int|char)?|write(ln|int|char|str)?)>(\s*(:\=|,))@!/
syntax match pl0Operator /:=\|[-+*/%=#<>?!&|≤≥≠]/
syntax match pl0Number /\v<(0x\x+|\d+)>/
syntax region pl0String start=/"/ skip=/\\./ end=/"/ oneline
syntax region pl0String start=/'/ skip=/\\./ end=/'/ oneline
syntax region pl0Comment start=/(\*/ end=/\*)/ contains=@Spell
syntax region pl0Comment start=/{/ end=/}/ contains=@Spell
syntax region pl0Comment start=+/\*+ end=+\*/+ contains=@Spell
syntax match pl0Comment +//.*+ contains=@Spell
syntax match pl0Comment /\v(^\s*|;\s*)@<=#.*/ contains=@Spell
syntax sync fromstart

highlight default link pl0Keyword Keyword
highlight default link pl0Type Type
highlight default link pl0Io Function
highlight default link pl0Operator Operator
highlight default link pl0Number Number
highlight default link pl0String String
highlight default link pl0Comment Comment

let b:current_syntax = 'pl0'
