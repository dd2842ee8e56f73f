-- What the plugin says to the user.
local M = {}

---@param text string
function M.info(text)
  vim.notify(text, vim.log.levels.INFO, { title = 'Reckon' })
end

---A warning, since Neovim throws an error-level message out of the autocommand or function that gave it.
---@param text string
function M.warn(text)
  vim.notify('Reckon: ' .. text, vim.log.levels.WARN, { title = 'Reckon' })
end

return M
