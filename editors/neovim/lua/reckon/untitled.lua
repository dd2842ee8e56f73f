-- Neovim's client gives all unnamed buffers one URI, and cannot find them by it. So such a buffer
-- gets an untitled: name, and is written as if it had none.
local M = {}

local group = vim.api.nvim_create_augroup('reckon.untitled', {})

---@param text string
local function complain(text)
  vim.api.nvim_echo({ { text, 'ErrorMsg' } }, true, {})
end

---Names the current buffer after the file that it is first written to, and writes it.
local function write(event)
  if vim.startswith(event.match, 'untitled://') then
    return complain('E32: No file name')
  end
  local command = 'write' .. (vim.v.cmdbang == 1 and '!' or '') .. vim.v.cmdarg
  vim.cmd('silent keepalt file ' .. vim.fn.fnameescape(event.file))
  local written, why = pcall(vim.cmd, command)
  if not written then
    complain(why:match('E%d+:.*') or why)
  end
end

---Names a buffer, if it has no name.
---@param bufnr integer
function M.name(bufnr)
  if vim.api.nvim_buf_get_name(bufnr) ~= '' then
    return
  end
  vim.api.nvim_buf_call(bufnr, function()
    -- The process id keeps the swap files of two Neovims apart.
    vim.cmd(('silent noautocmd keepalt file untitled://%d/%d'):format(vim.fn.getpid(), bufnr))
  end)
  local own = { group = group, buffer = bufnr }
  vim.api.nvim_create_autocmd('BufWriteCmd', vim.tbl_extend('error', own, { nested = true, callback = write }))
  vim.api.nvim_create_autocmd('BufFilePost', vim.tbl_extend('error', own, {
    callback = function()
      vim.api.nvim_clear_autocmds(own)
    end,
  }))
end

return M
