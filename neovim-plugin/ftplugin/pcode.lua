vim.bo.commentstring = '; %s'
require('pl0.dap').register()
