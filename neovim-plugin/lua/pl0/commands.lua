-- :Pl0Run, :Pl0Dialect and :Pl0Code.
local server = require('pl0.server')

local M = {}

local function run()
  local file = vim.api.nvim_buf_get_name(0)
  if file == '' then
    return vim.notify('PL/0: save the program first', vim.log.levels.WARN)
  end
  local subcommand = ({ void = 'void', pcode = 'run-pcode' })[vim.bo.filetype] or 'run'
  vim.cmd('silent update | botright 12new')
  -- A list, so that no shell sees the file's name.
  local command = { require('pl0.launcher').path(), subcommand, file }
  local options = { env = { PL0_EDITOR_SETTINGS = vim.fn.json_encode(server.settings()) } }
  if vim.fn.has('nvim-0.11') == 1 then
    vim.fn.jobstart(command, vim.tbl_extend('force', options, { term = true }))
  else
    vim.fn.termopen(command, options)
  end
  vim.cmd('startinsert')
end

---@param status table|nil
---@return string[]
local function dialect_names(status)
  return vim.tbl_map(function(option)
    return option.id
  end, status and status.options or {})
end

---@param name string
---@param buffer integer
---@param status table|nil
local function switch_dialect(name, buffer, status)
  if not status then
    return vim.notify('PL/0: the server is not running', vim.log.levels.WARN)
  elseif name == '' then
    return vim.notify(('PL/0: the dialect is %s, from %s'):format(status.dialect, status.source))
  end
  for _, option in ipairs(status.options) do
    if option.id == name and status.isEditorsChoice then
      return server.set('dialect', name)
    elseif option.id == name then
      -- The setting would lose to the comment or to pl0.json, and only a comment outranks those.
      return vim.lsp.util.apply_text_edits({ option.edit }, buffer, 'utf-16')
    end
  end
  local known = table.concat(dialect_names(status), ', ')
  vim.notify(('PL/0: unknown dialect %s; choose from: %s'):format(name, known), vim.log.levels.WARN)
end

--- Defines the commands of every file type in the current buffer.
function M.define()
  -- The server's code lenses name these.
  vim.lsp.commands['pl0.run'] = run
  vim.lsp.commands['pl0.debug'] = require('pl0.dap').start
  vim.api.nvim_buf_create_user_command(0, 'Pl0Run', run, { desc = 'Run the program in a terminal' })
end

--- And those that only PL/0 has.
function M.define_pl0()
  vim.api.nvim_buf_create_user_command(0, 'Pl0Code', require('pl0.code').show, { desc = 'Show the code in a split' })
  vim.api.nvim_buf_create_user_command(0, 'Pl0Dialect', function(command)
    local buffer = vim.api.nvim_get_current_buf()
    server.request(buffer, 'pl0/status', function(status)
      switch_dialect(command.args, buffer, status)
    end)
  end, {
    desc = 'Show or switch the dialect',
    nargs = '?',
    complete = function(typed)
      return vim.tbl_filter(function(name)
        return vim.startswith(name, typed)
      end, dialect_names(server.ask(vim.api.nvim_get_current_buf(), 'pl0/status')))
    end,
  })
end

return M
