-- Once a buffer is edited while it has no client, as after a crash, Neovim stops listening to it
-- and does not start again for the next client. This sends the text when Neovim has missed a change.
local compat = require('reckon.compat')

local M = {}

---@param client vim.lsp.Client
---@param bufnr integer
function M.watch(client, bufnr)
  local versions = vim.lsp.util.buf_versions
  local due = false

  local function is_attached()
    return vim.api.nvim_buf_is_loaded(bufnr) and vim.lsp.buf_is_attached(bufnr, client.id)
  end

  local function send()
    due = false
    if is_attached() then
      versions[bufnr] = vim.api.nvim_buf_get_changedtick(bufnr)
      compat.call(client, 'notify', 'textDocument/didChange', {
        textDocument = { uri = vim.uri_from_bufnr(bufnr), version = versions[bufnr] },
        contentChanges = { { text = table.concat(vim.api.nvim_buf_get_lines(bufnr, 0, -1, true), '\n') .. '\n' } },
      })
    end
  end

  vim.api.nvim_buf_attach(bufnr, false, {
    on_lines = function(_, _, tick)
      if not is_attached() then
        return true
      elseif versions[bufnr] ~= tick and not due then
        due = true
        vim.schedule(send)
      end
    end,
    on_reload = send,
  })
end

return M
