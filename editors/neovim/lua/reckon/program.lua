-- Where the server's program is.
local compat = require('reckon.compat')
local options = require('reckon.options')

local M = {}

-- This file is editors/neovim/lua/reckon/program.lua, in a checkout and in a release archive.
local home = vim.fn.fnamemodify(vim.fn.resolve(debug.getinfo(1, 'S').source:sub(2)), ':p:h:h:h:h:h')

---The `reckon` on the path, or else the one that came with the plugin.
---@return string[]
function M.default_command()
  for _, program in ipairs({ 'reckon', home .. '/reckon', home .. '/bin/reckon' }) do
    if vim.fn.executable(program) == 1 then
      return { vim.fn.exepath(program), 'lsp' }
    end
  end
  return { 'reckon', 'lsp' }
end

---@return string[]
function M.command()
  local configured = compat.lsp_config().cmd
  -- Neovim keeps what lsp/reckon.lua found, which may be from before the server was installed.
  if type(configured) ~= 'table' or vim.deep_equal(configured, { 'reckon', 'lsp' }) then
    configured = M.default_command()
  end
  return options.current.cmd or configured
end

return M
