-- Indentation, which the server works out as `pl0 format` would.
local server = require('pl0.server')

local M = {}

--- The lines that were typed one after the other, counted from 0. No others are indented unasked.
---@type {buffer: integer, first: integer, last: integer}|nil
local typed

--- The new indentation of each line that needs another, by its number; nil without a server.
---@return table<integer, string>|nil
local function indentations(first, last)
  local answer = server.ask(vim.api.nvim_get_current_buf(), 'pl0/indent', {
    range = { start = { line = first, character = 0 }, ['end'] = { line = last, character = 0 } },
    options = { tabSize = vim.fn.shiftwidth(), insertSpaces = vim.bo.expandtab },
  })
  local wanted = answer and {}
  for _, edit in ipairs(answer and answer.edits or {}) do
    local start = edit.range.start
    wanted[start.line] = vim.fn.getline(start.line + 1):sub(1, start.character) .. edit.newText
  end
  return wanted
end

local function is_typing_on(line)
  return typed and typed.buffer == vim.api.nvim_get_current_buf() and typed.last == line
end

local function start_line(line)
  local first = is_typing_on(line - 1) and typed.first or line
  typed = { buffer = vim.api.nvim_get_current_buf(), first = first, last = line }
end

--- For 'indentexpr'.
---@return integer
function M.width()
  local line = vim.v.lnum - 1
  if vim.fn.mode() == 'i' or vim.fn.getline(vim.v.lnum) == '' then
    start_line(line)
  end
  local wanted = indentations(line, line)
  return wanted and wanted[line] and vim.fn.strdisplaywidth(wanted[line]) or -1
end

--- Indents the typed lines again, now that their first words are known.
local function settle()
  local cursor = vim.api.nvim_win_get_cursor(0)
  for line, indentation in pairs(indentations(typed.first, typed.last) or {}) do
    local old, rest = vim.fn.getline(line + 1):match('^([ \t]*)(.*)')
    -- Neovim itself looks after the empty line under the cursor.
    if rest ~= '' or line + 1 ~= cursor[1] then
      vim.api.nvim_buf_set_text(0, line, 0, line, #old, { indentation })
      if line + 1 == cursor[1] then
        vim.api.nvim_win_set_cursor(0, { cursor[1], math.max(0, cursor[2] + #indentation - #old) })
      end
    end
  end
end

--- Sets the current buffer up.
function M.attach()
  vim.bo.autoindent = true
  vim.bo.indentexpr = "v:lua.require'pl0.indent'.width()"
  vim.bo.indentkeys = '!^F,o,O'
  local group = vim.api.nvim_create_augroup('pl0_indent_' .. vim.api.nvim_get_current_buf(), {})
  local function on(event, callback)
    vim.api.nvim_create_autocmd(event, { group = group, buffer = 0, callback = callback })
  end
  on('InsertEnter', function()
    if vim.fn.getline('.'):match('^%s*$') then
      start_line(vim.fn.line('.') - 1)
    end
  end)
  on('TextChangedI', function()
    -- Only the first word decides, as `end` does.
    if is_typing_on(vim.fn.line('.') - 1) and vim.fn.getline('.'):match('^%s*%S*%s?$') then
      settle()
    end
  end)
  on('InsertLeave', function()
    if is_typing_on(vim.fn.line('.') - 1) then
      settle()
    end
    typed = nil
  end)
end

return M
