vim.bo.commentstring = '; %s'
require('pl0.dap').register()

-- The listing that :Pl0Code shows is no file, and needs no checking.
if vim.bo.buftype == '' then
  require('pl0.server').attach(vim.api.nvim_get_current_buf())
  require('pl0.commands').define()
end
