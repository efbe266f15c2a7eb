vim.bo.commentstring = '(* %s *)'
require('pl0.buffer').set_up()
require('pl0.commands').define_pl0()
