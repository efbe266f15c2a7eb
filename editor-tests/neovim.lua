-- Runs inside Neovim, with a file open, the check that $CHECK names. See neovim.test.mjs.
local source = vim.api.nvim_get_current_buf()

local function eventually(what, holds)
  assert(vim.wait(30000, holds, 20), 'never true: ' .. what)
end

local function shows(buffer, text)
  eventually(text, function()
    return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n'):find(text, 1, true) ~= nil
  end)
end

local function has_errors(count)
  eventually(count .. ' errors', function()
    return #vim.diagnostic.get(source, { severity = vim.diagnostic.severity.ERROR }) == count
  end)
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(source, number - 1, number, false, { text })
  vim.cmd('doautocmd TextChanged')
end

local function at(method, line, character)
  local position = { line = line, character = character }
  local params = { textDocument = { uri = vim.uri_from_bufnr(source) }, position = position }
  return select(2, next(vim.lsp.buf_request_sync(source, 'textDocument/' .. method, params, 30000))).result
end

local checks = {}

function checks.features()
  assert(vim.bo.filetype == 'pl0')
  assert(vim.fn.synIDattr(vim.fn.synID(2, 1, 1), 'name') == 'pl0Keyword')

  set_line(4, '  ! y * 2')
  has_errors(1)
  set_line(4, '  ! x * 2')
  has_errors(0)
  assert(at('hover', 3, 6).contents.value:find('opr 0 4'))
  assert(at('definition', 3, 4)[1].range.start.line == 0)

  vim.cmd('Pl0Dialect classic')
  has_errors(2)
  vim.cmd('Pl0Dialect extended')
  has_errors(0)

  vim.cmd('Pl0Code')
  local view = vim.fn.winbufnr(2)
  shows(view, 'lit 0 2')
  set_line(4, '  ! x *')
  shows(view, 'OUT OF DATE')
  set_line(4, '  ! x * 3')
  shows(view, 'lit 0 3')

  local dap = { adapters = {}, configurations = {} }
  package.loaded.dap = dap
  require('pl0.dap').register()
  assert(vim.fn.executable(dap.adapters.pl0.command) == 1 and dap.configurations.pl0[1].type == 'pl0')

  vim.cmd('Pl0Run')
  shows(0, 'x?')
  vim.fn.chansend(vim.b.terminal_job_id, '14\n')
  shows(0, '42')
end

function checks.void()
  assert(vim.fn.synIDattr(vim.fn.synID(1, 1, 1), 'name') == 'voidVariable')
  set_line(2, 'print #x / 2')
  has_errors(1)
  set_line(2, 'print #x // 2')
  has_errors(0)
  assert(at('definition', 1, 7)[1].range.start.line == 0)
  vim.cmd('Pl0Run')
  vim.fn.chansend(vim.b.terminal_job_id, '84\n')
  shows(0, '42')
end

--- Waits until the server has answered about the buffer.
local function await_server()
  eventually('an answer', function()
    return require('pl0.server').ask(source, 'pl0/syntaxTree') ~= nil
  end)
end

--- One key at a time, so that Neovim handles each as it would a person's.
function checks.typing(finish)
  await_server()
  local keys = vim.split('i' .. table.concat(vim.fn.readfile('keys'), '\r') .. '\27:w\r', '')
  vim.api.nvim_create_autocmd('BufWritePost', {
    callback = function()
      finish(true)
    end,
  })
  local function press(index)
    vim.api.nvim_input(keys[index] == '<' and '<lt>' or keys[index])
    if index < #keys then
      vim.defer_fn(function()
        press(index + 1)
      end, 5)
    end
  end
  press(1)
  return 'later'
end

function checks.restart()
  vim.cmd('cd sub | split b.pl0 | quit')
  vim.cmd('Pl0Dialect classic')
  has_errors(2)
  local clients = (vim.lsp.get_clients or vim.lsp.get_active_clients)()
  assert(#clients == 1)
  local id = clients[1].id
  clients[1].rpc.notify('exit')
  eventually('the server has ended', function()
    return vim.lsp.get_client_by_id(id) == nil
  end)
  vim.cmd('Pl0Dialect extended')
  vim.cmd('Pl0Code')
  eventually('the code', function()
    vim.cmd('Pl0Code')
    return vim.fn.getbufline(vim.fn.winbufnr(2), 1)[1]:find('follows')
  end)
end

function checks.slow_start()
  vim.cmd('Pl0Code')
  shows(vim.fn.winbufnr(2), 'Waiting for the server')
  vim.fn.writefile({}, 'go')
  shows(vim.fn.winbufnr(2), 'lit 0 2')
end

function checks.detection()
  for _, file in ipairs({ 'a.txt', 'course/b.pas' }) do
    vim.cmd('edit ' .. file)
    eventually(file .. ' is PL/0', function()
      return vim.bo.filetype == 'pl0'
    end)
  end
  vim.cmd('edit notes.txt')
  assert(vim.bo.filetype == 'text')
end

local function finish(passed, failure)
  io.stderr:write(passed and 'all checks passed' or failure, '\n')
  vim.cmd(passed and 'qall!' or 'cquit')
end

local passed, result = pcall(checks[vim.env.CHECK], finish)
if result ~= 'later' then
  finish(passed, result)
end
