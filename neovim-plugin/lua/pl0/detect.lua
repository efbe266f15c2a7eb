-- Recognises programs that do not end in .pl0: those that a pl0.json includes, and lookalikes.
local server = require('pl0.server')

local M = {}

local SAMPLE_LINES = 200
--- The types that Neovim gives to files which may well be PL/0.
local VAGUE_TYPES = { [''] = true, text = true, conf = true }

--- Only a first sieve, so that Java does not start for every note. The server decides.
local function may_be_program(buffer)
  local text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, SAMPLE_LINES, false), '\n'):lower()
  return text:find(':=', 1, true) or (text:find('%f[%w]begin%f[%W]') and text:find('%f[%w]end%f[%W]'))
end

--- Whether the nearest pl0.json may include files.
local function has_include(folder)
  local project = folder .. '/pl0.json'
  if vim.fn.filereadable(project) == 1 then
    return table.concat(vim.fn.readfile(project)):gsub('\n', ''):find('include', 1, true) ~= nil
  end
  local parent = vim.fn.fnamemodify(folder, ':h')
  return parent ~= folder and has_include(parent)
end

---@param buffer integer
function M.inspect(buffer)
  local filetype = vim.bo[buffer].filetype
  local folder = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':p:h')
  local is_candidate = VAGUE_TYPES[filetype] and may_be_program(buffer)
  if server.LANGUAGES[filetype] or not (is_candidate or has_include(folder)) then
    return
  end
  local function decide(facts)
    local is_program = facts and (facts.isProgram or (is_candidate and facts.looksLikeProgram))
    if is_program and vim.api.nvim_buf_is_valid(buffer) then
      vim.api.nvim_buf_call(buffer, function()
        vim.cmd('setlocal filetype=pl0')
      end)
    end
  end
  local facts = server.ask(buffer, 'pl0/file')
  if facts then
    decide(facts)
  else
    server.request(buffer, 'pl0/file', decide)
  end
end

return M
