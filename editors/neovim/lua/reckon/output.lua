-- Runs a script, and shows what it prints in a window below.
local request = require('reckon.request')

local api = vim.api

local M = {}

local LEAST_HEIGHT, MOST_HEIGHT = 5, 12

local namespace = api.nvim_create_namespace('reckon.output')

---@type integer?
local output

---@type { client_id: integer, cancel: function }?
local running

local function cancel()
  if running then
    running.cancel()
    running = nil
  end
end

---@return integer bufnr
local function create()
  local bufnr = api.nvim_create_buf(false, true)
  api.nvim_buf_set_name(bufnr, 'reckon://output')
  vim.bo[bufnr].bufhidden = 'wipe'
  vim.bo[bufnr].modeline = false -- what a script prints is only text
  vim.bo[bufnr].undolevels = -1
  vim.keymap.set('n', 'q', '<Cmd>quit<CR>', { buffer = bufnr, desc = 'Close the output' })
  api.nvim_create_autocmd('BufWipeout', { buffer = bufnr, callback = cancel })
  return bufnr
end

local function open()
  if not output or not api.nvim_buf_is_valid(output) then
    output = create()
  end
  if vim.fn.bufwinid(output) == -1 then
    local script = api.nvim_get_current_win()
    vim.cmd(('botright %dsplit'):format(LEAST_HEIGHT))
    api.nvim_win_set_buf(0, output)
    vim.cmd('setlocal winfixheight nonumber norelativenumber nospell nolist signcolumn=no')
    api.nvim_set_current_win(script)
  end
end

---@param text string
---@return string[]
local function lines_of(text)
  return text == '' and {} or vim.split(text:gsub('\n$', ''), '\n', { plain = true })
end

---@param printed string
---@param note string what follows it
---@param highlight string of the note
local function show(printed, note, highlight)
  local lines = lines_of(printed)
  local note_row = #lines
  vim.list_extend(lines, lines_of(note))

  vim.bo[output].modifiable = true
  api.nvim_buf_set_lines(output, 0, -1, false, lines)
  vim.bo[output].modifiable = false
  api.nvim_buf_clear_namespace(output, namespace, 0, -1)
  if note ~= '' then
    api.nvim_buf_set_extmark(output, namespace, note_row, 0, {
      end_row = #lines - 1,
      end_col = #lines[#lines],
      hl_group = highlight,
    })
  end
  for _, window in ipairs(vim.fn.win_findbuf(output)) do
    local height = math.min(#lines, MOST_HEIGHT, math.floor(vim.o.lines / 3))
    api.nvim_win_set_height(window, math.max(api.nvim_win_get_height(window), height))
    api.nvim_win_call(window, function()
      vim.cmd('normal! Gzb') -- results and errors come last
    end)
  end
end

---@param client vim.lsp.Client
---@param bufnr integer
function M.run(client, bufnr)
  cancel()
  open()
  show('', 'Running… (:Reckon stop ends it)', 'Comment')
  local params = { command = 'reckon.run', arguments = { { uri = vim.uri_from_bufnr(bufnr) } } }
  running = { client_id = client.id }
  running.cancel = request(client, bufnr, 'workspace/executeCommand', params, function(err, result)
    running = nil
    if err then
      show('', err.message, 'DiagnosticError')
    elseif result.error then
      show(result.output, result.error, 'DiagnosticError')
    else
      show(result.output, result.output == '' and 'The script printed nothing.' or '', 'Comment')
    end
  end)
end

---@return boolean stopped false if nothing was running
function M.stop()
  if not running then
    return false
  end
  cancel()
  show('', 'Stopped.', 'Comment')
  return true
end

---Gives up on a run whose server has ended.
---@param client_id integer
function M.abandon(client_id)
  if running and running.client_id == client_id then
    M.stop()
  end
end

return M
