if exists('b:current_syntax') | finish | endif

syntax case match
syntax keyword voidKeyword fun class return if else while try catch throw local my
syntax keyword voidConstant True False undefined
syntax match voidOperator /[-+*/%=<>!&|]/
syntax match voidNumber /\v<\d+(\.\d+)?>/
syntax match voidVariable /#\k\+/
syntax match voidString /\\\k\+/
syntax region voidString start=/"/ skip=/\\./ end=/"/ oneline
syntax match voidComment /;.*/ contains=@Spell

highlight default link voidKeyword Keyword
highlight default link voidConstant Constant
highlight default link voidOperator Operator
highlight default link voidNumber Number
highlight default link voidVariable Identifier
highlight default link voidString String
highlight default link voidComment Comment

let b:current_syntax = 'void'
