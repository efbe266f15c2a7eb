-- This runs after Neovim's own detection, which it corrects.
vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
  group = vim.api.nvim_create_augroup('pl0_detect', {}),
  nested = true,
  callback = function(event)
    require('pl0.detect').inspect(tonumber(event.buf))
  end,
})
