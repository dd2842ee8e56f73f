-- The folders in which the server looks for scripts that are not open.
local compat = require('reckon.compat')

local M = {}

---The Git repository around a file, or else the file's own folder. Never the home folder
---or the root of the disk, which are too large to index.
---@param bufnr integer
---@return string?
function M.root(bufnr)
  local own = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(bufnr), ':p:h')
  if vim.fn.isdirectory(own) == 0 then
    return nil
  end
  local folder, fallback = own, nil
  while folder ~= vim.fn.expand('~') and folder ~= vim.fn.fnamemodify(folder, ':h') do
    if vim.fn.getftype(folder .. '/.git') ~= '' then
      return folder
    end
    folder, fallback = vim.fn.fnamemodify(folder, ':h'), own
  end
  return fallback
end

---Tells the server about a buffer's root, unless it knows it.
---@param client vim.lsp.Client
---@param bufnr integer
function M.add(client, bufnr)
  local root = M.root(bufnr)
  if not root then
    return
  end
  local folder = { uri = vim.uri_from_fname(root), name = root }
  client.workspace_folders = client.workspace_folders or {}
  for _, known in ipairs(client.workspace_folders) do
    if vim.startswith(folder.uri .. '/', known.uri .. '/') then
      return
    end
  end
  table.insert(client.workspace_folders, folder)
  compat.call(client, 'notify', 'workspace/didChangeWorkspaceFolders', { event = { added = { folder }, removed = {} } })
end

return M
