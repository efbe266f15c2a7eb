local M = {}

--- Tells nvim-dap about the debugger, if it is installed. What the user has set up stays.
function M.register()
  local is_installed, dap = pcall(require, 'dap')
  if not is_installed then
    return
  end
  dap.adapters.pl0 = dap.adapters.pl0
    or { type = 'executable', command = require('pl0.launcher').path(), args = { 'dap' } }
  for _, filetype in ipairs({ 'pl0', 'pcode', 'void' }) do
    dap.configurations[filetype] = dap.configurations[filetype]
      or {
        {
          type = 'pl0',
          request = 'launch',
          name = 'Debug this file',
          program = '${file}',
          editorSettings = function()
            local settings = require('pl0.server').settings()
            -- With a machine, a listing is taken for code whatever its ending.
            return filetype == 'pcode' and vim.tbl_extend('keep', settings, { machine = 'auto' }) or settings
          end,
        },
      }
  end
end

function M.start()
  local is_installed, dap = pcall(require, 'dap')
  if is_installed then
    dap.continue()
  else
    vim.notify('PL/0: debugging needs the plugin nvim-dap', vim.log.levels.WARN)
  end
end

return M
