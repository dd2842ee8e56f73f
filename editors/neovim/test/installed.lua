-- For scripts/test-install: in an installed plugin, the script `price = 120`, `price * 12` shows its value.
local function shows_value()
  local values = vim.api.nvim_get_namespaces()['reckon.values']
  local marks = values and vim.api.nvim_buf_get_extmarks(0, values, 0, -1, { details = true })
  return vim.inspect(marks):find('= 1440', 1, true) ~= nil
end

assert(vim.wait(30000, shows_value, 20), 'no value is shown')
vim.cmd('help reckon')
assert(vim.fn.expand('%:t') == 'reckon.txt', 'the manual is not found')
vim.cmd('qall!')
