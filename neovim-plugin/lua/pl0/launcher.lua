local M = {}

--- The `pl0` launcher: on PATH, or else beside the file that `pl0-lsp` links to.
---@return string
function M.path()
  if vim.fn.executable('pl0') == 1 then
    return vim.fn.exepath('pl0')
  end
  local folder = vim.fn.fnamemodify(vim.fn.resolve(vim.fn.exepath('pl0-lsp')), ':h')
  return folder .. (vim.fn.has('win32') == 1 and '/pl0.cmd' or '/pl0')
end

return M
