vim.bo.commentstring = '(* %s *)'
require('pl0.server').attach()
require('pl0.commands').define()
require('pl0.dap').register()
