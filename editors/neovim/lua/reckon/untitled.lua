-- Neovim's client gives all unnamed buffers one URI, and cannot find them by it. So such a buffer
-- gets an untitled: name, and is written as if it had none.
local M = {}

local group = vim.api.nvim_create_augroup('reckon.untitled', {})

---@param bufnr integer
local function is_untitled(bufnr)
  return vim.startswith(vim.api.nvim_buf_get_name(bufnr), 'untitled://')
end

vim.api.nvim_create_autocmd('BufWriteCmd', {
  group = group,
  pattern = 'untitled://*',
  command = "echoerr 'E32: No file name'",
})

vim.api.nvim_create_autocmd('BufWritePost', {
  group = group,
  nested = true,
  desc = 'Name an untitled script after the file that it is first written to',
  callback = function(event)
    if is_untitled(event.buf) and vim.bo[event.buf].buftype == '' and vim.fn.filereadable(event.match) == 1 then
      vim.cmd('silent keepalt file ' .. vim.fn.fnameescape(event.file))
      vim.cmd('silent noautocmd write!') -- or the next :write finds a file that is not its own
    end
  end,
})

---Names a buffer, if it has no name.
---@param bufnr integer
function M.name(bufnr)
  if vim.api.nvim_buf_get_name(bufnr) == '' then
    -- The process id keeps the swap files of two Neovims apart.
    local name = ('untitled://%d/%d'):format(vim.fn.getpid(), bufnr)
    vim.api.nvim_buf_call(bufnr, function()
      vim.cmd('silent noautocmd keepalt file ' .. name)
    end)
  end
end

return M
