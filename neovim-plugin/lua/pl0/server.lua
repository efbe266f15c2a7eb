-- Starts the language server, and talks to it. One server serves every folder.
local M = {}

--- The file types that the server analyses.
M.LANGUAGES = { pl0 = true, void = true }

local NAME = 'pl0'
local ANSWER_PATIENCE_MS = 3000
--- Only this soon after its start is the server waited for. A build can take minutes.
local START_PATIENCE_MS = 3000
local uv = vim.uv or vim.loop

local settings
local started_at = 0
local starting_id
local has_warned = false
--- What to do once the server is ready.
local waiting = {}

--- The editor's `pl0` section. `vim.g.pl0` gives its first values.
---@return table<string, any>
function M.settings()
  -- An empty Lua table would be sent as a list.
  settings = settings or vim.tbl_extend('force', vim.empty_dict(), vim.g.pl0 or {})
  return settings
end

--- Neovim 0.11 turned the functions of a client into methods.
local function call(client, method, ...)
  if vim.fn.has('nvim-0.11') == 1 then
    return client[method](client, ...)
  end
  return client[method](...)
end

--- The server's client, whether we started it or the user restarted it.
local function running_client()
  local clients = (vim.lsp.get_clients or vim.lsp.get_active_clients)()
  -- That list lacks a client that is still starting.
  clients[#clients + 1] = starting_id and vim.lsp.get_client_by_id(starting_id)
  for _, client in ipairs(clients) do
    if client.name == NAME and not call(client, 'is_stopped') then
      return client
    end
  end
end

local function run_waiting()
  local actions = waiting
  waiting = {}
  for _, action in ipairs(actions) do
    action()
  end
end

--- The client, which is started if there is none; nil if that cannot be done.
local function client_or_new()
  local client = running_client()
  if client or vim.fn.executable('pl0-lsp') == 0 then
    return client
  end
  local config = {
    name = NAME,
    -- On Windows only the full path finds the .cmd file.
    cmd = { vim.fn.exepath('pl0-lsp') },
    root_dir = vim.fn.getcwd(),
    init_options = { pl0 = M.settings() },
    settings = { pl0 = M.settings() },
    before_init = function(parameters)
      parameters.locale = vim.v.lang
    end,
    on_init = function()
      vim.schedule(run_waiting)
    end,
  }
  started_at = uv.now()
  starting_id = (vim.fn.has('nvim-0.11') == 1 and vim.lsp.start or vim.lsp.start_client)(config, { attach = false })
  return starting_id and vim.lsp.get_client_by_id(starting_id)
end

--- Attaches a buffer, and gives the client.
---@param buffer integer
function M.attach(buffer)
  local client = client_or_new()
  if client and not vim.lsp.buf_is_attached(buffer, client.id) then
    vim.lsp.buf_attach_client(buffer, client.id)
  elseif not client and not has_warned then
    has_warned = true
    vim.notify('PL/0: pl0-lsp is not on PATH; add the bin folder of the PL/0 tools to it', vim.log.levels.WARN)
  end
  return client
end

--- A buffer of another type is only asked about, and not attached.
local function client_for(buffer)
  if M.LANGUAGES[vim.bo[buffer].filetype] then
    return M.attach(buffer)
  end
  return client_or_new()
end

local function parameters_for(buffer, more)
  return vim.tbl_extend('force', { textDocument = { uri = vim.uri_from_bufnr(buffer) } }, more or {})
end

--- One of the server's own requests about a buffer. It never blocks; `answer` gets nil if there is none.
---@param buffer integer
---@param method string
---@param answer fun(result: table|nil)
function M.request(buffer, method, answer)
  if not vim.api.nvim_buf_is_valid(buffer) then
    return
  end
  local client = client_for(buffer)
  if client and not client.initialized then
    return table.insert(waiting, function()
      M.request(buffer, method, answer)
    end)
  end
  local function on_answer(_, result)
    answer(result ~= vim.NIL and result or nil)
  end
  if not (client and call(client, 'request', method, parameters_for(buffer), on_answer, buffer)) then
    answer(nil)
  end
end

--- The same, for callers that need the answer at once; nil if it does not come soon.
---@param buffer integer
---@param method string
---@param more table|nil further parameters
---@return table|nil
function M.ask(buffer, method, more)
  local client = client_for(buffer)
  local function is_ready()
    return client.initialized
  end
  if not (client and vim.wait(math.max(0, started_at + START_PATIENCE_MS - uv.now()), is_ready, 10)) then
    return nil
  end
  local is_done, result = false, nil
  -- The client's own request_sync would look for the answer only every 10 ms.
  local is_sent = call(client, 'request', method, parameters_for(buffer, more), function(_, answer)
    is_done, result = true, answer ~= vim.NIL and answer or nil
  end, buffer)
  vim.wait(is_sent and ANSWER_PATIENCE_MS or 0, function()
    return is_done
  end, 1)
  return result
end

---@param key string
---@param value any
function M.set(key, value)
  M.settings()[key] = value
  local client = running_client()
  if client then
    client.config.settings.pl0 = M.settings()
    if client.settings then
      client.settings.pl0 = M.settings()
    end
    call(client, 'notify', 'workspace/didChangeConfiguration', { settings = { pl0 = M.settings() } })
  end
end

return M
