local M = {}

--- What a buffer of either language needs.
function M.set_up()
  vim.bo.expandtab = true
  vim.bo.shiftwidth = 2
  vim.bo.softtabstop = -1
  if vim.fn.has('nvim-0.8') == 0 then
    -- Later versions set these themselves.
    vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
    vim.bo.tagfunc = 'v:lua.vim.lsp.tagfunc'
  end
  require('pl0.server').attach(vim.api.nvim_get_current_buf())
  require('pl0.commands').define()
  require('pl0.dap').register()
end

return M
