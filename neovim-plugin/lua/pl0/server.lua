-- Starts the language server, and talks to it.
local M = {}

local TIMEOUT_MS = 10000

--- The editor's `pl0` section. `vim.g.pl0` gives its first values.
---@type table<string, any>
M.settings = vim.g.pl0 or vim.empty_dict()

---@type integer|nil
local client_id
local has_warned = false

--- Attaches the current buffer.
function M.attach()
  if vim.fn.executable('pl0-lsp') == 0 then
    if not has_warned then
      vim.notify('PL/0: pl0-lsp is not on PATH; add the bin folder of the PL/0 tools to it', vim.log.levels.WARN)
    end
    has_warned = true
    return
  end
  local config = {
    name = 'pl0',
    cmd = { vim.fn.exepath('pl0-lsp') },
    root_dir = vim.fn.getcwd(),
    init_options = { pl0 = M.settings },
    settings = { pl0 = M.settings },
  }
  if vim.lsp.start then
    client_id = vim.lsp.start(config)
    return
  end
  -- Neovim 0.7 has no vim.lsp.start, and does not set these options itself.
  if not (client_id and vim.lsp.get_client_by_id(client_id)) then
    client_id = vim.lsp.start_client(config)
  end
  vim.lsp.buf_attach_client(0, client_id)
  vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
  vim.bo.tagfunc = 'v:lua.vim.lsp.tagfunc'
end

--- One of the server's own requests about a buffer; nil if there is no answer.
---@param buffer integer
---@param method string
---@return table|nil
function M.request(buffer, method)
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  local answer = (vim.lsp.buf_request_sync(buffer, method, params, TIMEOUT_MS) or {})[client_id]
  return answer and answer.result
end

---@param key string
---@param value any
function M.set(key, value)
  M.settings[key] = value
  vim.lsp.buf_notify(0, 'workspace/didChangeConfiguration', { settings = { pl0 = M.settings } })
end

return M
