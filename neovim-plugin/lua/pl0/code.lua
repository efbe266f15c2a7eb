-- A split with the source's code, which follows edits.
local server = require('pl0.server')

local M = {}

---@param view integer
---@param code table|nil
local function fill(view, code)
  if not vim.api.nvim_buf_is_valid(view) then
    return
  end
  local is_current = code and not code.hasErrors
  local lines = vim.api.nvim_buf_get_lines(view, 1, -1, false)
  if is_current then
    lines = vim.tbl_map(function(row)
      return row.text
    end, code.rows)
  end
  local problem = code and 'the source has errors' or 'the server is not running'
  table.insert(lines, 1, is_current and '; This code follows your typing.' or '; OUT OF DATE: ' .. problem)
  vim.bo[view].modifiable = true
  vim.api.nvim_buf_set_lines(view, 0, -1, false, lines)
  vim.bo[view].modifiable = false
end

local function refresh(source, view)
  server.request(source, 'pl0/code', function(code)
    fill(view, code)
  end)
end

--- Opens the split for the current buffer, unless it is open already.
function M.show()
  local source = vim.api.nvim_get_current_buf()
  if vim.b.pl0_code_view and vim.api.nvim_buf_is_valid(vim.b.pl0_code_view) then
    return refresh(source, vim.b.pl0_code_view)
  end
  local view = vim.api.nvim_create_buf(false, true)
  vim.b.pl0_code_view = view
  vim.api.nvim_buf_set_lines(view, 0, -1, false, { '; Waiting for the server...' })
  vim.bo[view].bufhidden = 'wipe'
  vim.cmd('rightbelow vertical sbuffer ' .. view .. ' | setlocal filetype=pcode nonumber nowrap | wincmd p')
  refresh(source, view)
  vim.api.nvim_create_autocmd({ 'TextChanged', 'InsertLeave' }, {
    buffer = source,
    callback = function()
      if not vim.api.nvim_buf_is_valid(view) then
        return true -- This removes the autocommand.
      end
      refresh(source, view)
    end,
  })
end

return M
